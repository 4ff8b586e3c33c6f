//go:build browsers && linux

package browsers

import (
	"encoding/json"
	"math"
)

// What a person does to a tab: with the mouse and keys, and with files.

// WebDriver's names for keys.
const (
	keyTab    = "\ue004"
	keyEnter  = "\ue006"
	keyEscape = "\ue00c"
	keyEnd    = "\ue010"
	keyHome   = "\ue011"
	keyLeft   = "\ue012"
	keyRight  = "\ue014"
)

var (
	buttonDown = object{"type": "pointerDown", "button": 0}
	buttonUp   = object{"type": "pointerUp", "button": 0}
)

func moveTo(p point) object {
	return object{"type": "pointerMove", "x": math.Round(p.X), "y": math.Round(p.Y), "duration": 0}
}

func (b *tab) useMouse(actions ...object) {
	b.t.Helper()
	mouse := object{"type": "pointer", "id": "mouse", "parameters": object{"pointerType": "mouse"}, "actions": actions}
	b.send(performActions, object{"actions": []object{mouse}})
}

func (b *tab) clickAt(p point) {
	b.t.Helper()
	b.useMouse(moveTo(p), buttonDown, buttonUp)
}

func (b *tab) drag(from, to point) {
	b.t.Helper()
	halfway := point{(from.X + to.X) / 2, (from.Y + to.Y) / 2}
	b.useMouse(moveTo(from), buttonDown, moveTo(halfway), moveTo(to), buttonUp)
}

// centreOf returns the middle of an element, once it is shown.
func (b *tab) centreOf(selector string) point {
	b.t.Helper()
	b.until(element(selector) + "?.checkVisibility()")
	box := evaluate[struct{ X, Y, Width, Height float64 }](b, element(selector)+".getBoundingClientRect().toJSON()")
	return point{box.X + box.Width/2, box.Y + box.Height/2}
}

func (b *tab) click(selector string) {
	b.t.Helper()
	b.clickAt(b.centreOf(selector))
}

// press types each character of keys in turn.
func (b *tab) press(keys string) {
	b.t.Helper()
	var actions []object
	for _, key := range keys {
		actions = append(actions,
			object{"type": "keyDown", "value": string(key)},
			object{"type": "keyUp", "value": string(key)})
	}
	b.send(performActions, object{"actions": []object{{"type": "key", "id": "keyboard", "actions": actions}}})
}

// chooseFile gives a file to the page's file input, as the system's dialog would.
func (b *tab) chooseFile(name, text string) {
	b.t.Helper()
	const webDriverElement = "element-6066-11e4-a52e-4f735466cecf"
	var found map[string]string
	must(b.t, json.Unmarshal(b.send(findElement, object{"using": "css selector", "value": "#file"}), &found))
	b.send(sendKeys, object{"id": found[webDriverElement], "text": b.desktop.write(name, text)})
}

// export chooses an entry of the Export menu, and returns the file. It is caught at the link that would save it,
// since MiniBrowser asks where to in a dialog that WebDriver cannot reach.
func (b *tab) export(kind string) string {
	b.t.Helper()
	b.run(`window.saved = null;
		HTMLAnchorElement.prototype.click = function () { window.saved = fetch(this.href).then((r) => r.text()); };`)
	b.click("#export summary")
	b.click("#export-list [value=" + kind + "]")
	b.until(`window.saved || ` + element("#notice") + `.checkVisibility()`)
	if !evaluate[bool](b, `Boolean(window.saved)`) {
		b.t.Fatalf("nothing was saved, and the page says: %s", evaluate[string](b, element("#notice")+".innerText"))
	}
	return evaluate[string](b, `window.saved`)
}
