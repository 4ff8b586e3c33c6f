//go:build !js

package e2e

import (
	"bufio"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// install runs make install, and returns the program. It is run in a folder that has no page.
func install(t *testing.T) string {
	prefix := t.TempDir()
	// Whatever make test has built must stay as the other tests find it.
	output, err := exec.Command("make", "-C", "..", "-o", "bin/heartwood", "install", "PREFIX="+prefix).CombinedOutput()
	if err != nil {
		t.Fatalf("%v: %s", err, output)
	}
	return filepath.Join(prefix, "bin", "heartwood")
}

// start runs a command that serves, and returns the address that it prints.
func start(t *testing.T, command *exec.Cmd) string {
	command.Dir = t.TempDir()
	out, err := command.StdoutPipe()
	must(t, err)
	must(t, command.Start())
	t.Cleanup(func() {
		_ = command.Process.Kill() // It serves for ever.
		_ = command.Wait()
	})
	line, err := bufio.NewReader(out).ReadString('\n')
	must(t, err)
	return regexp.MustCompile(`http\S+`).FindString(line)
}

func TestTheInstalledProgramHasThePageInside(t *testing.T) {
	program := install(t)
	b := openTab(t, start(t, exec.Command(program, "serve", "--port", "0")))
	b.drawEdgeFrom("q")

	version, err := exec.Command(program, "--version").Output()
	if err != nil || !regexp.MustCompile(`^heartwood \S+\n$`).Match(version) {
		t.Errorf("the version is %q (%v)", version, err)
	}
}

func TestOpenStartsABrowserOnAFileOfAnySize(t *testing.T) {
	program := install(t)
	b := blankTab(t)
	for _, edges := range []int{2, 2000} {
		var table strings.Builder
		for v := range edges {
			fmt.Fprintf(&table, "v%d v%d %d 1\n", v/2, v+1, v*v%997)
		}
		asked := filepath.Join(t.TempDir(), "asked")
		recorder := b.file("browser", "#!/bin/sh\nprintf %s \"$1\" > "+asked+".part && mv "+asked+".part "+asked+"\n")
		must(t, os.Chmod(recorder, 0o700))
		command := exec.Command(program, "open", b.file("tree.txt", table.String()), "--min", "2", "--port", "0")
		command.Env = append(os.Environ(), "BROWSER="+recorder)
		address := start(t, command)

		b.MustNavigate(address)
		b.awaitReadyThroughReload()
		got, _ := os.ReadFile(asked)
		if string(got) != address || len(b.state().Edges) != edges || b.text("#min") != "2" {
			t.Errorf("the browser got %q for %q, and shows %d of %d edges", got, address, len(b.state().Edges), edges)
		}
	}
}

// fenced returns the first block of a language in a page of the docs.
func fenced(t *testing.T, page, language string) string {
	text, err := os.ReadFile("../docs/" + page)
	must(t, err)
	_, rest, _ := strings.Cut(string(text), "```"+language+"\n")
	block, _, found := strings.Cut(rest, "```")
	if !found {
		t.Fatalf("%s has no block of %s", page, language)
	}
	return block
}

func TestAnotherModuleUsesTheEngineAsTheDocsSay(t *testing.T) {
	clone, err := filepath.Abs("..")
	must(t, err)
	parent := t.TempDir()
	must(t, os.Symlink(clone, filepath.Join(parent, "heartwood")))
	dir := filepath.Join(parent, "mine")
	must(t, os.Mkdir(dir, 0o700))
	must(t, os.WriteFile(filepath.Join(dir, "main.go"), []byte(fenced(t, "engine.md", "go")), 0o600))
	command := exec.Command("sh", "-ec", "go mod init mine 2>/dev/null\n"+fenced(t, "engine.md", "sh")+"go run .")
	command.Dir = dir
	if output, err := command.CombinedOutput(); err != nil || string(output) != fenced(t, "engine.md", "text") {
		t.Errorf("%v: %s", err, output)
	}
}
