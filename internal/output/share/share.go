// Package share prepares a link for a lecture hall and for a course page.
//
// [Code] makes the QR code for the one, [Snippet] the HTML for the other, and [Warning] says what
// may keep the link from working in either.
package share

import (
	"fmt"
	"html"
	"net/url"
	"strings"

	qrcode "github.com/skip2/go-qrcode"

	"heartwood/internal/text/words"
)

// The limits on the length of a link.
const (
	longestClear  = 1000 // beyond this a QR code's squares are too fine for the back row
	longestMailed = 2000 // some mail programs cut a link that is longer
	longestCoded  = 2953 // the most that a QR code holds
)

// Warning says what stands in the way of sharing a link, in sentences, or returns "".
func Warning(link string) string {
	var warnings []string
	if isLocal(link) {
		warnings = append(warnings, "This address is on your own computer, so it will not open for others. "+
			"They can paste it into any copy of Heartwood.")
	}
	if warning := lengthWarning(len(link)); warning != "" {
		warnings = append(warnings, warning)
	}
	return strings.Join(warnings, " ")
}

// isLocal reports whether a link leads to the computer on which it is opened.
func isLocal(link string) bool {
	address, _, _ := strings.Cut(link, "#")
	u, err := url.Parse(address)
	if err != nil {
		return false
	}
	host := u.Hostname()
	isLocalhost := host == "localhost" || strings.HasSuffix(host, ".localhost")
	isLoopback := strings.HasPrefix(host, "127.") || host == "::1"
	return u.Scheme == "file" || isLocalhost || isLoopback
}

// lengthWarning says what a link of some length is too long for, or returns "".
func lengthWarning(length int) string {
	const advice = " Save it as a file, which opens in Heartwood."
	subject := "With " + words.Grouped(length) + " characters, the link "
	switch {
	case length > longestCoded:
		return subject + "is too long for a QR code or for mail." + advice
	case length > longestMailed:
		return subject + "is too long for mail, and its QR code can be read only from close by." + advice
	case length > longestClear:
		return subject + "makes a QR code that may be too fine for the back row."
	default:
		return ""
	}
}

// Code returns a link's QR code as an SVG, or "" if it is too long.
func Code(link string) string {
	const (
		svg = `<svg viewBox="0 0 %d %[1]d" role="img" aria-label="The link as a QR code"` +
			` shape-rendering="crispEdges"><path d="%s"/></svg>`
		unitSquare = "M%d %dh1v1h-1z"
	)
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
				fmt.Fprintf(&path, unitSquare, x, y)
			}
		}
	}
	return fmt.Sprintf(svg, len(rows), path.String())
}

// Snippet returns the HTML that embeds a link.
func Snippet(link string) string {
	const iframe = `<iframe src="%s" title="Heartwood"` +
		` style="width:100%%;height:36rem;border:1px solid #ccc" loading="lazy"></iframe>`
	address, fragment, _ := strings.Cut(link, "#")
	if strings.Contains(address, "?") {
		address += "&embed"
	} else {
		address += "?embed"
	}
	return fmt.Sprintf(iframe, html.EscapeString(address+"#"+fragment))
}
