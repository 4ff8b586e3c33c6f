//go:build !js

package e2e

import (
	"encoding/json"
	"strings"

	"github.com/go-rod/rod/lib/proto"
)

// A traceEvent is a mark or a task in Chromium's trace. Its times are in microseconds.
type traceEvent struct {
	Name      string  `json:"name"`
	Process   int     `json:"pid"`
	Thread    int     `json:"tid"`
	Start     float64 `json:"ts"`
	Clock     float64 `json:"dur"`
	Processor float64 `json:"tdur"` // without the waits for software WebGL, which has a process of its own
}

// A cost is what something took, in milliseconds.
type cost struct {
	clock     float64
	processor float64 // of the page's thread and its workers

	// The longest task of the page's thread, by either measure.
	stallByClock, stall float64
}

// costOf traces an action and what follows from it.
func (b *tab) costOf(action func()) (c cost) {
	const microsecondsPerMillisecond = 1000
	events := b.trace(func() {
		b.MustEval(`() => void performance.mark("action starts")`)
		action()
		b.MustEval(`() => void performance.mark("action ends")`)
	})
	marks := map[string]traceEvent{}
	for _, e := range events {
		marks[e.Name] = e
	}
	start, end := marks["action starts"], marks["action ends"]
	c.clock = (end.Start - start.Start) / microsecondsPerMillisecond
	for _, e := range events {
		isTask := e.Process == start.Process && strings.HasSuffix(e.Name, "ThreadControllerImpl::RunTask")
		if !isTask || e.Start < start.Start || e.Start > end.Start {
			continue
		}
		c.processor += e.Processor / microsecondsPerMillisecond
		if e.Thread == start.Thread {
			c.stall = max(c.stall, e.Processor/microsecondsPerMillisecond)
			c.stallByClock = max(c.stallByClock, e.Clock/microsecondsPerMillisecond)
		}
	}
	if c.stall == 0 {
		b.t.Fatal("the trace has no task of the page's thread")
	}
	return c
}

func (b *tab) trace(action func()) (events []traceEvent) {
	collect := func(collected *proto.TracingDataCollected) {
		var more []traceEvent
		text, err := json.Marshal(collected.Value)
		b.must(err)
		b.must(json.Unmarshal(text, &more))
		events = append(events, more...)
	}
	awaitEnd := b.EachEvent(collect, func(*proto.TracingTracingComplete) bool { return true })
	config := &proto.TracingTraceConfig{
		RecordMode:         proto.TracingTraceConfigRecordModeRecordAsMuchAsPossible,
		IncludedCategories: []string{"toplevel", "blink.user_timing"},
	}
	b.must(proto.TracingStart{TraceConfig: config}.Call(b))
	action()
	b.must(proto.TracingEnd{}.Call(b))
	awaitEnd()
	return events
}
