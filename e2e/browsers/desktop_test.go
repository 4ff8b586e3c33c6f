//go:build browsers && linux

package browsers

import (
	"bufio"
	"net"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// A desktop is a display and a home folder that belong to one test.
type desktop struct {
	t       *testing.T
	home    string
	display string
}

func newDesktop(t *testing.T) *desktop {
	d := &desktop{t: t, home: t.TempDir()}
	announced, announce, err := os.Pipe()
	must(t, err)
	defer func() { _ = announced.Close() }()

	// Xvfb chooses a free display, and writes its number once it takes clients.
	server := exec.Command("Xvfb", "-displayfd", "3", "-nolisten", "tcp", "-screen", "0", "1400x1000x24")
	server.ExtraFiles = []*os.File{announce}
	d.start(server, syscall.SIGTERM) // so that it removes its socket
	must(t, announce.Close())
	number, err := bufio.NewReader(announced).ReadString('\n')
	if err != nil {
		t.Fatalf("Xvfb did not start: %v", err)
	}
	d.display = ":" + strings.TrimSpace(number)
	return d
}

// run starts a program that sees nothing of the user's own desktop, settings or proxy.
func (d *desktop) run(program string, args ...string) {
	command := exec.Command(program, args...)
	command.Env = []string{
		"PATH=" + os.Getenv("PATH"),
		"HOME=" + d.home,
		"XDG_RUNTIME_DIR=" + d.home,
		"DISPLAY=" + d.display,
		"LANG=C.UTF-8",
		"DBUS_SESSION_BUS_ADDRESS=disabled:", // a bus would start services that outlive the test
		"NO_AT_BRIDGE=1",
		"MOZ_CRASHREPORTER_DISABLE=1",
	}
	d.start(command, syscall.SIGKILL)
}

// start runs a command until the test ends, and then sends a signal to it and to all that it has started.
func (d *desktop) start(command *exec.Cmd, ending syscall.Signal) {
	log, err := os.CreateTemp(d.home, "log")
	must(d.t, err)
	command.Stdout, command.Stderr = log, log
	// An interrupted test runs no cleanup.
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true, Pdeathsig: syscall.SIGTERM}
	must(d.t, command.Start())
	d.t.Cleanup(func() {
		_ = syscall.Kill(-command.Process.Pid, ending)
		_ = command.Wait() // It reports the signal.
		must(d.t, log.Close())
		if output, _ := os.ReadFile(log.Name()); d.t.Failed() && len(output) > 0 {
			d.t.Logf("%s wrote:\n%s", command, output)
		}
	})
}

// write puts a file into the home folder, and returns its path.
func (d *desktop) write(name, text string) string {
	path := filepath.Join(d.home, name)
	must(d.t, os.MkdirAll(filepath.Dir(path), 0o700))
	must(d.t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

func freePort(t *testing.T) int {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	must(t, listener.Close())
	return listener.Addr().(*net.TCPAddr).Port
}
