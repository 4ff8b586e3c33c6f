// Command site makes the files that are published, from the compiled program and the source in web.
package main

import (
	"fmt"
	"os"

	"heartwood/internal/dev/site"
)

func main() {
	if err := site.Run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "site:", err)
		os.Exit(1)
	}
}
