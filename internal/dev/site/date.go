package site

import (
	"os/exec"
	"strconv"
	"strings"
	"time"
)

// releaseDate returns the time of the commit that a folder has checked out. If there is none, or the folder has
// changed since, it returns the present, so that another site never has the same date.
func releaseDate(dir string) time.Time {
	git := func(args ...string) (string, error) {
		output, err := exec.Command("git", append([]string{"-C", dir}, args...)...).Output()
		return strings.TrimSpace(string(output)), err
	}
	changes, err := git("status", "--porcelain", "--untracked-files=no")
	if err != nil || changes != "" {
		return time.Now().UTC()
	}
	committed, _ := git("log", "-1", "--format=%ct") // without a commit there is no number either
	seconds, err := strconv.ParseInt(committed, 10, 64)
	if err != nil {
		return time.Now().UTC()
	}
	return time.Unix(seconds, 0).UTC()
}
