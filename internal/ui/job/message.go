//go:build js

package job

import (
	"encoding/json"
	"syscall/js"
)

// Bytes copies bytes to a Uint8Array.
func Bytes(data []byte) js.Value {
	array := js.Global().Get("Uint8Array").New(len(data))
	js.CopyBytesToJS(array, data)
	return array
}

// BytesOf is the reverse of Bytes. It calls pause every few milliseconds, unless that is nil.
func BytesOf(array js.Value, pause func()) []byte {
	const bytesPerPause = 4 << 20
	data := make([]byte, array.Length())
	for at := 0; at < len(data); at += bytesPerPause {
		if pause != nil {
			pause()
		}
		js.CopyBytesToGo(data[at:], array.Call("subarray", at, at+bytesPerPause))
	}
	return data
}

// Text returns a header as it travels, beside a Uint8Array.
func Text[Header Request | Reply](header Header) string {
	text, err := json.Marshal(header)
	if err != nil {
		panic(err) // the engine refuses the infinite numbers that JSON cannot hold
	}
	return string(text)
}

// Open reads a message from the other side.
func Open[Header Request | Reply](message js.Value) (header Header, data js.Value) {
	if err := json.Unmarshal([]byte(message.Get("header").String()), &header); err != nil {
		panic(err) // both sides come from one build
	}
	return header, message.Get("data")
}

// InWorker reports whether this program runs in a Web Worker.
func InWorker() bool { return js.Global().Get("WorkerGlobalScope").Truthy() }

// Serve makes this program a worker, and does not return.
func Serve(do Doer) {
	send := func(reply Reply, data []byte) {
		array := Bytes(data)
		message := map[string]any{"header": Text(reply), "data": array}
		js.Global().Call("postMessage", message, []any{array.Get("buffer")})
	}
	// web/worker.js calls the function with each job.
	js.Global().Call("serveWith", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, data := Open[Request](args[0])
		do.Do(request, BytesOf(data, nil), send)
		return nil
	}))
	select {}
}

// Offer gives the page a question to ask of the annex at once, for an event that cannot wait for a worker.
func Offer(name string, answer func(text string) bool) {
	ask := js.FuncOf(func(_ js.Value, args []js.Value) any { return answer(args[0].String()) })
	js.Global().Get("heartwoodHost").Set(name, ask)
}
