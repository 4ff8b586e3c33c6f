package opening

import "errors"

// An Offer holds the last file that was refused for a cycle, so that it can be read again with a Remedy.
// Its zero value holds none.
type Offer[File any] struct {
	file   File
	notice string
}

// Refuse returns the notice for a file that has not been opened, and keeps the file if a remedy would help.
func (o *Offer[File]) Refuse(file File, name string, cause error) string {
	notice := Refused(name, cause)
	if _, isCycle := errors.AsType[CycleError](cause); isCycle {
		*o = Offer[File]{file: file, notice: notice}
	}
	return notice
}

// Stands reports whether the remedies are on offer, which they are for as long as the file's notice is shown.
func (o *Offer[File]) Stands(shown string) bool { return o.notice != "" && o.notice == shown }

// File returns the file that is on offer.
func (o *Offer[File]) File() File { return o.file }
