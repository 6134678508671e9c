// Package foreign reads errors in formats that are not errwire's. Each reader gives the members of a description,
// which the core then checks and completes.
package foreign

import (
	"maps"
	"strings"

	"errwire/internal/wire"
)

// unread holds the members of an object that no reader has taken yet.
type unread struct {
	rest wire.Object
	// keys holds each key by its plain name, since formats differ in letter case and separators.
	keys map[string]string
}

func unreadOf(value any) unread {
	object, _ := value.(wire.Object)
	u := unread{maps.Clone(object), map[string]string{}}
	for _, key := range wire.SortedKeys(nil, object) {
		u.keys[plainName(key)] = key
	}
	return u
}

var separators = strings.NewReplacer("_", "", "-", "")

func plainName(key string) string {
	return separators.Replace(strings.ToLower(key))
}

// take removes the first of the named members that read accepts, and gives what read made of it.
func take[T any](u unread, read func(any) (T, bool), names ...string) (taken T, found bool) {
	for _, name := range names {
		if key, present := u.keys[name]; present {
			if value, ok := read(u.rest[key]); ok {
				delete(u.rest, key)
				return value, true
			}
		}
	}
	return taken, false
}

func is[T any](value any) (T, bool) {
	typed, ok := value.(T)
	return typed, ok
}

func (u unread) text(names ...string) string {
	text, _ := take(u, func(value any) (string, bool) {
		text, _ := value.(string)
		return text, text != ""
	}, names...)
	return text
}

// identifier is for codes and IDs, which are numbers in many formats.
func (u unread) identifier(names ...string) string {
	if text := u.text(names...); text != "" {
		return text
	}
	if number, found := take(u, is[float64], names...); found {
		return numberText(number)
	}
	return ""
}

func numberText(number float64) string {
	return wire.Render("{number}", wire.Object{"number": wire.Number(number)})
}

func (u unread) list(names ...string) []any {
	list, _ := take(u, is[[]any], names...)
	return list
}

func (u unread) object(names ...string) wire.Object {
	object, _ := take(u, is[wire.Object], names...)
	return object
}

// Fill sets a member that the description lacks.
func Fill(source wire.Object, key string, value any) {
	if source[key] == nil || source[key] == "" {
		source[key] = value
	}
}

// CorrelationID is the ID, unless it is the zeros of a tracer that is switched off.
func CorrelationID(id string) string {
	if strings.Trim(id, "0") == "" || strings.HasPrefix(id, "00-"+strings.Repeat("0", 32)+"-") {
		return ""
	}
	return id
}
