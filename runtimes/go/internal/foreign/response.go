package foreign

import (
	"strings"

	"errwire"
	"errwire/internal/link"
	"errwire/internal/wire"
)

// ReadResponse restores the error that a response stands for, whatever its format. The reason, if there is one, says
// why the body could not be read to its end.
func ReadResponse(status int, header map[string][]string, data []byte, reason string, catalogs []*errwire.Catalog) error {
	object, h := parseBody(data, *headOf(status, header))
	if len(data) > wire.MaxBytes {
		reason = string(wire.TooLarge)
	}
	if read := readBody(object, h); reason == "" && read.source != nil {
		refusal, restored := restoreAnswer(read, h, catalogs)
		if reason = string(refusal); reason == "" {
			return restored
		}
	}
	context := wire.Object{}
	for key, text := range map[string]string{"body": excerpt(data), "content_type": h.headers["content-type"], "unreadable": reason} {
		fill(context, key, asText(wire.WellFormed(text), h))
	}
	_, restored := restoreAnswer(body{source: wire.Object{"context": context}, isForeign: true}, h, catalogs)
	return restored
}

func restoreAnswer(read body, h *head, catalogs []*errwire.Catalog) (wire.Refusal, error) {
	source := read.source
	if read.declaredAs != "" && link.Declares(catalogs, read.declaredAs) {
		source["domain"], source["code"] = "", read.declaredAs
	}
	if wire.IsErrorStatus(h.status) && (read.isForeign || source["status"] == nil || source["status"] == 0.0) {
		source["status"] = float64(h.status)
	}
	h.complete(source, read.isForeign)
	// A status outside 400-599 says nothing, and a description with nothing in it would be refused.
	if source["status"] == nil && source["code"] == nil && source["message"] == nil {
		fill(source, "category", string(errwire.Unknown))
	}
	if read.isForeign {
		return restoreForeign(source, catalogs)
	}
	return link.Restore(source, catalogs)
}

// restoreForeign lets a delay say that the error may be tried again, unless its sender or a catalog says not.
func restoreForeign(source wire.Object, catalogs []*errwire.Catalog) (wire.Refusal, error) {
	_, decided := source["retryable"].(bool)
	markForeign(source)
	refusal, restored := link.Restore(source, catalogs)
	if e, isUndeclared := restored.(*errwire.ApplicationError); isUndeclared && !decided && e.RetryAfterMs != nil {
		e.Retryable = true
	}
	return refusal, restored
}

// markForeign keeps the core from taking a description with retryable for one that errwire wrote.
func markForeign(value any) {
	source, _ := value.(wire.Object)
	if retryable, stated := source["retryable"].(bool); stated {
		source["retryable"] = wire.ForeignRetryable(retryable)
	}
	// A list with anything else in it is kept as a malformed member.
	causes, _ := source["causes"].([]any)
	for _, cause := range causes {
		if asObject(cause, nil) == nil {
			return
		}
	}
	for _, cause := range causes {
		markForeign(cause)
	}
}

func excerpt(data []byte) string {
	const characters = 512
	start := []rune(wire.WellFormed(strings.TrimPrefix(string(data[:min(len(data), 4*characters+3)]), "\ufeff")))
	text := string(start[:min(len(start), characters)])
	// Nothing says which of the details are sensitive.
	for _, key := range []string{`"details":`, `"metadata":`} {
		if before, _, found := strings.Cut(text, key); found {
			text = before + key + wire.Redacted
		}
	}
	return text
}
