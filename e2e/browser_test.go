//go:build !js

// Package e2e tests the built page in a real browser. Run it with make test.
//
// Each test opens a tab and uses it as a person would. Start with edit_test.go. The files tab*_test.go hold
// what a tab can do, and bench*_test.go the benchmarks.
package e2e

import (
	"errors"
	"flag"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"testing"

	"heartwood/internal/dev/squeeze"

	"github.com/go-rod/rod"
	"github.com/go-rod/rod/lib/launcher"
)

var (
	browser *rod.Browser
	site    string // the page's address, under a sub-path as on a course's server
)

func TestMain(m *testing.M) {
	if err := run(m); err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func run(m *testing.M) error {
	if _, err := os.Stat("../web/release.js"); err != nil || os.Getenv("CHROME") == "" {
		return errors.New("the browser tests need the built page, and CHROME set to a browser: run make test")
	}
	files, err := unpackedSite()
	if err != nil {
		return err
	}
	server := httptest.NewServer(http.StripPrefix("/course/trees", files))
	defer server.Close()
	site = server.URL + "/course/trees/"

	start := newLauncher()
	address, err := start.Launch()
	if err != nil {
		return err
	}
	defer start.Cleanup()
	defer start.Kill()
	browser = rod.New().ControlURL(address).NoDefaultDevice()
	if err := browser.Connect(); err != nil {
		return err
	}
	m.Run()
	return nil
}

// unpackedPrograms returns each program as the loader is to unpack it, by the start of its file's name.
func unpackedPrograms() (map[string][]byte, error) {
	programs := map[string][]byte{}
	for name, path := range map[string]string{"heartwood-page-": "heartwood.wasm", "heartwood-annex-": "annex.wasm"} {
		module, err := os.ReadFile("../bin/" + path)
		if err != nil {
			return nil, err
		}
		programs[name], err = squeeze.Unpacked(module)
		if err != nil {
			return nil, err
		}
	}
	return programs, nil
}

// unpackedSite serves the programs as a second visit has them, which saves each test a second.
func unpackedSite() (http.HandlerFunc, error) {
	programs, err := unpackedPrograms()
	return func(w http.ResponseWriter, r *http.Request) {
		for name, program := range programs {
			if strings.HasPrefix(r.URL.Path, "/"+name) {
				_, _ = w.Write(program) // a visitor may leave
				return
			}
		}
		http.FileServer(http.Dir("../web")).ServeHTTP(w, r)
	}, err
}

func newLauncher() *launcher.Launcher {
	isRoot := os.Geteuid() == 0
	start := launcher.New().Bin(os.Getenv("CHROME")).Leakless(false).NoSandbox(isRoot)
	// A headless browser gets WebGL only from software.
	start.Set("use-angle", "swiftshader").Set("enable-unsafe-swiftshader")
	start.Set("disable-component-update").Set("disable-quic")

	// The optimising compiler would start anew in each profile, and costs the tests more than it saves.
	flag.Parse()
	if flag.Lookup("test.bench").Value.String() == "" {
		start.Set("js-flags", "--liftoff-only")
	}
	return start
}
