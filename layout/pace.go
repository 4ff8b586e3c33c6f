package layout

const visitsPerPause = 1 << 14

// A pace lets a thread that has other things to do do them during a layout.
type pace struct {
	pause  func() // or nil
	visits int    // to vertices, since the last pause
}

// visited follows a pass over some vertices, and pauses if there have been many.
func (p *pace) visited(vertices int) {
	p.visits += vertices
	if p.visits >= visitsPerPause && p.pause != nil {
		p.visits = 0
		p.pause()
	}
}
