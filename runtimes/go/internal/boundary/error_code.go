package boundary

import (
	"fmt"
	"slices"
	"strings"
)

const (
	WordBytes    = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_"
	codeBytes    = WordBytes + ".:-"
	maxErrorCode = 512
)

// WriteErrorCode gives the value of X-Error-Code, or nothing where it would be too long to send.
func WriteErrorCode(domain, code string) string {
	plain := func(b byte) bool { return strings.IndexByte(codeBytes, b) >= 0 }
	value := strings.TrimPrefix(PercentEncode(domain, plain)+"/"+PercentEncode(code, plain), "/")
	if len(value) > maxErrorCode {
		return ""
	}
	return value
}

// PercentEncode escapes each byte that is not plain.
func PercentEncode(text string, plain func(byte) bool) string {
	if !slices.ContainsFunc([]byte(text), func(b byte) bool { return !plain(b) }) {
		return text
	}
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
