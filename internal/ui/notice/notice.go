// Package notice holds what the page has to tell the user: one notice that is shown, and one line that a
// screen reader speaks.
package notice

import "heartwood/internal/text/words"

// A Board holds the latest notice and the latest spoken line. Its zero value has neither.
type Board struct {
	text   string
	bad    bool
	spoken string

	isHint bool
	hinted bool // whether there has been a hint
}

// Text returns the notice, or "" if there is none.
func (b *Board) Text() string { return b.text }

// Bad reports whether the notice tells of an error.
func (b *Board) Bad() bool { return b.bad }

// Say shows a notice that is not an error.
func (b *Board) Say(text string) {
	b.text = text
	b.bad = false
	b.isHint = false
}

// Hint is Say for a text that goes when the user moves on.
func (b *Board) Hint(text string) {
	b.Say(text)
	b.isHint = true
	b.hinted = true
}

// HasHinted reports whether the user has had a hint.
func (b *Board) HasHinted() bool { return b.hinted }

// ClearHint removes the notice if it is a hint.
func (b *Board) ClearHint() {
	if b.isHint {
		b.Clear()
	}
}

// Complain shows an error as a sentence.
func (b *Board) Complain(err error) { b.ComplainVerbatim(words.Sentence(err.Error())) }

// ComplainVerbatim shows an error that has been worded already.
func (b *Board) ComplainVerbatim(text string) {
	b.text = text
	b.bad = true
	b.isHint = false
}

// Clear removes the notice. The spoken line stays.
func (b *Board) Clear() { b.Say("") }

// Spoken returns the description of what the keys have reached, or "" if a click has come since.
func (b *Board) Spoken() string { return b.spoken }

// Speak sets the line for a screen reader.
func (b *Board) Speak(line string) { b.spoken = line }
