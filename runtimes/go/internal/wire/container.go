package wire

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
)

// holder identifies a map, a slice or a pointer that the current value stands in.
type holder struct {
	of      reflect.Type
	address uintptr
	length  int
}

// Pointers add no level, so a chain of them needs a bound of its own.
const maxHolders = 4 * MaxValueLevels

func (w *Walk) container(value reflect.Value, level int) any {
	kind := value.Kind()
	if kind == reflect.Map || kind == reflect.Slice || kind == reflect.Pointer {
		current := holder{of: value.Type(), address: value.Pointer()}
		if kind == reflect.Slice {
			current.length = value.Len()
		}
		if slices.Contains(w.holders, current) {
			w.Cut = true
			return "[circular]"
		}
		w.holders = append(w.holders, current)
	}
	switch {
	case kind == reflect.Pointer && len(w.holders) <= maxHolders:
		return w.Value(value.Elem().Interface(), level)
	case kind == reflect.Pointer || level >= MaxValueLevels:
		w.Cut = true
		return "[truncated]"
	case kind == reflect.Map:
		return w.fromMap(value, level+1)
	case kind == reflect.Struct:
		return w.fromStruct(value, level+1)
	}
	list := make([]any, 0, min(value.Len(), 1024))
	for i := 0; i < value.Len() && w.Step(); i++ {
		list = append(list, w.Value(value.Index(i).Interface(), level+1))
	}
	return list
}

func (w *Walk) fromMap(value reflect.Value, level int) Object {
	object := make(Object, min(value.Len(), 1024))
	if plain, ok := value.Interface().(map[string]any); ok {
		for key, item := range plain {
			if !w.put(object, key, item, level) {
				break
			}
		}
		return object
	}
	for entries := value.MapRange(); entries.Next(); {
		if !w.put(object, fmt.Sprint(entries.Key().Interface()), entries.Value().Interface(), level) {
			break
		}
	}
	return object
}

// fromStruct follows the tags of encoding/json, which itself gives up on a whole value for one NaN or cycle.
func (w *Walk) fromStruct(value reflect.Value, level int) Object {
	object := Object{}
	// The fields of an embedded struct follow it, and are passed over where its tag hides or names it.
	var tagged []int
	for _, field := range reflect.VisibleFields(value.Type()) {
		if tagged != nil && len(field.Index) > len(tagged) && slices.Equal(field.Index[:len(tagged)], tagged) {
			continue
		}
		tag := field.Tag.Get("json")
		name, flags, _ := strings.Cut(tag, ",")
		if name != "" {
			tagged = field.Index
		} else if name = field.Name; field.Anonymous && isStruct(field.Type) {
			continue
		}
		item, err := value.FieldByIndexErr(field.Index)
		if err != nil || tag == "-" || !item.CanInterface() || isOmitted(item, flags) || isSensitive(field) {
			continue
		}
		if !w.put(object, name, item.Interface(), level) {
			break
		}
	}
	return object
}

// isSensitive is for a generated struct that stands where no catalog declares it, as in the context. No mark covers it there.
func isSensitive(field reflect.StructField) bool {
	return strings.HasSuffix(field.Tag.Get("errwire"), ",sensitive")
}

func isStruct(of reflect.Type) bool {
	return of.Kind() == reflect.Struct || of.Kind() == reflect.Pointer && of.Elem().Kind() == reflect.Struct
}

func isOmitted(item reflect.Value, flags string) bool {
	omitsEmpty := strings.Contains(flags, "omitempty") && item.Kind() != reflect.Struct
	if omitsEmpty && (item.Kind() == reflect.Slice || item.Kind() == reflect.Map) {
		return item.Len() == 0
	}
	return (omitsEmpty || strings.Contains(flags, "omitzero")) && item.IsZero()
}

func (w *Walk) put(object Object, key string, item any, level int) (more bool) {
	if !w.Step() {
		return false
	}
	if hasForm(reflect.ValueOf(item).Kind()) {
		object[w.Text(key)] = w.Value(item, level)
	}
	return true
}
