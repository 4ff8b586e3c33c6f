package cli

import (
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

const defaultPort = "8080"

func defineServe(flags *pflag.FlagSet) func(context.Context, Streams) error {
	port := flags.String("port", cmp.Or(os.Getenv("PORT"), defaultPort), "the port, also read from PORT; 0 takes a free one")
	return func(ctx context.Context, s Streams) error {
		if flags.NArg() > 1 {
			return fmt.Errorf("give one DIR, not %d", flags.NArg())
		}
		dir := cmp.Or(flags.Arg(0), "web")
		if _, err := os.Stat(filepath.Join(dir, "index.html")); err != nil {
			return fmt.Errorf("there is no page in %s: run make build, and name its web folder", dir)
		}
		listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort("127.0.0.1", *port))
		if err != nil {
			return fmt.Errorf("%w (set PORT to use another port)", err)
		}
		files := http.FileServer(http.Dir(dir))
		server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
			// A rebuilt page must show at once.
			w.Header().Set("Cache-Control", "no-cache")
			files.ServeHTTP(w, r)
		})}
		defer context.AfterFunc(ctx, func() { _ = server.Close() })() // Serve reports what matters
		if _, err := fmt.Fprintf(s.Out, "Heartwood is at http://%s/ (Ctrl+C stops it)\n", listener.Addr()); err != nil {
			return err
		}
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			return err
		}
		return nil
	}
}
