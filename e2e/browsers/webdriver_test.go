//go:build browsers && linux

package browsers

import (
	"encoding/json"
	"testing"
	"time"
)

// patience only keeps a broken page or browser from hanging the run.
const patience = 2 * time.Minute

type object = map[string]any

// A command is one of WebDriver's. Both browsers take the same parameters, but each has its own name for it.
type command struct {
	marionette   string
	method, path string
}

var (
	navigate       = command{"WebDriver:Navigate", "POST", "/url"}
	refresh        = command{"WebDriver:Refresh", "POST", "/refresh"}
	setTimeouts    = command{"WebDriver:SetTimeouts", "POST", "/timeouts"}
	setWindowRect  = command{"WebDriver:SetWindowRect", "POST", "/window/rect"}
	executeScript  = command{"WebDriver:ExecuteScript", "POST", "/execute/sync"}
	performActions = command{"WebDriver:PerformActions", "POST", "/actions"}
	takeScreenshot = command{"WebDriver:TakeScreenshot", "GET", "/screenshot"}
	findElement    = command{"WebDriver:FindElement", "POST", "/element"}
	sendKeys       = command{"WebDriver:ElementSendKeys", "POST", "/element/{id}/value"}
)

// A session is a running browser. It answers a command with a value in JSON.
type session interface {
	send(c command, parameters object) (json.RawMessage, error)
}

// await tries something until it succeeds, and fails with its last error if it never does.
func await(t *testing.T, try func() error) {
	t.Helper()
	deadline := time.Now().Add(patience)
	for err := try(); err != nil; err = try() {
		if time.Now().After(deadline) {
			t.Fatal(err)
		}
		time.Sleep(time.Second / 20)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
