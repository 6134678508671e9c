package foreign

import (
	"net/url"
	"strings"
	"unicode/utf8"
)

// asPath reads a list of steps, a JSON Pointer, a JSONPath as ASP.NET writes it, or names with dots between.
func asPath(value any, _ *head) any {
	if text, isText := value.(string); isText {
		return pathOf(text)
	}
	steps, isList := value.([]any)
	segments := make([]string, len(steps))
	for i, step := range steps {
		if segments[i] = identifierOf(step); segments[i] == "" && step != "" {
			return nil
		}
	}
	return only(isList, joinPath(segments))
}

var pointerEscapes = strings.NewReplacer("~1", "/", "~0", "~")

func pathOf(text string) string {
	if text == "#" || text == "$" {
		return ""
	}
	if strings.HasPrefix(text, "#/") {
		if decoded, err := url.PathUnescape(text); err == nil && utf8.ValidString(decoded) {
			text = decoded
		}
		text = text[1:]
	}
	if pointer, isPointer := strings.CutPrefix(text, "/"); isPointer {
		segments := strings.Split(pointer, "/")
		for i, segment := range segments {
			segments[i] = pointerEscapes.Replace(segment)
		}
		return joinPath(segments)
	}
	if strings.HasPrefix(text, "$.") || strings.HasPrefix(text, "$[") {
		text = strings.TrimPrefix(text[1:], ".")
	}
	return joinPath(strings.Split(text, "."))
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
