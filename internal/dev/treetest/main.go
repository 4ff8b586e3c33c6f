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
	setFlag("rapid.seed", "1")
	setFlag("rapid.checks", strconv.Itoa(checks))
	setFlag("rapid.nofailfile", "true")
	os.Exit(m.Run())
}

func setFlag(name, value string) {
	if err := flag.Set(name, value); err != nil {
		panic(err)
	}
}
