package format_test

import (
	"bytes"
	"compress/gzip"
	"errors"
	"strings"
	"testing"

	"heartwood/internal/format"
	"heartwood/internal/format/internal/formattest"
)

// member compresses a text, with an extra field in its header.
func member(text string, extra []byte) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	w.Extra = extra
	_, _ = w.Write([]byte(text)) // A buffer takes everything.
	_ = w.Close()
	return packed.String()
}

func gzipped(text string) string { return member(text, nil) }

func bgzipped(text string) string { return member(text, []byte("BC\x02\x00\x00\x00")) }

var gzipSamples = []formattest.Sample{
	{Name: "an edge list", Text: gzipped(formattest.Chain), Want: formattest.Chain},
	{Name: "Newick", Text: gzipped("(a:0.5,b:2)r;"), Want: formattest.Cherry},
	{Name: "members", Text: gzipped("(a:0.") + gzipped("") + gzipped("5,b:2)r;"), Want: formattest.Cherry},
	{Name: "bgzip", Text: bgzipped(formattest.Chain) + bgzipped(""), Want: formattest.Chain},
	{Name: "padded", Text: gzipped(formattest.Chain) + "\x00\x00\x00", Want: formattest.Chain},
	{Name: "twice", Text: gzipped(gzipped(formattest.Chain)), Want: formattest.Chain},
	{Name: "Windows-1252", Text: gzipped("\xe9 b 3.5 2\r\nb c -1 0.25\r\n"), Want: formattest.Chain, Says: "1252"},
}

func TestGzip(t *testing.T) {
	formattest.CheckSamples(t, gzipSamples)
	formattest.CheckSamples(t, []formattest.Sample{
		{Text: formattest.File(t, "edges.csv.gz"), Want: "a b 3 1\nb c 8 2\nb d 5 1\nd e 1 1\n"},
	})
}

func TestBadGzip(t *testing.T) {
	whole := gzipped(formattest.Chain)
	formattest.CheckRefusals(t, []formattest.Refusal{
		{Text: whole[:len(whole)-1] + "\x01", Says: "damaged"},
		{Text: whole + "c d 1 1\nd e 1 1\n", Says: "damaged"},
		{Text: whole + whole[:5], Says: "cut off"},
		{Text: bgzipped(formattest.Chain), Says: "cut off"},
		{Text: gzipped(gzipped(gzipped(whole))), Says: "within gzip files"},
		{Text: gzipped("X\n\x00\x00\x00\x03\x00\x04"), Says: "RDS"},
	})
	for end := len("\x1f\x8b"); end < len(whole); end++ {
		formattest.CheckRefusals(t, []formattest.Refusal{{Text: whole[:end], Says: "cut off"}})
	}
}

func TestTheLimitAppliesToAllMembersUnpacked(t *testing.T) {
	const megabyte = 1 << 20
	members := strings.Repeat(gzipped(strings.Repeat("\n", megabyte)), format.MaxBytes/megabyte)
	_, err := format.Read([]byte(members+gzipped("a b")), nil)
	if !errors.Is(err, format.ErrTooLarge) {
		t.Errorf("got %v", err)
	}
}

func FuzzGzip(f *testing.F) { formattest.Fuzz(f, "auto", gzipSamples) }
