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

// InWorker reports whether this program runs in a Web Worker.
func InWorker() bool { return js.Global().Get("WorkerGlobalScope").Truthy() }

// Serve makes this program a worker, and does not return.
func Serve(do Doer) {
	send := func(reply Reply, data []byte) { Post(js.Global(), reply, Bytes(data)) }
	// web/worker.js calls the function with each job.
	js.Global().Call("serveWith", js.FuncOf(func(_ js.Value, args []js.Value) any {
		request, data := Open[Request](args[0])
		do.Do(request, data, send)
		return nil
	}))
	select {}
}

// Offer gives the page a question to ask of the annex at once, for an event that cannot wait for a worker.
func Offer(name string, answer func(text string) bool) {
	ask := js.FuncOf(func(_ js.Value, args []js.Value) any { return answer(args[0].String()) })
	js.Global().Get("heartwoodHost").Set(name, ask)
}
