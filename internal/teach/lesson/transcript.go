package lesson

// A Transcriber is a panel whose content can be written out as lines of text.
type Transcriber interface{ Transcript() []string }

// BoardLines returns what stands on the frame's board, as far as that can be written out.
func (f *Frame) BoardLines() []string {
	if board, can := f.Board.(Transcriber); can {
		return board.Transcript()
	}
	return nil
}
