// Command api compares what the public packages export with the record of what was released, or renews that record.
package main

import (
	"fmt"
	"os"

	"heartwood/internal/dev/api"
)

func main() {
	if err := api.Run(os.Args[1:]); err != nil {
		fmt.Fprintln(os.Stderr, "api:", err)
		os.Exit(1)
	}
}
