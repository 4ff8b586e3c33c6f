// Package measure says how wide text is in the bundled font.
//
// In a browser it asks the browser, which shapes the same font in the same way. The page can then lay out its first
// picture before package typeset, which is large, has arrived.
package measure
