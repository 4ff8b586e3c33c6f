package still

import (
	"encoding/base64"
	"fmt"

	"heartwood/internal/text/typeface"
)

// FontRules returns CSS that holds the bundled font, under the name that a figure's SVG asks for first.
// In another font, text would not fit the room that was measured for it.
func FontRules() string { return fontRule(false) + fontRule(true) }

func fontRule(bold bool) string {
	const rule = "@font-face{font-family:%s;font-weight:%s;src:url(data:font/ttf;base64,%s)}\n"
	file := base64.StdEncoding.EncodeToString(typeface.File(bold))
	return fmt.Sprintf(rule, typeface.Family, typeface.Weight(bold), file)
}
