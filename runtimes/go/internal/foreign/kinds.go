package foreign

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"errwire/internal/wire"
)

// What a rule can ask a value to be.
var (
	asString = ofType[string]
	asFlag   = ofType[bool]
	asObject = ofType[wire.Object]
	asList   = ofType[[]any]
)

func ofType[T any](value any, _ *head) any {
	_, fits := value.(T)
	return only(fits, value)
}

func only(fits bool, value any) any {
	if fits {
		return value
	}
	return nil
}

func asAnything(any, *head) any { return true }

func asValue(value any, _ *head) any { return value }

func asText(value any, _ *head) any {
	text, _ := value.(string)
	return only(text != "", value)
}

func asNumber(value any, _ *head) any {
	number, isNumber := value.(float64)
	return only(isNumber && !math.IsInf(number, 0), value)
}

// identifierOf is for codes and IDs, which are text here, and numbers in many other formats.
func identifierOf(value any) string {
	if number, isNumber := asNumber(value, nil).(float64); isNumber {
		return wire.Canonical(wire.Number(number))
	}
	text, _ := value.(string)
	return text
}

func asIdentifier(value any, _ *head) any {
	return asText(identifierOf(value), nil)
}

var hasWordBytes = matching(`[\w.:/#-]+`)

// asWord tells an identifier from a sentence.
func asWord(value any, _ *head) any {
	word, isWord := hasWordBytes(value, nil).(string)
	return only(isWord && !strings.EqualFold(word, "error"), value)
}

// asStatus also reads a string, which is how some formats write it.
func asStatus(value any, _ *head) any {
	status, _ := value.(float64)
	if text, _ := value.(string); len(text) == 3 {
		whole, _ := strconv.Atoi(text)
		status = float64(whole)
	}
	return only(status >= 400 && status < 600 && status == math.Trunc(status), status)
}

// asOwnStatus is a code that only repeats the response's status, and so identifies nothing.
func asOwnStatus(value any, h *head) any {
	status := asStatus(value, h)
	return only(status == float64(h.status) || !wire.IsErrorStatus(h.status), status)
}

func asMilliseconds(value any, _ *head) any {
	delay, isNumber := value.(float64)
	return only(isNumber && delay >= 0 && delay <= wire.MaxInteger, value)
}

func asDuration(value any, _ *head) any {
	text, _ := value.(string)
	delay, ok := parseDuration(text)
	return only(ok, delay)
}

// asDelay reads seconds, as in the header, or a Go duration.
func asDelay(value any, _ *head) any {
	if delay, ok := parseSeconds(identifierOf(value)); ok {
		return delay
	}
	return asDuration(identifierOf(value), nil)
}

// compiled puts the work off, so that a program which reads no error does not pay for it at its start.
func compiled(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}

// matching is a text that the pattern matches as a whole. It gives the pattern's group, if it has one.
func matching(pattern string) kind {
	whole := compiled("^(?:" + pattern + ")$")
	return func(value any, _ *head) any {
		if text, isText := value.(string); isText {
			if groups := whole().FindStringSubmatch(text); groups != nil {
				return groups[len(groups)-1]
			}
		}
		return nil
	}
}

func oneOf(table map[string]string) kind {
	return func(value any, _ *head) any { return asText(table[identifierOf(value)], nil) }
}

func equalTo(text string) kind {
	return func(value any, _ *head) any { return only(value == text, value) }
}

func withOnly(names []string) kind {
	return func(value any, _ *head) any {
		object, isObject := value.(wire.Object)
		for key := range object {
			if !slices.Contains(names, plainName(key)) {
				return nil
			}
		}
		return only(isObject, true)
	}
}
