package foreign

import (
	"cmp"
	"fmt"
	"maps"
	"strings"

	"errwire/internal/wire"
)

// Writers has the formats that only a boundary writes, but for RFC 9457.
var Writers = map[string]wire.Writer{
	"google": writerOf(toGoogle), "kratos": writerOf(toKratos), "envelope": writerOf(toEnvelope), "oauth2": writerOf(toOAuth2),
}

const (
	// A google.protobuf.Duration holds at most 10,000 years.
	maxProtobufDelay = 315_576_000_000_000
	// Go's durations end at 2^63 nanoseconds.
	maxGoDelay = 9_223_372_036_854
)

func writerOf(shape func(*wire.Description) wire.Object) wire.Writer {
	return func(out []byte, d *wire.Description) []byte { return wire.AppendValue(out, shape(d)) }
}

// stated leaves out the members that say nothing.
func stated(members wire.Object) wire.Object {
	maps.DeleteFunc(members, func(_ string, value any) bool { return value == nil || value == "" })
	return members
}

func stringDetails(d *wire.Description) wire.Object {
	details := wire.Object{}
	for key, text := range d.StringDetails() {
		details[key] = text
	}
	return details
}

// markedDetails has the mark among the details, for formats that have no member for it.
func markedDetails(d *wire.Description) any {
	details := merged(d.Details)
	fill(details, wire.CarriedMark, asText(strings.Join(d.Sensitive, ","), nil))
	return only(len(d.Details) > 0, details)
}

func delayOf(d *wire.Description, most int64) string {
	if d.RetryAfterMs == nil {
		return ""
	}
	return writeDuration(min(*d.RetryAfterMs, most))
}

// toGoogle is google.rpc.Status inside error, as Google's APIs send it (AIP-193).
func toGoogle(d *wire.Description) wire.Object {
	var details []any
	add := func(name string, fields wire.Object) {
		if len(stated(fields)) > 0 {
			details = append(details, merged(fields, wire.Object{"@type": "type.googleapis.com/google.rpc." + name}))
		}
	}
	add("ErrorInfo", wire.Object{"reason": d.Code, "domain": d.Domain, "metadata": only(len(d.Details) > 0, stringDetails(d))})
	add("RetryInfo", wire.Object{"retryDelay": delayOf(d, maxProtobufDelay)})
	add("RequestInfo", wire.Object{"requestId": d.CorrelationID})
	link := stated(wire.Object{"description": d.Hint, "url": d.HelpURL})
	add("Help", wire.Object{"links": only(len(link) > 0, []any{link})})

	name, member, field, code := "BadRequest", "fieldViolations", "field", "reason"
	switch d.Category {
	case "TooManyRequests":
		name, member, field, code = "QuotaFailure", "violations", "subject", ""
	case "FailedPrecondition":
		name, member, field, code = "PreconditionFailure", "violations", "subject", "type"
	}
	var items []any
	for _, v := range d.Violations {
		items = append(items, stated(wire.Object{field: v.Field, "description": v.Description, code: only(code != "", v.Code)}))
	}
	add(name, wire.Object{member: only(len(items) > 0, items)})

	status := wire.ClosestCategory(d.Category, d.Status).GRPCName
	return wire.Object{"error": wire.Object{"code": float64(d.Status), "message": d.Message, "status": status, "details": details}}
}

func toKratos(d *wire.Description) wire.Object {
	return wire.Object{"code": float64(d.Status), "reason": d.Code, "message": d.Message, "metadata": stringDetails(d)}
}

func toEnvelope(d *wire.Description) wire.Object {
	details := markedDetails(d)
	if len(d.Violations) > 0 {
		// The envelope has one text for each field.
		texts, fields := map[string][]string{}, wire.Object{}
		for _, v := range d.Violations {
			texts[v.Field] = append(texts[v.Field], cmp.Or(v.Description, v.Code))
		}
		for field, all := range texts {
			for len(all) > 1 && all[0] == "" {
				all = all[1:]
			}
			fields[field] = strings.Join(all, "; ")
		}
		details = merged(wire.Object{"fields": fields}, details)
	}
	return stated(wire.Object{
		"code": d.Code, "message": d.Message, "details": details, "trace_id": d.CorrelationID,
		"retryable": d.Retryable, "retry_after": delayOf(d, maxGoDelay),
	})
}

// toOAuth2 is RFC 6749, section 5.2. Clients ignore members that they do not know, so details and trace_id come along.
func toOAuth2(d *wire.Description) wire.Object {
	var uri strings.Builder
	for _, b := range []byte(d.HelpURL) {
		if b > ' ' && isAllowed(rune(b)) {
			uri.WriteByte(b)
		} else {
			fmt.Fprintf(&uri, "%%%02X", b)
		}
	}
	return stated(wire.Object{
		"error": allowedText(d.Code), "error_description": allowedText(d.Message), "error_uri": uri.String(),
		"details": markedDetails(d), "trace_id": d.CorrelationID,
	})
}

// isAllowed is what the RFC allows: printable ASCII, without the double quote and the backslash.
func isAllowed(c rune) bool {
	return c >= ' ' && c <= '~' && c != '"' && c != '\\'
}

func allowedText(text string) string {
	var allowed strings.Builder
	for _, c := range text {
		switch plain, folds := plainForms[c]; {
		case isAllowed(c):
			allowed.WriteRune(c)
		case folds:
			allowed.WriteString(plain)
		case c == '"':
			allowed.WriteByte('\'')
		case c >= '\t' && c <= '\r':
			allowed.WriteByte(' ')
		default:
			allowed.WriteByte('?')
		}
	}
	return cmp.Or(allowed.String(), "?")
}
