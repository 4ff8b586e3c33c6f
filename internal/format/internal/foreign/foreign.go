// Package foreign names the well-known formats that cannot be read, and says how to get a tree out of each.
//
// Without it the reader of edge lists, which takes whatever is left, would misread them or give a false cause. So the
// evidence for a format must be something that no true edge list has. [RefuseBinary] goes by a file's first bytes, and
// [RefuseText] by its first lines.
package foreign

import "fmt"

// A kind is a format that cannot be read.
type kind struct {
	title  string // as in "this is a PDF"
	advice string
}

func (k kind) refusal() error {
	return fmt.Errorf("this is %s, which cannot be read: %s", k.title, k.advice)
}

// Advice that several formats share.
const (
	unpackIt     = "unpack it, and open the file inside"
	saveAsCSV    = "save its table of edges as CSV"
	saveAsSheet  = "save it as xlsx or CSV"
	saveAsGraph  = "save it as GraphML, GML or an edge list"
	saveAsNewick = "save its tree as Newick or NEXUS"
	saveAsLines  = "save its lines as GeoJSON"
	saveAsFASTA  = "save the sequence as FASTA"
	inferATree   = "infer a tree from it, and open that as Newick"
	listEdges    = "write a row of from, to, weight and length for each edge"
	copyTheTable = "copy its table of edges, and paste that or save it as CSV"
	openTheData  = "open the data that it was drawn from"
)
