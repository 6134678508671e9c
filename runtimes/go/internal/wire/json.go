package wire

import "strconv"

// Writer appends a description in one format.
type Writer func(out []byte, d *Description) []byte

// AppendJSON is the [Writer] of the native JSON form.
func AppendJSON(out []byte, d *Description) []byte {
	out = append(out, '{')
	d.EachText(func(name, text string) { out = appendString(appendName(out, name), text) })
	out = strconv.AppendInt(appendName(out, "status"), int64(d.Status), 10)
	out = strconv.AppendBool(appendName(out, "retryable"), d.Retryable)
	if len(d.Details) > 0 {
		out = AppendValue(appendName(out, "details"), d.Details)
	}
	out = appendList(out, "sensitive", d.Sensitive, appendString)
	out = appendList(out, "violations", d.Violations, appendViolation)
	if d.RetryAfterMs != nil {
		out = strconv.AppendInt(appendName(out, "retry_after_ms"), *d.RetryAfterMs, 10)
	}
	if d.Truncated {
		out = append(appendName(out, "truncated"), "true"...)
	}
	out = appendList(out, "operations", d.Operations, appendString)
	if len(d.Context) > 0 {
		out = AppendValue(appendName(out, "context"), d.Context)
	}
	for _, key := range SortedKeys(nil, d.Extensions) {
		out = AppendValue(appendKey(out, key), d.Extensions[key])
	}
	out = appendList(out, "causes", d.Causes, AppendJSON)
	return append(out, '}')
}

// appendName is appendKey for a name that needs no escapes.
func appendName(out []byte, name string) []byte {
	return append(append(append(separate(out), '"'), name...), '"', ':')
}

func appendList[T any](out []byte, name string, items []T, appendItem func([]byte, T) []byte) []byte {
	if len(items) == 0 {
		return out
	}
	out = append(appendName(out, name), '[')
	for _, item := range items {
		out = appendItem(separate(out), item)
	}
	return append(out, ']')
}

func appendViolation(out []byte, violation Violation) []byte {
	out = append(out, '{')
	violation.EachText(func(name, text string) { out = appendString(appendName(out, name), text) })
	return append(out, '}')
}

// Object gives the members of the native JSON form, for whoever restates them.
func (d *Description) Object() Object {
	parsed, _ := Parse(string(AppendJSON(nil, d)))
	object, _ := parsed.(Object)
	return object
}
