package halving

import (
	"fmt"
	"slices"
	"strconv"

	"heartwood/internal/picture"
	"heartwood/internal/teach/lesson"
	"heartwood/internal/text/prose"
	"heartwood/internal/text/words"
	"heartwood/scene"
)

// A part is some connected edges, with the name and the colour that text, tree and board give them.
type part struct {
	name  string
	edges []int
	tone  picture.Tone
}

// numbered names some sets of edges, as in "part 1" and "part 2".
func numbered(noun string, sets ...[]int) (parts []part) {
	for i, edges := range sets {
		// Neighbouring groups are too alike.
		parts = append(parts, part{name: noun + "\u00a0" + strconv.Itoa(i+1), edges: edges, tone: picture.Group(2 * i)})
	}
	return parts
}

func (p part) term() prose.Span {
	return lesson.Term(p.name, lesson.Referent{Edges: p.edges, Tone: p.tone})
}

// show colours the part, and tags it at the outer end of its last edge.
func (p part) show(f *lesson.Frame, hub int) {
	f.Mark(p.tone, p.edges...)
	f.Marks.Halos = append(f.Marks.Halos, picture.Halo{Tone: p.tone, Edges: p.edges})
	f.Marks.Vertices[hub] = picture.Root
	last := f.Figure.Doc.Edges[p.edges[len(p.edges)-1]]
	outer := last.To
	if len(f.Figure.Between(hub, last.From)) > len(f.Figure.Between(hub, last.To)) {
		outer = last.From
	}
	f.Overlays = append(f.Overlays, p.tag(f.Figure, outer))
}

// tag names the part at a vertex. Beyond a leaf the picture may end, so there it stands on the inner side.
func (p part) tag(figure *picture.Figure, v int) picture.Tag {
	tag := figure.TagBeyond(v, p.name, p.tone)
	if len(figure.Incident(v)) == 1 {
		tag.Toward = picture.XY(tag.Toward.Y, -tag.Toward.X)
		if tag.Toward.Y*(figure.Bounds.Centre().Y-tag.At.Y) < 0 {
			tag.Toward = tag.Toward.Mul(-1)
		}
	}
	return tag
}

// bar weighs a part of a figure whose edges are equally long.
func (p part) bar(figure *picture.Figure) picture.Bar {
	var weight float64
	for _, edge := range p.edges {
		weight += figure.Doc.Edges[edge].Weight
	}
	length := float64(len(p.edges)) * figure.Doc.Edges[0].Length.Float()
	density := weight / length
	text := fmt.Sprintf("%s: %s ÷ %s = %s", p.name, prose.Number(weight), prose.Number(length), prose.Number(density))
	return picture.Bar{Length: length, Density: density, Tone: p.tone, Text: text}
}

// weigh shows some parts that meet at a hub, and puts their bars on the board.
func weigh(f *lesson.Frame, hub int, parts []part) *picture.Balance {
	balance := &picture.Balance{}
	whole := part{name: "whole"}
	for _, p := range parts {
		p.show(f, hub)
		balance.Parts = append(balance.Parts, p.bar(f.Figure))
		whole.edges = slices.Concat(whole.edges, p.edges)
	}
	balance.Whole = whole.bar(f.Figure)
	f.Board = balance
	f.Explain = func(target scene.Key) *lesson.Pointing {
		if target.Role != picture.BarRole {
			return nil
		}
		if target.A == len(parts) {
			return &lesson.Pointing{Edges: whole.edges, Text: prose.Say("The bars would level out at this line.")}
		}
		p := parts[target.A]
		text := prose.Say("This is <>, with <>.", p.name, words.Count(len(p.edges), "edge"))
		return &lesson.Pointing{Edges: p.edges, Text: text}
	}
	return balance
}

// level returns words that stand for the dashed line of a balance.
func level(text any, balance *picture.Balance) prose.Span {
	return lesson.Shape(text, picture.Root, picture.BarRole, len(balance.Parts))
}

// denser returns which of a balance's two parts is the denser, and of equals the first.
func denser(balance *picture.Balance) int {
	if balance.Parts[1].Density > balance.Parts[0].Density {
		return 1
	}
	return 0
}
