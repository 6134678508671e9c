package validation

// What the framework's binding or validator gave is the caller's fault. The same error may as well come of a dependency's
// reply, and it must stay as it is, since services assert its type. So it is noted on the side, for as long as it lives.

import (
	"encoding/json"
	"encoding/xml"
	"reflect"
	"runtime"
	"strconv"
	"sync"
	"time"
	"weak"

	"errwire"
	"errwire/internal/boundary"
)

var noted sync.Map

// memoryOf identifies an error of a kind that is made anew for each failure, and is nil for any other.
func memoryOf(err error) *byte {
	value := reflect.ValueOf(err)
	switch err.(type) {
	case *json.SyntaxError, *json.UnmarshalTypeError, *xml.SyntaxError, *strconv.NumError, *time.ParseError:
	default:
		if value.Kind() != reflect.Slice || value.Len() == 0 || value.Type().Elem().Kind() != reflect.Interface {
			return nil
		}
	}
	return (*byte)(value.UnsafePointer())
}

func note(err error, violationsOf func(error) []errwire.Violation) {
	boundary.Holds(err, func(err error) bool {
		memory := memoryOf(err)
		if _, known := notedOf(err); memory != nil && !known {
			key := weak.Make(memory)
			noted.Store(key, violationsOf(err))
			runtime.AddCleanup(memory, func(key weak.Pointer[byte]) { noted.Delete(key) }, key)
		}
		return memory != nil
	})
}

func notedOf(err error) ([]errwire.Violation, bool) {
	known, ok := noted.Load(weak.Make(memoryOf(err)))
	violations, _ := known.([]errwire.Violation)
	return violations, ok
}

// NoteInvalid is for what a validator gave for a value, whose type holds the names that the caller knows. Validate is asked
// again for each item of a slice.
func NoteInvalid(err error, value any, validate func(any) error) {
	note(err, func(err error) []errwire.Violation { return ofValue(err, reflect.ValueOf(value), validate) })
}

// NoteUnbound is for what binding a request gave.
func NoteUnbound(err error) {
	note(err, func(err error) []errwire.Violation { return Violations(err, 400) })
}

// IsNoted reports whether the error holds one that was noted.
func IsNoted(err error) bool {
	return boundary.Holds(err, func(err error) bool {
		_, known := notedOf(err)
		return known
	})
}

var unboundBodies sync.Map

// keyOf is zero for a body without memory. One that was read has some, even where it is empty.
func keyOf(body []byte) (key weak.Pointer[byte]) {
	if cap(body) > 0 {
		key = weak.Make(&body[:1][0])
	}
	return key
}

// NoteUnboundBody is for what binding a body gave. That may be a sentinel, such as io.EOF, so the body is what is noted.
func NoteUnboundBody(body []byte, err error) {
	if key := keyOf(body); key.Value() != nil {
		// The text is held, since an error may hold the body and so keep it alive.
		unboundBodies.Store(key, err.Error())
		runtime.AddCleanup(&body[:1][0], func(key weak.Pointer[byte]) { unboundBodies.Delete(key) }, key)
	}
}

// ComesOfBody reports whether the error holds the one that binding the body last gave.
func ComesOfBody(body []byte, err error) bool {
	text, known := unboundBodies.Load(keyOf(body))
	return known && boundary.Holds(err, func(err error) bool { return err.Error() == text })
}
