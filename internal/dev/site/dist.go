package site

import (
	"archive/zip"
	"encoding/base64"
	"html"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"time"
)

// What make dist writes.
const (
	zipFile    = "heartwood-site.zip"
	singleFile = "heartwood.html"
)

// noticesLink gives way to the notices themselves in the single file.
var noticesLink = regexp.MustCompile(`<a href="` + noticesFile + `".*?</a>`)

// pack bundles a built site twice: as a zip whose page holds all styles and scripts, and as that page alone
// with the programs inside it too.
func pack(webDir, distDir string, date time.Time) error {
	built, err := builtPrograms(webDir)
	if err != nil {
		return err
	}
	files, err := inlinedSite(webDir, built)
	if err != nil {
		return err
	}
	zipped, err := zipFiles(files, date)
	if err != nil {
		return err
	}
	notices := `<pre tabindex="0">` + html.EscapeString(files[noticesFile]) + "</pre>"
	single := noticesLink.ReplaceAllLiteralString(files[pageFile], notices)
	for _, name := range []string{built.page, built.annex} {
		asAddress := "data:application/octet-stream;base64," + base64.StdEncoding.EncodeToString([]byte(files[name]))
		single = strings.Replace(single, name, asAddress, 1)
	}

	if err := os.MkdirAll(distDir, folderMode); err != nil {
		return err
	}
	if err := write(distDir, zipFile, zipped); err != nil {
		return err
	}
	return write(distDir, singleFile, single)
}

// inlinedSite returns the files of the zip, by name.
func inlinedSite(dir string, built programs) (map[string]string, error) {
	page, err := assemblePage(dir, built, nil)
	if err != nil {
		return nil, err
	}
	worker, err := release{content: page, programs: built}.serviceWorker(dir)
	if err != nil {
		return nil, err
	}
	files := map[string]string{pageFile: page, offlineFile: worker}
	for _, name := range []string{noticesFile, built.page, built.annex} {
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
