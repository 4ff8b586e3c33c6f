//go:build js

package page

import (
	"heartwood/internal/teach"
	"heartwood/internal/ui/attempt"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/notice"
	"heartwood/internal/ui/playback"
)

// A caption shows the document's caption above the stage, unless it is an example's, which could
// spoil a lesson or a trial.
type caption struct {
	editor  *editing.Editor
	player  *playback.Player
	attempt *attempt.Attempt
	line    *dom.Element
}

func newCaption(editor *editing.Editor, player *playback.Player, attempt *attempt.Attempt) *caption {
	return &caption{editor: editor, player: player, attempt: attempt, line: dom.ByID("caption")}
}

func (c *caption) show() {
	text := c.editor.Document().Caption
	if (c.player.IsOpen() || c.attempt.Active()) && teach.DescribesExample(text) {
		text = ""
	}
	c.line.Say(text)
}

// A noticeBar shows the notice, and gives screen readers their line.
type noticeBar struct {
	notices           *notice.Board
	bar, text, spoken *dom.Element
}

func newNoticeBar(notices *notice.Board, escape func() bool) *noticeBar {
	button("dismiss", func() { escape() })
	return &noticeBar{
		notices: notices,
		bar:     dom.ByID("notice"),
		text:    dom.ByID("notice-text"),
		spoken:  dom.ByID("spoken"),
	}
}

func (n *noticeBar) show() {
	n.bar.Show(n.notices.Text() != "")
	n.bar.Class("bad", n.notices.Bad())
	n.text.Text(n.notices.Text())
	n.spoken.Text(n.notices.Spoken())
}
