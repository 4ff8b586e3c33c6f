package cli

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"path/filepath"
	"time"

	"github.com/spf13/pflag"
)

const (
	localHost     = "127.0.0.1" // so that no other computer can connect
	defaultPort   = "8080"
	defaultDir    = "web"
	headerTimeout = 10 * time.Second
)

// serveCommand is "heartwood serve".
type serveCommand struct {
	flags *pflag.FlagSet
	port  string
}

func defineServe(flags *pflag.FlagSet) action {
	c := &serveCommand{flags: flags}
	port := cmp.Or(os.Getenv("PORT"), defaultPort)
	flags.StringVar(&c.port, "port", port, "the port, also read from PORT; 0 takes a free one")
	return c.run
}

// run serves the page until the context ends.
func (c *serveCommand) run(ctx context.Context, s Streams) error {
	dir, err := c.pageDir()
	if err != nil {
		return err
	}
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(localHost, c.port))
	if err != nil {
		return fmt.Errorf("%w (set PORT to use another port)", err)
	}
	server := &http.Server{Handler: uncachedFiles(dir), ReadHeaderTimeout: headerTimeout}
	stopWatching := context.AfterFunc(ctx, func() { _ = server.Close() }) // Serve reports what matters.
	defer stopWatching()

	if _, err := fmt.Fprintf(s.Out, "Heartwood is at http://%s/ (Ctrl+C stops it)\n", listener.Addr()); err != nil {
		return err
	}
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

// pageDir returns the folder to serve, after checking that it holds a page.
func (c *serveCommand) pageDir() (string, error) {
	if c.flags.NArg() > 1 {
		return "", fmt.Errorf("give one DIR, not %d", c.flags.NArg())
	}
	dir := cmp.Or(c.flags.Arg(0), defaultDir)
	if !holdsBuiltPage(dir) {
		return "", fmt.Errorf("there is no page in %s: run make build, and name its web folder", dir)
	}
	return dir, nil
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

// uncachedFiles serves a folder so that a rebuilt page shows at once.
func uncachedFiles(dir string) http.Handler {
	files := http.FileServer(http.Dir(dir))
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		files.ServeHTTP(w, r)
	})
}
