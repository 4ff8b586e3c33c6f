package cli

import (
	"context"
	"crypto/rand"
	"fmt"
	"net/http"
	"os"
	"os/exec"
	"runtime"

	"github.com/spf13/pflag"
)

// openCommand is "heartwood open".
type openCommand struct {
	input  input
	server *server
}

func defineOpen(flags *pflag.FlagSet) action {
	c := &openCommand{input: defineInput(flags), server: defineServer(flags)}
	return c.run
}

// run serves the built-in page until the context ends, and has a browser open the file in it.
func (c *openCommand) run(ctx context.Context, s Streams) error {
	fragment, err := c.input.fragment(s)
	if err != nil {
		return err
	}
	page, err := builtInPage()
	if err != nil {
		return err
	}
	listener, err := c.server.listen(ctx)
	if err != nil && !c.server.portWasChosen() {
		c.server.port = anyFreePort // another file may be open
		listener, err = c.server.listen(ctx)
	}
	if err != nil {
		return err
	}

	routes := http.NewServeMux()
	routes.Handle("/", page)
	address := addressOf(listener) + "#" + fragment
	if len(fragment) > longestPrintedLink {
		// No other user of this computer, and no other site, can guess where the file is.
		path := "open-" + rand.Text()
		routes.Handle("/"+path, handOver(fragment))
		address = addressOf(listener) + path
	}
	if err := announce(s, address); err != nil {
		return err
	}
	if err := startBrowser(address); err != nil {
		_ = printLines(s.Err, "No browser could be started, so open that address yourself: "+err.Error())
	}
	return serve(ctx, listener, routes)
}

// longestPrintedLink is as much as a terminal, and a command line on any system, takes well.
const longestPrintedLink = 2000

// handOver gives the page a document of any size, in the history entry where the page itself keeps it.
func handOver(fragment string) http.Handler {
	const script = `<!doctype html><title>Heartwood</title>
<script>history.replaceState({ fragment: %q, draft: "" }, "", "./"); location.reload();</script>`
	return http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/html; charset=utf-8")
		// A fragment has only letters, digits, dots, dashes and underscores.
		_, _ = fmt.Fprintf(w, script, fragment) // The visitor may have left.
	})
}

// startBrowser starts the program that BROWSER names, or else the system's own choice.
func startBrowser(address string) error {
	var command *exec.Cmd
	switch chosen := os.Getenv("BROWSER"); {
	case chosen != "":
		command = exec.Command(chosen, address)
	case runtime.GOOS == "darwin":
		command = exec.Command("open", address)
	case runtime.GOOS == "windows":
		command = exec.Command("rundll32", "url.dll,FileProtocolHandler", address)
	default:
		command = exec.Command("xdg-open", address)
	}
	if err := command.Start(); err != nil {
		return err
	}
	go func() { _ = command.Wait() }() // A browser may outlive us, and its status is not ours.
	return nil
}
