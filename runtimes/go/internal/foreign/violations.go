package foreign

import (
	"net/url"
	"strings"

	"errwire/internal/wire"
)

// readViolations reads field errors from a list of objects or of texts, or from a map of fields to texts.
// It fails unless every item is one, so that the caller keeps the whole value.
func readViolations(value any) (violations []any, ok bool) {
	if byField, isMap := value.(wire.Object); isMap {
		for _, field := range wire.SortedKeys(nil, byField) {
			texts, isList := byField[field].([]any)
			if !isList {
				texts = []any{byField[field]}
			}
			path := pathOf(field)
			for _, text := range texts {
				if _, ok := text.(string); !ok {
					return nil, false
				}
				violations = append(violations, wire.Object{"field": path, "description": text})
			}
		}
		return violations, true
	}
	items, ok := value.([]any)
	for _, item := range items {
		members := unreadOf(item)
		description, _ := item.(string)
		field, _ := take(members, asPath,
			"field", "pointer", "loc", "instancepath", "propertypath", "property", "path", "parameter", "param", "name")
		description += members.text("description", "detail", "message", "msg", "defaultmessage", "reason", "title")
		code := members.identifier("code", "type", "keyword")
		if field+description+code == "" {
			return nil, false
		}
		violations = append(violations, wire.Object{"field": field, "description": description, "code": code})
	}
	return violations, ok
}

// asPath reads a path that is written as text, or as a list of keys and indexes.
func asPath(value any) (string, bool) {
	if text, isText := value.(string); isText {
		return pathOf(text), true
	}
	steps, isList := value.([]any)
	segments := make([]string, len(steps))
	for i, step := range steps {
		switch step := step.(type) {
		case string:
			segments[i] = step
		case float64:
			segments[i] = numberText(step)
		default:
			return "", false
		}
	}
	return joinPath(segments), isList
}

var pointerEscapes = strings.NewReplacer("~1", "/", "~0", "~")

// pathOf gives a path such as items[0].sku for a JSON Pointer, or for the JSONPath by which ASP.NET names a member.
func pathOf(text string) string {
	if text == "#" || text == "$" {
		return ""
	}
	if strings.HasPrefix(text, "$.") || strings.HasPrefix(text, "$[") {
		return strings.TrimPrefix(text[1:], ".")
	}
	if strings.HasPrefix(text, "#/") {
		if decoded, err := url.PathUnescape(text); err == nil {
			text = wire.WellFormed(decoded)
		}
		text = text[1:]
	}
	if !strings.HasPrefix(text, "/") {
		return text
	}
	segments := strings.Split(text[1:], "/")
	for i, segment := range segments {
		segments[i] = pointerEscapes.Replace(segment)
	}
	return joinPath(segments)
}

func joinPath(segments []string) string {
	var path strings.Builder
	for i, segment := range segments {
		if segment != "" && strings.Trim(segment, "0123456789") == "" {
			path.WriteString("[" + segment + "]")
			continue
		}
		if i > 0 {
			path.WriteByte('.')
		}
		path.WriteString(segment)
	}
	return path.String()
}
