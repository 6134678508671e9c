package errwire

import (
	"runtime"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// stack is captured as program counters, which is cheap, and printed only if somebody asks, once.
type stack struct {
	counters []uintptr
	print    sync.Once
	text     string
}

// captureStack starts at its caller, less so many frames.
func captureStack(skip int) *stack {
	var counters [48]uintptr
	return &stack{counters: slices.Clone(counters[:runtime.Callers(skip+2, counters[:])])}
}

func (s *stack) String() string {
	s.print.Do(func() {
		if len(s.counters) == 0 {
			return
		}
		var text strings.Builder
		for frames, more := runtime.CallersFrames(s.counters), true; more; {
			var frame runtime.Frame
			if frame, more = frames.Next(); frame.Function != "runtime.goexit" && frame.Function != "runtime.main" {
				text.WriteString(frame.Function + "\n\t" + frame.File + ":" + strconv.Itoa(frame.Line) + "\n")
			}
		}
		s.text = text.String()
	})
	return s.text
}
