package foreign

import (
	"cmp"
	"maps"
	"net/url"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"errwire/internal/wire"
)

// HTTP allows these around a value, and no other white space.
const blanks = " \t"

// head is what a kind may need to know beside its value.
type head struct {
	status int
	// headers are text, by their names in lower case, with the lines of each joined.
	headers map[string]string
	order   wire.KeyOrder
}

var noHead = new(head)

func headOf(status int, header map[string][]string) *head {
	lines := map[string][]string{}
	for _, name := range slices.Sorted(maps.Keys(header)) {
		lines[strings.ToLower(name)] = append(lines[strings.ToLower(name)], header[name]...)
	}
	h := &head{status: status, headers: make(map[string]string, len(lines))}
	for name, values := range lines {
		h.headers[name] = headerText(strings.Join(values, ", "))
	}
	return h
}

// headerText takes a value's bytes as UTF-8 where they are well formed, and else as Latin-1.
func headerText(value string) string {
	if value = strings.Trim(value, blanks); utf8.ValidString(value) {
		return value
	}
	var text strings.Builder
	for _, b := range []byte(value) {
		text.WriteRune(rune(b))
	}
	return text.String()
}

func (h *head) mediaType() string {
	value := h.headers["content-type"]
	return strings.Map(lowerASCII, value[:strings.IndexAny(value+";", ";"+blanks)])
}

// firstHeader gives what the kind makes of the first header that an entry names. Of several that one entry names, the
// shortest is first.
func (h *head) firstHeader(entries []string, k kind) any {
	for _, entry := range entries {
		var names []string
		for name := range h.headers {
			if plain := plainName(name); plain == entry || entry[0] == '*' && strings.HasSuffix(plain, entry[1:]) {
				names = append(names, name)
			}
		}
		slices.SortFunc(names, func(a, b string) int { return cmp.Or(len(a)-len(b), strings.Compare(a, b)) })
		for _, name := range names {
			if result := k(h.headers[name], h); result != nil {
				return result
			}
		}
	}
	return nil
}

// asCorrelationID is the ID, unless it is the zeros of a tracer that is switched off.
func asCorrelationID(value any, h *head) any {
	return only(asZeros(value, h) == nil, asText(value, h))
}

var asDecimal = matching(`\d{1,15}(?:\.\d{1,15})?`)

func asMillisecondText(value any, h *head) any {
	text, _ := asDecimal(value, h).(string)
	delay, err := strconv.ParseFloat(text, 64)
	return only(err == nil, delay)
}

func asFlagText(value any, _ *head) any {
	text := strings.Map(lowerASCII, identifierOf(value))
	return only(text == "true" || text == "false", text == "true")
}

// fill sets a member that the description lacks.
func fill(source wire.Object, member string, value any) {
	if (source[member] == nil || source[member] == "") && value != nil {
		source[member] = value
	}
}

// complete adds to a description what its body lacks and the response's headers hold.
func (h *head) complete(source wire.Object, isForeign bool) {
	// Pip.Services 4 says trace_id, which the core reads only where correlation_id is absent.
	if !isForeign || asText(source["trace_id"], h) == nil {
		fill(source, "correlation_id", h.firstHeader(idHeaders, asCorrelationID))
	}
	fill(source, "retry_after_ms", h.firstHeader(millisecondHeaders, asMillisecondText))
	delay, stated := RetryAfter(h.headers["retry-after"], h.headers["date"])
	fill(source, "retry_after_ms", only(stated, delay))
	if !isForeign {
		return
	}
	fill(source, "retryable", h.firstHeader(retryHeaders, asFlagText))

	// A header that names another error than the body says nothing about this one.
	names := func(code any) bool {
		fill(source, "code", code)
		return code != nil && source["code"] == code
	}
	if domain, code := parseErrorCode(h.headers["x-error-code"]); names(asText(code, h)) {
		fill(source, "domain", asText(domain, h))
	}
	names(h.firstHeader(codeHeaders, asShapeName))
	// The Bearer challenge of RFC 6750, section 3.
	if bearer := bearerParameters(h.headers["www-authenticate"]); names(asText(bearer["error"], h)) {
		fill(source, "message", bearer["error_description"])
		fill(source, "help_url", bearer["error_uri"])
		if details := source["details"]; bearer["scope"] != "" && (details == nil || asObject(details, h) != nil) {
			source["details"] = merged(wire.Object{"scope": bearer["scope"]}, details)
		}
	}
}

var errorCode = compiled(`^(?:([\w.:%-]+)/)?([\w.:%-]+)$`)

// parseErrorCode gives no code for what a boundary could not have written, such as two headers joined by a comma.
func parseErrorCode(value string) (domain, code string) {
	const maxLength = 512
	parts := errorCode().FindStringSubmatch(value)
	if parts == nil || len(value) > maxLength {
		return "", ""
	}
	for _, part := range parts[1:] {
		decoded, err := url.PathUnescape(part)
		if err != nil || !utf8.ValidString(decoded) {
			return "", ""
		}
		domain, code = code, decoded
	}
	return domain, code
}
