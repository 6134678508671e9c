package wire

import (
	"maps"
	"math"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"time"
)

// The patterns are compiled when a detail first needs them, so that importing errwire costs nothing.
var (
	numberPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^(NaN|-?Infinity|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?)$`)
	})
	decimalPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^-?(0|[1-9]\d*)(\.\d+)?$`)
	})
	timestampPattern = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^\d{4}-\d\d-\d\d[Tt]\d\d:\d\d:\d\d(\.\d+)?([Zz]|[+-]([01]\d|2[0-3]):[0-5]\d)$`)
	})
)

// FitFields reads an object's declared fields by their types, and keeps its other keys. It fails where one does not fit.
func FitFields(fields []Field, object Object, foreign bool) (Object, bool) {
	fitted := maps.Clone(object)
	for _, f := range fields {
		value, present := object[f.Name]
		if f.Optional && value == nil {
			delete(fitted, f.Name)
			continue
		}
		value, ok := fit(f.Type, value, foreign)
		if !ok || !present {
			return nil, false
		}
		fitted[f.Name] = value
	}
	return fitted, true
}

// fit reads a value in wire form as a declared type, and gives it as errwire would have written it.
// A foreign value came by a carrier that may hold only strings.
func fit(declared *Type, value any, foreign bool) (fitted any, ok bool) {
	text, isText := value.(string)
	switch declared.Kind {
	case "string":
		return value, isText
	case "boolean":
		// The length keeps out the letters that only Unicode folds into these words.
		if word := strings.ToLower(text); len(word) == len(text) && (word == "true" || word == "false") {
			return word == "true", true
		}
		_, ok = value.(bool)
		return value, ok
	case "number":
		if isText && numberPattern().MatchString(text) {
			number, _ := strconv.ParseFloat(text, 64)
			return Number(number), true
		}
		_, ok = value.(float64)
		return value, ok
	case "integer":
		whole, ok := readWhole(value)
		return float64(whole), ok && whole <= MaxInteger && whole >= -MaxInteger
	case "int64":
		whole, ok := readWhole(value)
		return strconv.FormatInt(whole, 10), ok
	case "decimal":
		if isText {
			return value, decimalPattern().MatchString(text)
		}
		whole, ok := readWhole(value)
		return strconv.FormatInt(whole, 10), ok
	case "timestamp":
		moment, err := time.Parse(time.RFC3339, strings.ToUpper(text))
		fitted = Timestamp(moment)
		return fitted, err == nil && fitted != nil && timestampPattern().MatchString(text)
	case "json":
		if foreign && isText {
			parsed, ok := readJSON(text)
			if _, again := parsed.(string); ok && !again {
				return parsed, true
			}
		}
		return value, true
	}
	if isText {
		value, _ = readJSON(text)
	}
	return fitHolder(declared, value)
}

// fitHolder reads a list, a map or a record. What these hold stands in JSON of their own, so a string there is a string.
func fitHolder(declared *Type, value any) (any, bool) {
	if declared.Kind == "list" {
		return listOf(value, func(item any) (any, bool) { return fit(declared.Item, item, false) })
	}
	object, ok := value.(Object)
	if !ok {
		return nil, false
	}
	if declared.Kind == "record" {
		return FitFields(declared.Fields, object, false)
	}
	fitted := make(Object, len(object))
	for key, item := range object {
		if fitted[key], ok = fit(declared.Item, item, false); !ok {
			return nil, false
		}
	}
	return fitted, true
}

func readWhole(value any) (int64, bool) {
	if number, ok := value.(float64); ok {
		return int64(number), number == math.Trunc(number) && math.Abs(number) <= MaxInteger
	}
	text, _ := value.(string)
	whole, err := strconv.ParseInt(text, 10, 64)
	return whole, err == nil && text[0] != '+'
}

func readJSON(text string) (any, bool) {
	if value, ok := Parse(text); ok {
		if value, ok = Settle(value, 1); ok {
			return value, true
		}
	}
	return nil, false
}
