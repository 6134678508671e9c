package validation

import (
	"reflect"
	"regexp"
	"strings"
)

// step is a field's name with its indexes and keys, such as Items[0].
var step = regexp.MustCompile(`([^.\[]+)((?:\[[^\]]*\])*)`)

// pathOf gives the path as the caller wrote it. Without the validated type, that is the validator's own, less the type's name.
func pathOf(failed fieldError, root reflect.Type) string {
	if root != nil {
		inStruct := strings.TrimPrefix(failed.StructNamespace(), root.Name()+".")
		if path, ok := translate(inStruct, root); ok {
			return path
		}
	}
	path := failed.Namespace()
	if first := step.FindString(path); (root == nil || root.Name() != "") && len(first) < len(path) {
		return path[len(first)+1:]
	}
	return path
}

func translate(inStruct string, at reflect.Type) (path string, ok bool) {
	for _, found := range step.FindAllStringSubmatch(inStruct, -1) {
		for at.Kind() == reflect.Pointer || at.Kind() == reflect.Slice || at.Kind() == reflect.Array || at.Kind() == reflect.Map {
			at = at.Elem()
		}
		if at.Kind() != reflect.Struct {
			return "", false
		}
		field, known := at.FieldByName(found[1])
		if !known {
			return "", false
		}
		if name := nameOf(field); name != "" {
			path += "." + name + found[2]
		}
		at = field.Type
	}
	return strings.TrimPrefix(path, "."), true
}

// nameOf is empty for an embedded struct, whose fields the caller writes among the others.
func nameOf(field reflect.StructField) string {
	for _, key := range []string{"json", "form", "query", "uri", "param", "header", "xml"} {
		if name, _, _ := strings.Cut(field.Tag.Get(key), ","); name != "" && name != "-" {
			return name
		}
	}
	if field.Anonymous {
		return ""
	}
	return field.Name
}
