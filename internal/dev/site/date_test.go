package site

import (
	"archive/zip"
	"os/exec"
	"strings"
	"testing"
	"time"
)

func TestTheZipIsDatedByTheCommitUnlessTheFolderHasChanged(t *testing.T) {
	committed := time.Date(2021, time.March, 4, 5, 6, 8, 0, time.UTC)
	t.Setenv("GIT_COMMITTER_DATE", committed.Format(time.RFC3339))
	dir := t.TempDir()
	must(t, write(dir, pageFile, "one"))
	for _, command := range []string{"init", "add .", "-c user.name=n -c user.email=e commit --no-gpg-sign -m m"} {
		must(t, exec.Command("git", append([]string{"-C", dir}, strings.Fields(command)...)...).Run())
	}
	zipped, err := zipFiles(map[string]string{pageFile: "one"}, releaseDate(dir))
	must(t, err)
	archive, err := zip.NewReader(strings.NewReader(zipped), int64(len(zipped)))
	must(t, err)
	if got := archive.File[0].Modified; !got.Equal(committed) {
		t.Errorf("the page is dated %v", got)
	}

	must(t, write(dir, pageFile, "two"))
	if got := releaseDate(dir); !got.After(committed) {
		t.Errorf("a changed site is dated %v", got)
	}
}
