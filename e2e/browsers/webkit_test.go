//go:build browsers && linux

package browsers

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net"
	"net/http"
	"strings"
)

// webKit speaks WebDriver over HTTP to WebKitWebDriver, which runs WebKitGTK's MiniBrowser.
type webKit struct {
	address string
}

func startWebKit(d *desktop, proxy *net.TCPAddr) session {
	port := freePort(d.t)
	d.run("WebKitWebDriver", fmt.Sprint("--port=", port))
	driver := webKit{fmt.Sprint("http://127.0.0.1:", port)}
	await(d.t, func() error {
		_, err := driver.send(command{method: "GET", path: "/status"}, nil)
		return err
	})

	wanted := object{"proxy": object{
		"proxyType": "manual",
		"httpProxy": proxy.String(),
		"sslProxy":  proxy.String(),
		"noProxy":   []string{"127.0.0.1"},
	}}
	newSession := command{method: "POST", path: "/session"}
	reply, err := driver.send(newSession, object{"capabilities": object{"alwaysMatch": wanted}})
	must(d.t, err)
	var created struct{ SessionID string }
	must(d.t, json.Unmarshal(reply, &created))
	return webKit{driver.address + "/session/" + created.SessionID}
}

func (w webKit) send(c command, parameters object) (json.RawMessage, error) {
	var body bytes.Buffer
	if parameters != nil {
		if err := json.NewEncoder(&body).Encode(parameters); err != nil {
			return nil, err
		}
	}
	element, _ := parameters["id"].(string)
	request, err := http.NewRequest(c.method, w.address+strings.Replace(c.path, "{id}", element, 1), &body)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: patience}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()

	var result struct{ Value json.RawMessage }
	if err := json.NewDecoder(response.Body).Decode(&result); err != nil {
		return nil, err
	}
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("%s: %s", c.path, result.Value)
	}
	return result.Value, nil
}
