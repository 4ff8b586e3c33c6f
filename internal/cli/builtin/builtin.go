// Package builtin holds the page inside the command. Make puts the site's zip into this folder before it builds that.
package builtin

import (
	"archive/zip"
	"bytes"
	"embed"
	"errors"
	"io/fs"
)

// The pattern also matches this file, so that the package builds before there is a zip.
//
//go:embed *
var folder embed.FS

// Page returns the files of the site.
func Page() (fs.FS, error) {
	zipped, err := folder.ReadFile("site.zip")
	if err != nil {
		return nil, errors.New("this program was built without the page: build it with make build or make install")
	}
	return zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))
}
