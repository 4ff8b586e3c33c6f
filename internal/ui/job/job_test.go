package job_test

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"heartwood/internal/dev/treetest"
	"heartwood/internal/format/link"
	"heartwood/internal/format/pack"
	"heartwood/internal/model/document"
	"heartwood/internal/ui/job"
	"heartwood/internal/ui/job/filejob"
	"heartwood/internal/ui/job/treejob"
)

const star = "a b 1 1, b c 8 1, b d 7 2"

func packed(edges string) []byte { return pack.Encode(document.New(treetest.Parse(edges))) }

func option(name, value string) []document.Option {
	return []document.Option{{Name: name, Value: value}}
}

// An exchange is what the page hears of one request.
type exchange struct {
	job.Reply
	data     []byte
	progress []job.Reply
}

// ask has a worker do a request. Each reply passes through JSON, as it does on its way to the page.
func ask(t *testing.T, w *treejob.Worker, r job.Request, data []byte) exchange {
	t.Helper()
	var heard exchange
	do := job.Doer(w.Do)
	if r.Task.Program() == "annex" {
		do = filejob.Do
	}
	do.Do(r, data, func(sent job.Reply, data []byte) {
		if heard.Done {
			t.Fatalf("%+v follows the last reply", sent)
		}
		text, err := json.Marshal(sent)
		if err != nil {
			t.Fatal(err)
		}
		var reply job.Reply
		if err := json.Unmarshal(text, &reply); err != nil {
			t.Fatal(err)
		}
		if !reply.Done {
			heard.progress = append(heard.progress, reply)
			return
		}
		heard.Reply = reply
		heard.data = data
	})
	if !heard.Done {
		t.Fatal("no reply ends the request")
	}
	return heard
}

func askAnew(t *testing.T, r job.Request, data []byte) exchange {
	t.Helper()
	return ask(t, new(treejob.Worker), r, data)
}

func TestAWorkerKeepsItsTreeUntilItIsSentAnother(t *testing.T) {
	var w treejob.Worker
	for _, c := range []struct {
		name    string
		request job.Request
		data    []byte
		want    float64
	}{
		{"the first tree", job.Request{Task: job.Solve}, packed(star), 8},
		{"another problem", job.Request{Task: job.Solve, Options: option("min", "2")}, nil, 5},
		{"the first problem again", job.Request{Task: job.Solve}, nil, 8},
		{"reading a file", job.Request{Task: job.Read}, []byte("p q 2 1"), 0},
		{"after reading", job.Request{Task: job.Solve}, nil, 8},
		{"another tree", job.Request{Task: job.Solve}, packed("x y 3 1"), 3},
	} {
		got := ask(t, &w, c.request, c.data)
		if got.Err() != nil || got.Answer.Value != c.want {
			t.Errorf("%s: %v (%v), want %v", c.name, got.Answer.Value, got.Err(), c.want)
		}
	}
}

func TestAnAnswerSaysWhichMethodsDoNotFit(t *testing.T) {
	got := askAnew(t, job.Request{Task: job.Solve, Options: option("min", "2")}, packed(star))
	if got.Misfits["spine"] == "" || got.Misfits["centroid"] != "" {
		t.Errorf("the misfits are %q", got.Misfits)
	}
}

func TestTheChartHasABarForEachLength(t *testing.T) {
	got := askAnew(t, job.Request{Task: job.Chart}, packed(star))
	if got.Chart == nil || got.Chart.Count != 4 || *got.Chart.Values[2] != 5 {
		t.Errorf("%+v (%v)", got.Chart, got.Err())
	}
}

func TestComparingReportsItsProgress(t *testing.T) {
	got := askAnew(t, job.Request{Task: job.Compare, Options: option("max", "2")}, packed(star))
	if got.Comparison == nil || len(got.progress) == 0 || got.progress[len(got.progress)-1].Progress <= 0 {
		t.Errorf("%+v (%v), after %d reports", got.Comparison, got.Err(), len(got.progress))
	}
}

func TestALinkHoldsTheRequestsProblemAndCaption(t *testing.T) {
	var w treejob.Worker
	ask(t, &w, job.Request{Task: job.Link, Caption: "Before"}, packed(star))
	got := ask(t, &w, job.Request{Task: job.Link, Options: option("max", "3"), Caption: "After"}, nil)
	doc, _, err := link.Read("#" + link.Fragment(string(got.data), document.Moment{}))
	if err != nil {
		t.Fatal(err)
	}
	if len(doc.Edges) != 3 || doc.Caption != "After" || doc.Problem.Max == nil || doc.Problem.Max.Float() != 3 {
		t.Errorf("the link holds %+v", doc)
	}
}

func TestReadingReturnsTheDocumentAndItsColumns(t *testing.T) {
	file := []byte("source,target,weight,length,cost\na,b,6,4,30\n")
	got := askAnew(t, job.Request{Task: job.Read, Options: option("weight", "cost")}, file)
	doc, err := pack.Decode(got.data)
	if err != nil || len(doc.Edges) != 1 || doc.Edges[0].Weight != 30 {
		t.Fatalf("%+v (%v)", doc, err)
	}
	taken := slices.Concat(option("weight", "cost"), option("length", "length"))
	if !slices.Equal(got.Import.Taken, taken) || !slices.Contains(got.Import.Columns, "weight") {
		t.Errorf("%+v", got.Import)
	}
}

func TestOnlyReadSolvableRefusesAMethodThatDoesNotFit(t *testing.T) {
	file := []byte("a b 1 1\nb c 1 2\n")
	misfit := option("algorithm", "spine")
	if got := askAnew(t, job.Request{Task: job.Read, Options: misfit}, file); got.Err() != nil {
		t.Errorf("Read refuses it: %v", got.Err())
	}
	if got := askAnew(t, job.Request{Task: job.ReadSolvable, Options: misfit}, file); got.Err() == nil {
		t.Error("ReadSolvable takes it")
	}
}

func TestAnErrorEndsTheRequest(t *testing.T) {
	for _, c := range []struct {
		request job.Request
		data    []byte
		want    string
		cyclic  bool
	}{
		{job.Request{Task: job.Read}, []byte("a b 1 1\nb c 1 1\nc a 1 1\n"), "line 3", true},
		{job.Request{Task: job.Read}, []byte("a b 1 1\nb c x 1\n"), "line 2", false},
		{job.Request{Task: job.Solve, Options: option("min", "many")}, packed(star), "many", false},
		{job.Request{Task: job.Solve, Options: option("algorithm", "spine")}, packed(star), "spine", false},
		{job.Request{Task: job.Solve}, packed(star)[:5], "damaged", false},
	} {
		got := askAnew(t, c.request, c.data)
		if got.Err() == nil || !strings.Contains(got.Error, c.want) || got.Cyclic != c.cyclic {
			t.Errorf("%q: the error is %q and Cyclic is %v, want %q in it", c.data, got.Error, got.Cyclic, c.want)
		}
	}
}

func TestRehearsingSolvesAndLeavesTheWorkersTreeAlone(t *testing.T) {
	var w treejob.Worker
	ask(t, &w, job.Request{Task: job.Solve}, packed(star))
	for round := range job.Rehearsals {
		got := ask(t, &w, job.Request{Task: job.Rehearse, Round: round}, nil)
		if got.Err() != nil || got.Answer.Feasible != (round < job.SolverRehearsals) {
			t.Errorf("round %d: %v", round, got.Err())
		}
	}
	if got := ask(t, &w, job.Request{Task: job.Solve}, nil); got.Answer.Value != 8 {
		t.Errorf("afterwards the answer is %v (%v)", got.Answer.Value, got.Err())
	}
}
