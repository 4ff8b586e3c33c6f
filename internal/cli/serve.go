package cli

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"heartwood/internal/cli/builtin"
)

const defaultDir = "web"

// serveCommand is "heartwood serve".
type serveCommand struct {
	flags  *pflag.FlagSet
	server *server
}

func defineServe(flags *pflag.FlagSet) action {
	c := &serveCommand{flags: flags, server: defineServer(flags)}
	return c.run
}

// run serves the page until the context ends.
func (c *serveCommand) run(ctx context.Context, s Streams) error {
	page, err := c.page()
	if err != nil {
		return err
	}
	listener, err := c.server.listen(ctx)
	if err != nil {
		return err
	}
	if err := announce(s, addressOf(listener)); err != nil {
		return err
	}
	return serve(ctx, listener, page)
}

// page returns the folder that was named, or else the usual page.
func (c *serveCommand) page() (http.Handler, error) {
	switch dir := c.flags.Arg(0); {
	case c.flags.NArg() > 1:
		return nil, fmt.Errorf("give one DIR, not %d", c.flags.NArg())
	case dir == "" && !holdsBuiltPage(defaultDir):
		return builtInPage()
	case dir != "" && !holdsBuiltPage(dir):
		return nil, fmt.Errorf("there is no page in %s: run make build, and name its web folder", dir)
	default:
		return http.FileServer(http.Dir(cmp.Or(dir, defaultDir))), nil
	}
}

// holdsBuiltPage tells a page that can run from the source in a fresh checkout, which lacks the script that it loads.
func holdsBuiltPage(dir string) bool {
	const generated = "release.js"
	page, err := os.ReadFile(filepath.Join(dir, "index.html"))
	if err != nil {
		return false
	}
	_, err = os.Stat(filepath.Join(dir, generated))
	return err == nil || !bytes.Contains(page, []byte(generated))
}

// builtInPage serves the zip in this program. The library's file server cannot, since it needs to seek.
func builtInPage() (http.Handler, error) {
	files, err := builtin.Page()
	if err != nil {
		return nil, err
	}
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name := cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), "index.html")
		content, err := fs.ReadFile(files, name)
		if err != nil {
			http.NotFound(w, r)
			return
		}
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	}), nil
}
