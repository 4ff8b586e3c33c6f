//go:build browsers && linux

// Package browsers takes one user through the built page in Firefox and in WebKit. Run it with make test-browsers.
//
// Start with journey_test.go. The files tab*_test.go hold what a tab can do in either browser.
package browsers

import (
	"flag"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"testing"
)

var siteDir = flag.String("site", "../../web", "the folder of the built page")

func TestFirefox(t *testing.T) { takeJourney(openTab(t, startFirefox), serveSite(t)) }

func TestWebKit(t *testing.T) { takeJourney(openTab(t, startWebKit), serveSite(t)) }

// serveSite returns the page's address, under a sub-path as on a course's server.
func serveSite(t *testing.T) string {
	if _, err := os.Stat(filepath.Join(*siteDir, "release.js")); err != nil {
		t.Fatal("these tests need the built page: run make test-browsers")
	}
	server := httptest.NewServer(http.StripPrefix("/course/trees", http.FileServer(http.Dir(*siteDir))))
	t.Cleanup(server.Close)
	return server.URL + "/course/trees/"
}

// openTab starts a browser whose proxy refuses everything, so that it reaches nothing beyond loopback.
func openTab(t *testing.T, start func(d *desktop, proxy *net.TCPAddr) session) *tab {
	proxy := httptest.NewServer(http.NotFoundHandler())
	t.Cleanup(proxy.Close)
	d := newDesktop(t)
	b := &tab{t: t, desktop: d, session: start(d, proxy.Listener.Addr().(*net.TCPAddr))}
	b.send(setTimeouts, object{"script": patience.Milliseconds()})
	b.send(setWindowRect, object{"width": 1280, "height": 860})
	return b
}
