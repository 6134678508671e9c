package foreign

import "strings"

// Each part of the header is a parameter, or else a bare word: a scheme, or the token68 that may follow one.
var (
	challengePart = compiled(`(?s)^([ \t,]*)(?:([\w!#$%&'*+.^` + "`" + `|~-]+)[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"|([^ \t,"=]+))|([^ \t,"]+))`)
	quotedPair    = compiled(`(?s)\\(.)`)
)

// bearerParameters gives those of the first Bearer challenge in WWW-Authenticate (RFC 9110, section 11.6.1), by their
// names in lower case. Reading stops where the header stops making sense.
func bearerParameters(header string) (parameters map[string]string) {
	const maxBytes = 16 * 1024
	for at := 0; at < len(header) && len(header) <= maxBytes; {
		part := challengePart().FindStringSubmatch(header[at:])
		if part == nil {
			break
		}
		gap, name, quoted, bare, word := part[1], part[2], part[3], part[4], part[5]
		switch {
		case name != "" && parameters != nil:
			parameters[strings.ToLower(name)] = bare + quotedPair().ReplaceAllString(quoted, "$1")
		case name != "" || at > 0 && !strings.Contains(gap, ","):
		case parameters != nil:
			return parameters
		case strings.EqualFold(word, "bearer"):
			parameters = map[string]string{}
		}
		at += len(part[0])
	}
	return parameters
}
