package errwire

import (
	"encoding"
	"encoding/json"
	"fmt"
	"log/slog"
	"reflect"
	"slices"
	"strings"
	"sync"
	"time"
)

const (
	maxPlainFields     = 32
	maxPlainCharacters = 1024
)

var secretWords = []string{"passw", "secret", "token", "key", "auth", "cookie", "credential", "url", "uri"}

// plainFields gives a foreign error's exported numbers, booleans and texts, less those that e holds already.
func plainFields(err error, e *ApplicationError) (context map[string]any) {
	value := reflect.Indirect(reflect.ValueOf(err))
	if value.Kind() != reflect.Struct {
		return nil
	}
	for _, f := range openFields(value.Type()) {
		member, nilEmbedded := value.FieldByIndexErr(f.Index)
		if nilEmbedded != nil || !member.CanInterface() {
			continue
		}
		plain := plainValue(member)
		text, isText := plain.(string)
		if plain == nil || isText && (f.Name == "Code" && text == e.Code || f.Name == "Message" && strings.Contains(e.Message, text)) {
			continue
		}
		if context == nil {
			context = map[string]any{}
		}
		if context[f.Name] = plain; len(context) == maxPlainFields {
			break
		}
	}
	return context
}

var openFieldsByType sync.Map

// openFields are the exported fields that neither their name nor their tag keeps out of a log.
func openFields(of reflect.Type) []reflect.StructField {
	if known, ok := openFieldsByType.Load(of); ok {
		return known.([]reflect.StructField)
	}
	fields := slices.DeleteFunc(reflect.VisibleFields(of), func(f reflect.StructField) bool {
		name := strings.ToLower(f.Name)
		return !f.IsExported() || f.Tag.Get("json") == "-" || name == "stack" ||
			slices.ContainsFunc(secretWords, func(word string) bool { return strings.Contains(name, word) })
	})
	openFieldsByType.Store(of, fields)
	return fields
}

// plainValue is nil for all but a number, a boolean and a text that is not empty.
func plainValue(value reflect.Value) any {
	switch {
	case value.Type() == reflect.TypeFor[time.Duration]():
		return value.Interface()
	case value.CanInt():
		return value.Int()
	case value.CanUint():
		return value.Uint()
	case value.CanFloat():
		return value.Float()
	case value.Kind() == reflect.Bool:
		return value.Bool()
	case value.Kind() != reflect.String || value.Len() == 0:
		return nil
	}
	switch value.Interface().(type) {
	case fmt.Stringer, slog.LogValuer, json.Marshaler, encoding.TextMarshaler:
		// A text that prints itself may do so to hide what it holds.
		return nil
	}
	text, count := value.String(), 0
	for at := range text {
		if count++; count > maxPlainCharacters {
			return text[:at]
		}
	}
	return text
}
