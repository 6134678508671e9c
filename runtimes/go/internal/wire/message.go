package wire

import "strings"

// Render puts details, which are in wire form, into a message template.
func Render(template string, details Object) string {
	if !strings.ContainsAny(template, "{}") {
		return template
	}
	out := make([]byte, 0, len(template)+32)
	for at := 0; at < len(template); at++ {
		rest := template[at:]
		if strings.HasPrefix(rest, "{{") || strings.HasPrefix(rest, "}}") {
			at++
		} else if name := placeholder(rest); name != "" {
			out = appendRendered(out, valueAt(details, name))
			at += len(name) + 1
			continue
		}
		out = append(out, rest[0])
	}
	return string(out)
}

// placeholder is the name in the `{name}` that the text starts with, if it does.
func placeholder(text string) string {
	if text[0] != '{' {
		return ""
	}
	for i, c := range text[1:] {
		if c == '}' {
			return text[1 : i+1]
		}
		if c != '.' && !isNameCharacter(c) {
			break
		}
	}
	return ""
}

func isNameCharacter(c rune) bool {
	return c == '_' || c >= '0' && c <= '9' || c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z'
}

// valueAt follows a path such as total.amount. What is below an absent record is absent.
func valueAt(details Object, path string) any {
	name, rest, deeper := strings.Cut(path, ".")
	if !deeper {
		return details[name]
	}
	record, _ := details[name].(Object)
	return valueAt(record, rest)
}

func appendRendered(out []byte, value any) []byte {
	switch value := value.(type) {
	case nil:
		return out
	case string:
		return append(out, value...)
	case []any:
		for i, item := range value {
			if i > 0 {
				out = append(out, ", "...)
			}
			out = appendRendered(out, item)
		}
		return out
	}
	return append(out, Canonical(value)...)
}

// Names reports whether the template has a placeholder for the detail, or for a field of it.
func Names(template, detail string) bool {
	template = strings.ReplaceAll(template, "{{", "")
	return strings.Contains(template, "{"+detail+"}") || strings.Contains(template, "{"+detail+".")
}
