package nexus

import (
	"strconv"
	"strings"

	"heartwood/engine"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/numeral"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/limit"
	"heartwood/internal/format/newick"
)

// taxa holds what a file says of its taxa before its first tree.
type taxa struct {
	translation map[string]string // from a label in the tree to a name
	labels      []string          // as TAXLABELS lists them
	lists       int               // the number of TAXLABELS commands
	comments    map[string]comment
}

// A comment follows a taxon's name. FigTree keeps the attributes of leaves there.
type comment struct {
	text string
	line int
}

// readTranslation reads the rest of "translate 1 owl, 2 'barn owl';".
func (t *taxa) readTranslation(l *lexer) {
	t.translation = map[string]string{}
	for l.err == nil && !l.take(";") {
		key := l.word()
		name := readName(l)
		if key == "" || name == "" {
			l.missing("a name in the table of TRANSLATE")
		}
		if earlier, known := t.translation[key]; known && earlier != name {
			l.fail("TRANSLATE has %q for both %q and %q", key, earlier, name)
		}
		t.translation[key] = name
		if len(t.translation) > limit.Rows {
			l.err = engine.ErrTooManyEdges
		}
		if !l.take(",") && l.Peek() != ';' {
			l.missing("a comma in the table of TRANSLATE")
		}
	}
}

// readName reads a name that ends at a comma, a semicolon or the end of its line. Some programs, such as R's ape, may
// leave spaces and brackets in it unquoted.
func readName(l *lexer) string {
	name := l.word()
	return name + strings.TrimRight(l.Until(",;[\n"), " \t")
}

// readLabels reads the rest of "taxlabels owl 'barn owl'[&mass=0.3];".
func (t *taxa) readLabels(l *lexer) {
	t.lists++
	t.labels = nil
	t.comments = map[string]comment{}
	for l.atWord() && len(t.labels) < limit.Rows {
		label := l.word()
		t.labels = append(t.labels, label)
		l.err = newick.ReadComments(&l.Cursor, func(text string) {
			if strings.HasPrefix(text, "&") {
				t.comments[label] = comment{text: text, line: l.Line()}
			}
		})
	}
	l.skipCommand()
}

// name replaces the labels in a tree by the names of the taxa that they stand for, and adds those taxa's attributes.
func (t *taxa) name(net *network.Network) {
	isInner := make([]bool, len(net.Names))
	for _, e := range net.Edges {
		isInner[e.From] = true
	}
	names := t.translation
	if len(names) == 0 {
		names = t.byNumber(net, isInner)
	}
	hasInnerTaxa := innerLabelsAreTaxa(net, isInner, names)
	var unlisted scan.Tally
	for v, label := range net.Names {
		name, listed := names[label]
		switch {
		case listed && (!isInner[v] || hasInnerTaxa):
			net.Names[v] = strings.Clone(name)
		case len(names) > 0 && v > 0 && !isInner[v] && numeral.LooksNumeric(label):
			unlisted.Add(net.Edges[v-1].Line)
		}
		t.describe(net, v)
	}
	net.NoteLines(unlisted, "A leaf whose number is not in the table of TRANSLATE keeps that as its name")
}

// byNumber returns the taxa by their places in TAXLABELS, counted from 1, if all the leaves are given in that way.
func (t *taxa) byNumber(net *network.Network, isInner []bool) map[string]string {
	if t.lists != 1 {
		return nil
	}
	names := map[string]string{}
	for i, label := range t.labels {
		names[strconv.Itoa(i+1)] = label
	}
	for _, label := range t.labels {
		delete(names, label) // A taxon that is called 2 goes before the second.
	}
	for v, label := range net.Names {
		if !isInner[v] && names[label] == "" {
			return nil
		}
	}
	return names
}

// innerLabelsAreTaxa tells sampled ancestors from support values, which look the same: each ancestor stands for a
// taxon that no other vertex has.
func innerLabelsAreTaxa(net *network.Network, isInner []bool, names map[string]string) bool {
	uses := map[string]int{}
	for _, label := range net.Names {
		uses[label]++
	}
	for v, label := range net.Names {
		if isInner[v] && label != "" && (names[label] == "" || uses[label] > 1) {
			return false
		}
	}
	return true
}

// describe gives a vertex the attributes of its taxon.
func (t *taxa) describe(net *network.Network, v int) {
	about := t.comments[net.Names[v]]
	delete(t.comments, net.Names[v]) // A name that is repeated must not have a long comment read again and again.
	for key, value := range newick.Attributes(about.text) {
		net.SetVertex(v, about.line, key, value)
	}
}
