package foreign

import (
	"slices"

	"errwire/internal/wire"
)

// body is the description that a response's JSON stands for.
type body struct {
	source    wire.Object
	isForeign bool
	// declaredAs is the code that a catalog may declare the error by, in the place of its domain and its code.
	declaredAs string
}

var formats = slices.Concat(problemFormats, otherFormats)

// FailsInSuccess reports whether the body tells of a failure whatever the status, as those of GraphQL and tRPC do.
func FailsInSuccess(data []byte) bool {
	object, h := parseBody(data, *noHead)
	r := newReading(object, h)
	return r.first(asOwnDescription, descriptionPaths) != nil ||
		slices.ContainsFunc(formats, func(f format) bool { return f.inSuccess && r.holds(f.when) })
}

// parseBody gives nil for a body that holds no object.
func parseBody(data []byte, h head) (wire.Object, *head) {
	if len(data) > wire.MaxBytes {
		return nil, &h
	}
	parsed, order, ok := wire.ParseInOrder(data)
	if list, isList := parsed.([]any); isList {
		parsed = bodyOfList(list)
	}
	object, _ := only(ok, parsed).(wire.Object)
	h.order = order
	return object, &h
}

// bodyOfList lets a stream or a batch fail by its first item with an error. Any other list is one of errors.
func bodyOfList(list []any) wire.Object {
	for _, item := range list {
		if object, isObject := item.(wire.Object); isObject && (len(list) == 1 || asObject(object["error"], nil) != nil) {
			return object
		}
	}
	return wire.Object{"errors": list}
}

// readBody reads by the first format that fits. It takes the object over, and gives no source where none does.
func readBody(object wire.Object, h *head) body {
	if source := readDescription(object, h); source != nil {
		return body{source: source, isForeign: asFlag(source["retryable"], h) == nil}
	}
	r := newReading(object, h)
	if embedded, ok := r.first(asOwnDescription, descriptionPaths).(wire.Object); ok {
		return body{source: embedded}
	}
	at := slices.IndexFunc(formats, func(f format) bool { return r.holds(f.when) })
	if object == nil || at < 0 {
		return body{}
	}
	draft := r.run(formats[at].steps)
	has := func(member string) bool {
		list, isList := draft[member].([]any)
		return len(list) > 0 || !isList && draft[member] != nil
	}
	if needs := formats[at].needs; needs != nil && !slices.ContainsFunc(needs, has) {
		return body{}
	}
	details, context := wire.Object{}, wire.Object{}
	for key, value := range object {
		switch {
		case value == nil || value == "":
		case asDebugName(plainName(key), h) != nil:
			context[key] = value
		default:
			details[key] = value
		}
	}
	draft["details"], draft["context"] = merged(details, draft["details"]), merged(context, draft["context"])
	declaredAs, _ := draft["declared_as"].(string)
	delete(draft, "declared_as")
	return body{draft, true, declaredAs}
}

func asOwnDescription(value any, h *head) any {
	object, _ := value.(wire.Object)
	return only(asString(object["category"], h) != nil && asFlag(object["retryable"], h) != nil, value)
}

// Other APIs have a category too, but spell it as VALIDATION_ERROR or validation.
var asPipCategory = matching(`[A-Z][a-z][A-Za-z]*`)

// readDescription is for what errwire or Pip.Services wrote, as it stands or as a problem document.
func readDescription(object wire.Object, h *head) wire.Object {
	_, hasDetail := object["detail"]
	_, hasMessage := object["message"]
	ours := asOwnDescription(object, h) != nil
	isProblem := h.mediaType() == "application/problem+json" || hasDetail && !hasMessage
	if ours && isProblem && !hasMessage {
		object["message"], object["type"] = object["detail"], object["error_type"]
		for _, key := range []string{"detail", "error_type", "title"} {
			delete(object, key)
		}
	}
	if ours || !isProblem && asPipCategory(object["category"], h) != nil {
		return object
	}
	return nil
}
