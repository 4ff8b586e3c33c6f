//go:build js

package page

import (
	"strconv"

	"heartwood/internal/output/verdict"
	"heartwood/internal/picture"
	"heartwood/internal/ui/dom"
	"heartwood/internal/ui/solving"
)

// A rankingList lists the answers, if there are several. A click on one zooms to it.
type rankingList struct {
	solving  *solving.Tracker
	verdicts *verdicts
	themes   *themeMenu
	list     *dom.Element
}

func newRankingList(tracker *solving.Tracker, verdicts *verdicts, themes *themeMenu, zoomTo func(int)) *rankingList {
	l := &rankingList{solving: tracker, verdicts: verdicts, themes: themes, list: dom.ByID("ranking")}
	l.list.OnButton(func(value string) {
		rank, _ := strconv.Atoi(value) // add wrote it
		zoomTo(rank)
	})
	return l
}

func (l *rankingList) show() {
	l.list.Class("stale", !hasNews(l.solving))
	if !hasNews(l.solving) {
		return
	}
	ranked := l.verdicts.current()
	l.list.Show(len(ranked) > 1)
	theme := l.themes.theme()
	if len(ranked) > 1 && l.list.Refill([...]any{l.verdicts.version, theme}) {
		for _, v := range ranked {
			l.add(v, theme)
		}
	}
}

func (l *rankingList) add(v verdict.Verdict, theme *picture.Theme) {
	row := dom.Wrap(dom.Add(l.list.Add("li", ""), "button", ""))
	row.Set("value", v.Rank)
	row.Set("title", v.Totals()+"\n"+v.Place)
	row.Style("--tone", cssColour(theme.Colour(picture.RankTone(v.Rank))))
	row.Add("i", picture.RankText(v.Rank))
	value := v.Value
	detail := v.Place
	if detail == "" {
		detail = v.Totals()
	}
	if !v.Exact {
		value = "≥\u00a0" + value
		detail = "Not proved: at most " + v.Bound + ". " + detail
	}
	row.Add("b", value)
	dom.Wrap(row.Add("span", "")).Text(detail)
}
