//go:build browsers && linux

package browsers

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
)

// firefox speaks Marionette, which is WebDriver as Firefox itself takes it, so no geckodriver is needed.
// A message is its length, a colon, and JSON.
type firefox struct {
	connection net.Conn
	replies    *bufio.Reader
	lastID     int
}

func startFirefox(d *desktop, proxy *net.TCPAddr) session {
	program, err := exec.LookPath("firefox-esr")
	if err != nil {
		program = "firefox"
	}
	port := freePort(d.t)
	profile := filepath.Dir(d.write("profile/user.js", firefoxPreferences(port, proxy)))
	d.run(program, "--marionette", "--no-remote", "--profile", profile)

	f := &firefox{}
	await(d.t, func() (err error) {
		f.connection, err = net.Dial("tcp", fmt.Sprint("127.0.0.1:", port))
		return err
	})
	d.t.Cleanup(func() { _ = f.connection.Close() })
	f.replies = bufio.NewReader(f.connection)
	var greeting object
	must(d.t, f.receive(&greeting))
	_, err = f.send(command{marionette: "WebDriver:NewSession"}, object{})
	must(d.t, err)
	return f
}

func firefoxPreferences(marionettePort int, proxy *net.TCPAddr) string {
	preferences := object{
		"marionette.port":     marionettePort,
		"webgl.force-enabled": true, // even in software

		// Marionette turns off more of this kind, but only once Firefox has started.
		"app.normandy.enabled":                       false,
		"app.update.disabledForTesting":              true,
		"browser.newtabpage.enabled":                 false,
		"browser.region.network.url":                 "",
		"browser.safebrowsing.malware.enabled":       false,
		"browser.safebrowsing.phishing.enabled":      false,
		"browser.startup.homepage_override.mstone":   "ignore",
		"browser.startup.page":                       0,
		"datareporting.healthreport.uploadEnabled":   false,
		"datareporting.policy.dataSubmissionEnabled": false,
		"datareporting.usage.uploadEnabled":          false,
		"dom.push.connection.enabled":                false,
		"extensions.update.enabled":                  false,
		"media.gmp-manager.updateEnabled":            false,
		"network.captive-portal-service.enabled":     false,
		"network.connectivity-service.enabled":       false,

		// What has no switch ends at the proxy, and no name is looked up.
		"network.dns.disabled":          true,
		"network.proxy.allow_bypass":    false,
		"network.proxy.failover_direct": false,
		"network.proxy.http":            proxy.IP.String(),
		"network.proxy.http_port":       proxy.Port,
		"network.proxy.ssl":             proxy.IP.String(),
		"network.proxy.ssl_port":        proxy.Port,
		"network.proxy.type":            1, // as set here
		"network.trr.mode":              5, // no DNS over HTTPS
	}
	var script strings.Builder
	for name, value := range preferences {
		fmt.Fprintf(&script, "user_pref(%q, %#v);\n", name, value)
	}
	return script.String()
}

func (f *firefox) send(c command, parameters object) (json.RawMessage, error) {
	const request = 0
	if c == takeScreenshot {
		parameters = object{"full": false} // the viewport, as in WebDriver
	}
	f.lastID++
	message, err := json.Marshal([]any{request, f.lastID, c.marionette, parameters})
	if err != nil {
		return nil, err
	}
	if _, err := fmt.Fprintf(f.connection, "%d:%s", len(message), message); err != nil {
		return nil, err
	}

	var (
		kind, id int
		failure  *struct{ Error, Message string }
		result   struct{ Value json.RawMessage }
	)
	if err := f.receive(&[]any{&kind, &id, &failure, &result}); err != nil {
		return nil, err
	}
	if failure != nil {
		return nil, fmt.Errorf("%s: %s: %s", c.marionette, failure.Error, failure.Message)
	}
	return result.Value, nil
}

func (f *firefox) receive(into any) error {
	if err := f.connection.SetReadDeadline(time.Now().Add(patience)); err != nil {
		return err
	}
	var length int
	if _, err := fmt.Fscanf(f.replies, "%d:", &length); err != nil {
		return err
	}
	message := make([]byte, length)
	if _, err := io.ReadFull(f.replies, message); err != nil {
		return err
	}
	return json.Unmarshal(message, into)
}
