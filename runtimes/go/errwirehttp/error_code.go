package errwirehttp

import (
	"fmt"
	"net/url"
	"strings"

	"errwire/internal/wire"
)

const (
	wordBytes    = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
	codeBytes    = wordBytes + ".:-"
	maxErrorCode = 512
)

// writeErrorCode gives the value of X-Error-Code, or nothing where it would be too long to send.
func writeErrorCode(domain, code string) string {
	plain := func(b byte) bool { return strings.IndexByte(codeBytes, b) >= 0 }
	value := strings.TrimPrefix(percentEncode(domain, plain)+"/"+percentEncode(code, plain), "/")
	if len(value) > maxErrorCode {
		return ""
	}
	return value
}

// parseErrorCode gives no code for what writeErrorCode could not have written, such as two headers joined by a comma.
func parseErrorCode(value string) (domain, code string) {
	parts := strings.Split(value, "/")
	if len(value) > maxErrorCode || len(parts) > 2 {
		return "", ""
	}
	for _, part := range parts {
		decoded, err := url.PathUnescape(part)
		if err != nil || part == "" || strings.Trim(part, codeBytes+"%") != "" || decoded != wire.WellFormed(decoded) {
			return "", ""
		}
		domain, code = code, decoded
	}
	return domain, code
}

func percentEncode(text string, plain func(byte) bool) string {
	var encoded strings.Builder
	for _, b := range []byte(text) {
		if plain(b) {
			encoded.WriteByte(b)
		} else {
			fmt.Fprintf(&encoded, "%%%02X", b)
		}
	}
	return encoded.String()
}
