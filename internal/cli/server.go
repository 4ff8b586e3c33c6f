package cli

// This file is the web server that the commands serve and open share.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"net"
	"net/http"
	"os"
	"time"

	"github.com/spf13/pflag"
)

const (
	localHost     = "127.0.0.1" // so that no other computer can connect
	defaultPort   = "8080"
	anyFreePort   = "0"
	headerTimeout = 10 * time.Second
)

type server struct {
	flags *pflag.FlagSet
	port  string
}

func defineServer(flags *pflag.FlagSet) *server {
	s := &server{flags: flags}
	port := cmp.Or(os.Getenv("PORT"), defaultPort)
	flags.StringVar(&s.port, "port", port, "the port, also read from PORT; 0 takes a free one")
	return s
}

func (s *server) portWasChosen() bool { return s.flags.Changed("port") || os.Getenv("PORT") != "" }

func (s *server) listen(ctx context.Context) (net.Listener, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", net.JoinHostPort(localHost, s.port))
	if err != nil {
		return nil, fmt.Errorf("%w (set PORT to use another port)", err)
	}
	return listener, nil
}

func addressOf(listener net.Listener) string { return "http://" + listener.Addr().String() + "/" }

func announce(s Streams, address string) error {
	return printLines(s.Out, "Heartwood is at "+address+" (Ctrl+C stops it)")
}

// serve answers until the context ends. Nothing may be cached, so that a rebuilt page shows at once.
func serve(ctx context.Context, listener net.Listener, page http.Handler) error {
	uncached := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		page.ServeHTTP(w, r)
	})
	server := &http.Server{Handler: uncached, ReadHeaderTimeout: headerTimeout}
	stopWatching := context.AfterFunc(ctx, func() { _ = server.Close() }) // Serve reports what matters.
	defer stopWatching()
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}
