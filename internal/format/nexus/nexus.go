// Package nexus reads the first tree of a NEXUS file, as BEAST, MrBayes, PAUP*, FigTree and Mesquite write them.
//
//	#NEXUS
//	begin trees;
//	  translate 1 owl, 2 'barn owl';
//	  tree best = [&R] (1:2.5,2[&rate=0.8]:3);
//	end;
//
// A file is blocks of commands, each of which ends in a semicolon. Start at read, in this file, which goes through
// them. tokens.go reads their words, taxa.go gives the leaves their names, and package newick reads the tree itself.
package nexus

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"heartwood/internal/format/internal/codec"
	"heartwood/internal/format/internal/network"
	"heartwood/internal/format/internal/scan"
	"heartwood/internal/format/newick"
	"heartwood/internal/model/document"
	"heartwood/internal/text/words"
)

// Format is NEXUS.
var Format = codec.Format{
	Name:       "nexus",
	Aliases:    []string{"nex", "nxs"},
	Title:      "a NEXUS tree",
	View:       document.LengthsView,
	Recognises: recognises,
	Read:       read,
}

const (
	signature = "#nexus"

	longestName = 40 // of a block or a tree, in a message
)

// recognises takes a block without the signature too, as it is when copied out of a file.
func recognises(text string) bool {
	l := lexer{Cursor: scan.AtStart(text)}
	if l.takeSignature() {
		restOfLine := strings.Trim(l.Until("[\n"), " \t")
		if restOfLine == "" {
			return true
		}
		l = lexer{Cursor: scan.AtStart(restOfLine)}
	}
	if !strings.EqualFold(l.word(), "begin") {
		return false
	}
	usualBlocks := []string{"trees", "taxa", "data", "characters"}
	return slices.Contains(usualBlocks, strings.ToLower(l.word())) && l.take(";")
}

type parser struct {
	lexer
	net *network.Network

	block  string   // the one that is open, in capitals, or ""
	blocks []string // the first few kinds that were met
	taxa   taxa

	trees    int
	treeName string // of the first
}

// read goes on to the end of the file, to count the trees. What is wrong there cannot harm the first, and is a note.
func read(text string, asked network.Reading) (*network.Network, error) {
	p := &parser{lexer: lexer{Cursor: scan.AtStart(text)}, net: network.NewSparse(asked)}
	p.takeSignature()
	for p.hasMore() {
		p.readCommand()
	}
	if p.err == nil && p.block != "" {
		p.fail("the block %s has no END: is the file cut off?", p.block)
	}
	if p.trees == 0 {
		return nil, p.refusal()
	}
	p.noteOtherTrees()
	if p.err != nil {
		p.net.Notef("The first tree is whole, but not the file (%v).", p.err)
	}
	return p.net, nil
}

func (p *parser) readCommand() {
	switch command := strings.ToLower(p.word()); {
	case command == "begin":
		p.begin()
	case command == "end", command == "endblock":
		p.block = ""
		p.skipCommand()
	case command == "tree", command == "utree":
		p.readTree()
	case command == "translate" && p.trees == 0:
		p.taxa.readTranslation(&p.lexer)
	case command == "taxlabels" && p.trees == 0:
		p.taxa.readLabels(&p.lexer)
	case command == signature:
		// Files that were joined repeat it, and it has no semicolon.
	default:
		p.skipCommand()
	}
}

func (p *parser) begin() {
	const mostKept = 8
	p.block = strings.ToUpper(words.Shorten(p.word(), longestName))
	if len(p.blocks) < mostKept && !slices.Contains(p.blocks, p.block) {
		p.blocks = append(p.blocks, p.block)
	}
	p.taxa.translation = nil // Each block has its own.
	p.skipCommand()
}

// readTree reads the first tree, and counts the others. In other blocks than TREES the word means other things.
func (p *parser) readTree() {
	if p.block != "TREES" && p.block != "" {
		p.skipCommand()
		return
	}
	if p.trees > 0 {
		p.skipCommand()
		if p.err == nil {
			p.trees++
		}
		return
	}
	p.take("*") // the mark of the default tree
	p.treeName = strings.Join(p.words(), " ")
	if !p.take("=") && p.Peek() != '(' {
		p.missing(`"=" after the tree's name`)
	}
	if p.err != nil {
		return
	}
	start := p.Rest()
	p.err = newick.ReadTree(&p.Cursor, p.net)
	if !strings.HasSuffix(start[:len(start)-len(p.Rest())], ";") {
		p.missing("the tree's semicolon")
	}
	if p.err != nil {
		return
	}
	p.trees++
	p.taxa.name(p.net)
	p.net.MakeNamesUnique()
}

func (p *parser) noteOtherTrees() {
	if p.trees == 1 {
		return
	}
	name := strconv.Quote(words.Shorten(p.treeName, longestName))
	p.net.Notef("The file holds %s, and the first, %s, was taken.", words.Count(p.trees, "tree"), name)
	startsOfChains := []string{"STATE_0", "gen.0", "gen.1", "rep.1"} // of BEAST and MrBayes
	if slices.Contains(startsOfChains, p.treeName) {
		p.net.Notef("That is only where a Markov chain started: TreeAnnotator or sumt makes a summary tree.")
	}
}

// refusal says why no tree was read.
func (p *parser) refusal() error {
	if p.err != nil {
		return p.err
	}
	holds := "no blocks"
	if len(p.blocks) > 0 {
		holds = "only " + words.List(p.blocks, len(p.blocks))
	}
	hasData := slices.ContainsFunc(p.blocks, func(block string) bool {
		return block == "DATA" || block == "CHARACTERS" || block == "DISTANCES"
	})
	if hasData {
		holds += ": infer a tree from its matrix, and open that"
	}
	return fmt.Errorf("the NEXUS file has no tree; it holds %s", holds)
}
