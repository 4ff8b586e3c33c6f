// Package share prepares a link for a lecture hall and for a course page.
package share

import (
	"fmt"
	"html"
	"net/url"
	"strings"

	qrcode "github.com/skip2/go-qrcode"

	"heartwood/internal/text/words"
)

const (
	longestMailed = 2000 // some mail programs cut a link that is longer
	longestCoded  = 2953 // the most that a QR code holds
	longestClear  = 1000 // beyond this its squares are too fine for the back row
)

// Warning says what stands in the way of sharing a link, in sentences, or returns "".
func Warning(link string) string {
	var warnings []string
	address, _, _ := strings.Cut(link, "#")
	if u, err := url.Parse(address); err == nil {
		if host := u.Hostname(); u.Scheme == "file" || host == "localhost" || strings.HasSuffix(host, ".localhost") || strings.HasPrefix(host, "127.") || host == "::1" {
			warnings = append(warnings, "This address is on your own computer, so it will not open for others. They can paste it into any copy of Heartwood.")
		}
	}
	switch size := "With " + words.Grouped(len(link)) + " characters, the link "; {
	case len(link) > longestCoded:
		warnings = append(warnings, size+"is too long for a QR code or for mail. Save it as a file, which opens in Heartwood.")
	case len(link) > longestMailed:
		warnings = append(warnings, size+"is too long for mail, and its QR code can be read only from close by. Save it as a file, which opens in Heartwood.")
	case len(link) > longestClear:
		warnings = append(warnings, size+"makes a QR code that may be too fine for the back row.")
	}
	return strings.Join(warnings, " ")
}

// Code returns a link's QR code as an SVG, or "" if it is too long.
func Code(link string) string {
	if len(link) > longestCoded {
		return ""
	}
	// A screen does not get dirty, so the least correction gives the largest squares.
	code, err := qrcode.New(link, qrcode.Low)
	if err != nil {
		return ""
	}
	var path strings.Builder
	rows := code.Bitmap()
	for y, row := range rows {
		for x, dark := range row {
			if dark {
				fmt.Fprintf(&path, "M%d %dh1v1h-1z", x, y)
			}
		}
	}
	return fmt.Sprintf(`<svg viewBox="0 0 %d %[1]d" role="img" aria-label="The link as a QR code" shape-rendering="crispEdges"><path d="%s"/></svg>`, len(rows), path.String())
}

// Snippet returns the HTML that embeds a link.
func Snippet(link string) string {
	address, fragment, _ := strings.Cut(link, "#")
	address += map[bool]string{true: "&embed", false: "?embed"}[strings.Contains(address, "?")]
	return `<iframe src="` + html.EscapeString(address+"#"+fragment) + `" title="Heartwood" style="width:100%;height:36rem;border:1px solid #ccc" loading="lazy"></iframe>`
}
