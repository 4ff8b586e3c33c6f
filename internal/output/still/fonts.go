package still

import (
	"encoding/base64"
	"fmt"

	"heartwood/internal/text/typeset"
)

// FontRules returns CSS that holds the bundled font, under the name that a figure's SVG asks for first.
// In another font, text would not fit the room that was measured for it.
func FontRules() string { return fontRule("normal", false) + fontRule("bold", true) }

func fontRule(weight string, bold bool) string {
	const rule = "@font-face{font-family:Heartwood;font-weight:%s;src:url(data:font/ttf;base64,%s)}\n"
	return fmt.Sprintf(rule, weight, base64.StdEncoding.EncodeToString(typeset.File(bold)))
}
