package treetest

import (
	"flag"
	"os"
	"strconv"
	"testing"
)

// Main runs a package's tests with a fixed seed and the given number of cases for each property.
// The flags -rapid.seed and -rapid.checks still override both.
func Main(m *testing.M, checks int) {
	for name, value := range map[string]string{"rapid.seed": "1", "rapid.checks": strconv.Itoa(checks), "rapid.nofailfile": "true"} {
		if err := flag.Set(name, value); err != nil {
			panic(err)
		}
	}
	os.Exit(m.Run())
}
