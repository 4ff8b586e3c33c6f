package site

import (
	"archive/zip"
	"encoding/base64"
	"io"
	"maps"
	"os"
	"slices"
	"strings"
	"time"
)

// What make dist writes.
const (
	zipFile    = "heartwood-site.zip"
	singleFile = "heartwood.html"
)

// pack bundles a built site twice: as a zip whose page holds all styles and scripts, and as that page alone
// with the program inside it too.
func pack(webDir, distDir string, date time.Time) error {
	program, err := builtProgram(webDir)
	if err != nil {
		return err
	}
	files, err := inlinedSite(webDir, program)
	if err != nil {
		return err
	}
	zipped, err := zipFiles(files, date)
	if err != nil {
		return err
	}
	programAsAddress := "data:application/gzip;base64," + base64.StdEncoding.EncodeToString([]byte(files[program]))
	single := strings.Replace(files[pageFile], program, programAsAddress, 1)

	if err := os.MkdirAll(distDir, folderMode); err != nil {
		return err
	}
	if err := write(distDir, zipFile, zipped); err != nil {
		return err
	}
	return write(distDir, singleFile, single)
}

// inlinedSite returns the files of the zip, by name.
func inlinedSite(dir, program string) (map[string]string, error) {
	page, err := assemblePage(dir, program, nil)
	if err != nil {
		return nil, err
	}
	worker, err := release{content: page, program: program}.serviceWorker(dir)
	if err != nil {
		return nil, err
	}
	files := map[string]string{pageFile: page, offlineFile: worker}
	for _, name := range []string{noticesFile, program} {
		files[name], err = read(dir, name)
		if err != nil {
			return nil, err
		}
	}
	return files, nil
}

// zipFiles dates the files, since a host that goes by dates would else tell browsers that a new page has not changed.
func zipFiles(files map[string]string, date time.Time) (string, error) {
	var zipped strings.Builder
	archive := zip.NewWriter(&zipped)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		entry, err := archive.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: date})
		if err != nil {
			return "", err
		}
		if _, err := io.WriteString(entry, files[name]); err != nil {
			return "", err
		}
	}
	if err := archive.Close(); err != nil {
		return "", err
	}
	return zipped.String(), nil
}
