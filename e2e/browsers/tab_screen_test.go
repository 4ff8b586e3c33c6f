//go:build browsers && linux

package browsers

import (
	"bytes"
	"encoding/json"
	"image"
	"image/color"
	"image/png"
	"os"
	"path/filepath"
)

// screenshot returns the viewport. It is also saved under the given name, for go test to keep if asked.
func (b *tab) screenshot(name string) image.Image {
	b.t.Helper()
	var file []byte
	must(b.t, json.Unmarshal(b.send(takeScreenshot, nil), &file))
	must(b.t, os.WriteFile(filepath.Join(b.t.ArtifactDir(), name+".png"), file, 0o600))
	screen, err := png.Decode(bytes.NewReader(file))
	must(b.t, err)
	return screen
}

// pixelsOf counts the pixels of a colour in a square about as large as a vertex.
func pixelsOf(screen image.Image, want color.NRGBA, centre point) (count int) {
	const reach = 12
	for y := int(centre.Y) - reach; y <= int(centre.Y)+reach; y++ {
		for x := int(centre.X) - reach; x <= int(centre.X)+reach; x++ {
			if color.NRGBAModel.Convert(screen.At(x, y)) == want {
				count++
			}
		}
	}
	return count
}
