package errwire

import (
	"fmt"
	"io"
	"log/slog"
	"strings"
	"unicode"

	"errwire/internal/wire"
)

// summarize gives the text of Error: "load order: Order 42 was not found: no rows".
func summarize(e *ApplicationError) string {
	text, left := "", wire.MaxLevels
	add := func(separator, part string) {
		// A foreign error's message usually ends in the text of its cause.
		if text == "" {
			text = part
		} else if separator != ": " || text != part && !strings.HasSuffix(text, separator+part) {
			text = strings.TrimSuffix(text, ".") + separator + part
		}
	}
	var visit func(separator string, err error)
	visit = func(separator string, err error) {
		left--
		e := coded(err)
		if e == nil {
			part, _ := textOf(err)
			add(separator, part)
			return
		}
		if len(e.Operations) > 0 {
			add(separator, strings.Join(e.Operations, ": "))
			separator = ": "
		}
		add(separator, e.Message)
		separator = ": "
		for _, cause := range flatten(withoutNil(e.Causes)) {
			if left > 0 {
				visit(separator, cause)
			}
			separator = "; "
		}
	}
	visit("", e)
	return text
}

// Format prints the tree of causes for %+v, with each error's data and stack, and with control characters as escapes.
// Sensitive details are masked. Every other verb prints the text of Error.
func (e *ApplicationError) Format(state fmt.State, verb rune) {
	if verb != 'v' || !state.Flag('+') || e == nil {
		fmt.Fprintf(state, fmt.FormatString(state, verb), e.Error())
		return
	}
	var tree strings.Builder
	printTree(&tree, describe(e, false, true).Mask(), "", "")
	_, _ = io.WriteString(state, strings.TrimSuffix(tree.String(), "\n"))
}

func printTree(out *strings.Builder, d *wire.Description, branch, trunk string) {
	// Every line but the first is indented, so that no text can pass for another error.
	indent := trunk + "  "
	if len(d.Causes) > 0 {
		indent = trunk + "│ "
	}
	for line := range strings.SplitSeq(strings.Join(partsOf(d), "\n"), "\n") {
		out.WriteString(branch)
		for _, c := range strings.TrimSuffix(line, "\r") {
			if c != '\t' && unicode.IsControl(c) || c >= 0x2028 && c <= 0x202e || c >= 0x2066 && c <= 0x2069 {
				fmt.Fprintf(out, `\u%04x`, c)
			} else {
				out.WriteRune(c)
			}
		}
		out.WriteByte('\n')
		branch = indent
	}
	for i, cause := range d.Causes {
		if i < len(d.Causes)-1 {
			printTree(out, cause, trunk+"├─ ", trunk+"│  ")
		} else {
			printTree(out, cause, trunk+"└─ ", trunk+"   ")
		}
	}
}

func partsOf(d *wire.Description) []string {
	name := d.Code
	if d.Domain != "" {
		name = d.Domain + "/" + name
	}
	head := fmt.Sprintf("%s [%s, %s %d]: %s", d.Type, name, d.Category, d.Status, d.Message)
	parts := []string{strings.TrimPrefix(head, " ")}
	for _, operation := range d.Operations {
		parts = append(parts, "while: "+operation)
	}
	own := *d
	own.Causes = nil
	members := own.Object()
	for _, key := range []string{"correlation_id", "details", "violations", "context", "retry_after_ms", "hint", "truncated"} {
		if text, ok := members[key].(string); ok {
			parts = append(parts, key+": "+text)
		} else if members[key] != nil {
			parts = append(parts, key+": "+wire.Canonical(members[key]))
		}
	}
	if stack := strings.TrimRightFunc(d.StackTrace, unicode.IsSpace); stack != "" {
		// V8 repeats the name and the message above the frames.
		parts = append(parts, stack[strings.Index(stack, "\n    at ")+1:])
	}
	return parts
}

// LogValue gives log/slog the internal description, as a group, with sensitive details masked.
func (e *ApplicationError) LogValue() slog.Value {
	parsed, _ := wire.ParseBytes(EncodeOptions{MaskSensitive: true}.Encode(e))
	members, _ := parsed.(wire.Object)
	return groupOf(members)
}

func groupOf(members wire.Object) slog.Value {
	var attributes []slog.Attr
	for _, key := range wire.SortedKeys(nil, members) {
		attributes = append(attributes, slog.Any(key, members[key]))
	}
	return slog.GroupValue(attributes...)
}
