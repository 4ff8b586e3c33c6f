//go:build js

package job

import (
	"encoding/json"
	"syscall/js"

	"heartwood/internal/text/typeset"
)

// Bytes copies bytes to a Uint8Array.
func Bytes(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// Post sends a header and a Uint8Array to the other side.
func Post[Header Request | Reply](to js.Value, header Header, data js.Value) {
	text, err := json.Marshal(header)
	if err != nil {
		panic(err) // the engine refuses the infinite numbers that JSON cannot hold
	}
	to.Call("postMessage", map[string]any{"header": string(text), "data": data})
}

// Open reads what Post sent.
func Open[Header Request | Reply](message js.Value) (header Header, data []byte) {
	if err := json.Unmarshal([]byte(message.Get("header").String()), &header); err != nil {
		panic(err) // both sides come from one build
	}
	data = make([]byte, message.Get("data").Length())
	js.CopyBytesToGo(data, message.Get("data"))
	return header, data
}

// Serve makes this program a worker, and does not return.
func Serve() {
	typeset.MeasureForeign = measureOffscreen
	var worker Worker
	send := func(reply Reply, data []byte) { Post(js.Global(), reply, Bytes(data)) }
	// web/worker.js calls this with each message.
	js.Global().Set("work", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, data := Open[Request](args[0])
		worker.Do(request, data, send)
		return nil
	}))
	select {}
}
