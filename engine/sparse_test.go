package engine_test

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"heartwood/engine"
	"heartwood/engine/step"
	"heartwood/internal/dev/treetest"
)

// A rowRecord is a row with the edges behind each of its entries.
type rowRecord struct {
	Lengths  []int64
	Entries  []float64
	Subtrees [][]int
}

// A pieceRecord is all that an observer can learn of a piece.
type pieceRecord struct {
	Best       step.Cell
	Moves      []step.Move
	Rows       []rowRecord
	Candidates []int // the edges of Best
}

func recordPiece(piece step.Piece) pieceRecord {
	walk := piece.Open()
	record := pieceRecord{Best: piece.Best, Moves: walk.Moves}
	if piece.Skipped {
		return record
	}
	var rows []step.SparseRow
	for tables := range walk.Tables {
		sparse := tables.Sparse()
		rows = append(rows, sparse.Parent, sparse.Child, sparse.Before)
		if tables.Subtree != nil && piece.Best.Found {
			record.Candidates = tables.Subtree(piece.Best.Length)
		}
	}
	// The rows are read only after the walk, since they must outlive it.
	for _, row := range rows {
		r := rowRecord{Lengths: row.Lengths, Entries: row.Entries}
		for _, length := range row.Lengths {
			r.Subtrees = append(r.Subtrees, row.Subtree(length))
		}
		record.Rows = append(record.Rows, r)
	}
	return record
}

func recordWalks(t *rapid.T, tree engine.Tree, p engine.Problem, more ...engine.Option) (engine.Answer, []pieceRecord) {
	var records []pieceRecord
	observer := engine.WithObserver(func(s step.Step) {
		if piece, is := s.(step.Piece); is {
			records = append(records, recordPiece(piece))
		}
	})
	answer, err := engine.Solve(t.Context(), tree, p, append(more, observer)...)
	if err != nil {
		t.Fatal(err)
	}
	answer.Work = 0
	return answer, records
}

func TestSparseRowsAreTheDenseOnesMoveByMove(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := eitherCase(t, engine.Subtree, 12)
		p.Algorithm = "centroid"
		want, wantPieces := recordWalks(t, tree, p)
		got, gotPieces := recordWalks(t, tree, p, engine.WithSparseRows())
		if !reflect.DeepEqual(got, want) {
			t.Fatalf("the answer is %+v, want %+v", got, want)
		}
		if !reflect.DeepEqual(gotPieces, wantPieces) {
			t.Fatalf("the pieces are %+v, want %+v", gotPieces, wantPieces)
		}
	})
}

func TestSparseRowsTakeLengthsWithSixDecimals(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		tree, p := treetest.Case(t, engine.Subtree, 9)
		for i := range tree.Edges {
			tree.Edges[i].Length = engine.NewDecimal(rapid.Int64Range(0, 999_999_999).Draw(t, "length"), -6)
		}
		least := engine.NewDecimal(rapid.Int64Range(0, 1500).Draw(t, "least"), 0)
		most := engine.NewDecimal(int64(least.Float())+rapid.Int64Range(1, 1500).Draw(t, "width"), 0)
		p.Min = &least
		p.Max = &most
		solve := func(algorithm string) engine.Answer {
			p.Algorithm = algorithm
			answer, err := engine.Solve(t.Context(), tree, p, engine.WithSparseRows())
			if err != nil {
				t.Fatal(err)
			}
			return answer
		}
		got, want := solve("centroid"), solve("brute")
		if !near(got.Value, want.Value) || !reflect.DeepEqual(got.Reason, want.Reason) || got.Work > 20_000 {
			t.Fatalf("the answer is %+v, want %+v", got, want)
		}
	})
}

func TestSparseRowsReportProgressAndCanBeCancelled(t *testing.T) {
	const wanted = 3
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var shares []float64
	progress := engine.WithProgress(func(done float64) {
		shares = append(shares, done)
		if len(shares) == wanted {
			cancel()
		}
	})
	p := window("centroid", engine.Subtree, engine.Density, 100, 2000)
	_, err := engine.Solve(ctx, treetest.Grow("random", 3000, 9, 1), p, engine.WithSparseRows(), progress)
	if !errors.Is(err, context.Canceled) || len(shares) != wanted || !slices.IsSorted(shares) || shares[0] == 0 {
		t.Errorf("it ends with %v after the reports %v", err, shares)
	}
}
