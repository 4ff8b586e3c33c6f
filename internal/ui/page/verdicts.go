//go:build js

package page

import (
	"slices"

	"heartwood/internal/model/document"
	"heartwood/internal/output/verdict"
	"heartwood/internal/ui/editing"
	"heartwood/internal/ui/solving"
)

// verdicts keeps the answers in words for all the panels that show them, since wording them walks the tree.
type verdicts struct {
	editor  *editing.Editor
	solving *solving.Tracker
	atlas   *verdict.Atlas

	doc     *document.Document
	outcome *solving.Outcome
	ranked  []verdict.Verdict
	version int // rises whenever the words change
}

// current may be called only while the tracker has news, since an older outcome may be about other edges.
func (v *verdicts) current() []verdict.Verdict {
	d := v.editor.Document()
	if d == v.doc && v.solving.Outcome() == v.outcome {
		return v.ranked
	}
	v.doc = d
	v.outcome = v.solving.Outcome()
	ranked := v.atlas.Of(d, v.solving.Answer())
	if !slices.Equal(ranked, v.ranked) {
		v.ranked = ranked
		v.version++
	}
	return ranked
}
