package formattest

import (
	"os"
	"path/filepath"
	"testing"
)

// File returns the content of a file in the package's testdata.
func File(t testing.TB, name string) string {
	t.Helper()
	data, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}
