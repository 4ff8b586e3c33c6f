//go:build !js

package e2e

import (
	"net/http/httptest"
	"testing"

	"github.com/go-rod/rod/lib/proto"
)

// noteArrivals keeps the times at which the first picture is shown and the canvas takes over.
const noteArrivals = `{
	window.arrivals = {};
	new MutationObserver(() => {
		if (document.getElementById("loading")?.hidden) arrivals.picture ??= performance.now();
		if (document.documentElement.dataset.canvas === "painted") arrivals.canvas ??= performance.now();
	}).observe(document, { subtree: true, attributeFilter: ["hidden", "data-canvas"] });
}`

// arrive opens an address, and returns the seconds until the first picture and until the canvas.
func (b *tab) arrive(address string) (picture, canvas float64) {
	b.revisit(address)
	seconds := func(name string) float64 {
		return b.MustEval(`name => arrivals[name]`, name).Num() / millisecondsPerSecond
	}
	return seconds("picture"), seconds("canvas")
}

func BenchmarkArrival(b *testing.B) {
	const visits = 3
	host := hostOfZip(b, "../dist/heartwood-site.zip")
	server := httptest.NewServer(host)
	defer server.Close()
	address := server.URL + "/a/b/" + lessonFragment(b, 12)

	heading("Mbit/s", "round trip ms", "first picture s", "canvas s", "second visit: picture s", "canvas s", "MB")
	for _, network := range []struct{ megabits, roundTrip float64 }{{9, 60}, {1.6, 150}} {
		var times [4][]float64
		var megabytes float64
		for range visits {
			host.sent.Store(0)
			page := blankTab(b)
			page.MustEvalOnNewDocument(noteArrivals)
			page.must(proto.NetworkEnable{}.Call(page))
			page.must(proto.NetworkEmulateNetworkConditions{
				Latency:            network.roundTrip,
				DownloadThroughput: network.megabits * 1e6 / 8,
				UploadThroughput:   -1,
			}.Call(page))
			picture, canvas := page.arrive(address)
			page.untilStored()
			megabytes = float64(host.sent.Load()) / 1e6
			pictureAgain, canvasAgain := page.arrive(address)
			for i, seconds := range []float64{picture, canvas, pictureAgain, canvasAgain} {
				times[i] = append(times[i], seconds)
			}
			page.MustClose()
		}
		row(network.megabits, network.roundTrip, median(times[0]), median(times[1]), median(times[2]), median(times[3]),
			megabytes)
	}
}
