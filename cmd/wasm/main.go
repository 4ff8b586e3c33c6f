//go:build js

// Command wasm is the page.
package main

import "heartwood/internal/page"

func main() { page.Run() }
