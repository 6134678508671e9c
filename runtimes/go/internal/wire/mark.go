package wire

import (
	"maps"
	"slices"
	"strings"
)

const (
	// Redacted stands in for a sensitive value.
	Redacted = "[redacted]"
	// CarriedMark is the detail that holds the mark in a format with no member for it.
	CarriedMark = "errwire-sensitive"
	// Masking takes a pass over the details for each path.
	maxPaths = 256
)

// readMark takes the mark out of the unknown members and the details. A malformed one covers every detail.
func (m *Members) readMark() {
	stated := m.Extensions["sensitive"]
	carried, isCarried := m.Details[CarriedMark]
	delete(m.Extensions, "sensitive")
	if stated == nil && !isCarried {
		return
	}
	paths, ok := listOf(stated, as[string])
	ok = ok || stated == nil
	if isCarried {
		delete(m.Details, CarriedMark)
		text, _ := carried.(string)
		paths = append(paths, strings.SplitN(text, ",", maxPaths+1)...)
	}
	if !ok || len(paths) > maxPaths || slices.ContainsFunc(paths, isNoPath) {
		paths = []string{"*"}
	}
	m.Sensitive = JoinMarks(nil, paths)
}

func isNoPath(path string) bool {
	for step := range strings.SplitSeq(path, ".") {
		if step != "*" && (step == "" || strings.ContainsFunc(step, func(c rune) bool { return !isNameCharacter(c) })) {
			return true
		}
	}
	return false
}

// JoinMarks gives the first mark, with the paths of the second that it lacks. It changes neither.
func JoinMarks(first, second []string) []string {
	joined := slices.Clip(first)
	for _, path := range second {
		if !slices.Contains(joined, path) {
			joined = append(joined, path)
		}
	}
	return joined
}

// Unknown gives the members that the binary form has no field for, which the mark is among.
func (d *Description) Unknown() Object {
	if len(d.Sensitive) == 0 {
		return d.Extensions
	}
	paths := make([]any, len(d.Sensitive))
	for i, path := range d.Sensitive {
		paths[i] = path
	}
	return with(maps.Clone(d.Extensions), "sensitive", paths)
}

// Mask replaces the sensitive values of a fresh description and of its causes, in place.
func (d *Description) Mask() *Description {
	for _, path := range d.Sensitive {
		maskPath(d.Details, strings.Split(path, "."))
	}
	if _, present := d.Context["malformed_details"]; present && len(d.Sensitive) > 0 {
		d.Context["malformed_details"] = Redacted
	}
	for _, cause := range d.Causes {
		cause.Mask()
	}
	return d
}

func maskPath(value any, steps []string) any {
	object, isObject := value.(Object)
	list, isList := value.([]any)
	switch {
	case len(steps) == 0:
		return Redacted
	case isList && steps[0] == "*":
		for i, item := range list {
			list[i] = maskPath(item, steps[1:])
		}
	case isObject && steps[0] == "*":
		for key, item := range object {
			object[key] = maskPath(item, steps[1:])
		}
	case isObject:
		if item, present := object[steps[0]]; present {
			object[steps[0]] = maskPath(item, steps[1:])
		}
	default:
		// A path that cannot be followed may still lead somewhere, as into the JSON text of a record.
		return Redacted
	}
	return value
}
