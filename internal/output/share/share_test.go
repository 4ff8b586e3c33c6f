package share

import (
	"strings"
	"testing"
)

func TestWarningsNameWhatIsInTheWay(t *testing.T) {
	site := "https://example.org/trees/#1."
	for link, want := range map[string]string{
		site + "abc": "",

		"http://localhost:8080/#1.a":       "own computer",
		"http://[::1]/#1.a":                "own computer",
		"file:///stick/heartwood.html#1.a": "own computer",

		site + strings.Repeat("a", 1500):                   "back row",
		site + strings.Repeat("a", longestCoded-len(site)): "too long for mail",
		site + strings.Repeat("a", 3000):                   "too long for a QR code",
	} {
		got := Warning(link)
		hasNoCode := Code(link) == ""
		if !strings.Contains(got, want) || want == "" && got != "" ||
			hasNoCode != strings.Contains(got, "for a QR code") {
			t.Errorf("%.40s: %q, want %q", link, got, want)
		}
	}
}

func TestTheSnippetKeepsAnAddressAsText(t *testing.T) {
	got := Snippet(`https://example.org/?q="x"#1.a`)
	if !strings.HasPrefix(got, `<iframe src="https://example.org/?q=&#34;x&#34;&amp;embed#1.a"`) {
		t.Error(got)
	}
}
