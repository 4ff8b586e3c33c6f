package site

import (
	"errors"
	"regexp"
)

// The parts of index.html that change when it is assembled.
// Those that span lines start and end in the first column.
var (
	openingComment  = regexp.MustCompile(`(?ms)^<!--\r?$.*?^-->\s*`)
	bootstrap       = regexp.MustCompile(`(?ms)^<script id="bootstrap">.*?^</script>\s*`)
	releaseTemplate = regexp.MustCompile(`(?ms)^<template class="release">\s*(.*?)^</template>\s*`)
	fileTag         = regexp.MustCompile(styleSheetTag + "|" + scriptTag)
)

// The tags that refer to a file.
const (
	styleSheetTag = `<link rel="stylesheet" href="([^"]+)">`
	scriptTag     = `(<script[^>]*) src="([^"]+)"></script>`
)

// assemblePage returns the page as it runs: without the bootstrap, with its templates opened, and with its styles
// and scripts inlined. A file that is named in substitutes is not inlined, and its tag gives way to the text there.
func assemblePage(dir string, built programs, substitutes map[string]string) (string, error) {
	page, err := read(dir, pageFile)
	if err != nil {
		return "", err
	}
	page = openingComment.ReplaceAllString(page, "")
	page = bootstrap.ReplaceAllString(page, "")
	page = releaseTemplate.ReplaceAllString(page, "$1")
	page, err = inlineFiles(dir, page, substitutes)
	if err != nil {
		return "", err
	}
	return inlineStills(dir, built.fillIn(page))
}

// inlineFiles replaces each tag that refers to a style sheet or a script by one that holds it.
func inlineFiles(dir, page string, substitutes map[string]string) (string, error) {
	var unread error
	page = fileTag.ReplaceAllStringFunc(page, func(tag string) string {
		groups := fileTag.FindStringSubmatch(tag)
		styleSheet := groups[1]
		scriptOpening := groups[2]
		name := styleSheet + groups[3] // one of the two is empty
		if substitute, found := substitutes[name]; found {
			return substitute
		}
		text, err := read(dir, name)
		unread = errors.Join(unread, err)
		if styleSheet != "" {
			return "<style>\n" + text + "</style>"
		}
		return scriptOpening + ">\n" + text + "</script>"
	})
	return page, unread
}
