package wire

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"
)

// Canonical writes a value in wire form by RFC 8785, which every language can write to the same bytes.
func Canonical(value any) string {
	return string(appendValue(nil, value, 1e21))
}

// AppendValue writes a value in wire form as JSON. A float beyond ±2^53 gets an exponent, since a reader would keep
// its plain digits as a string.
func AppendValue(out []byte, value any) []byte {
	return appendValue(out, value, MaxInteger+2)
}

func appendValue(out []byte, value any, exponentFrom float64) []byte {
	switch value := value.(type) {
	case string:
		return appendString(out, value)
	case bool:
		return strconv.AppendBool(out, value)
	case float64:
		return appendNumber(out, value, exponentFrom)
	case []any:
		out = append(out, '[')
		for _, item := range value {
			out = appendValue(separate(out), item, exponentFrom)
		}
		return append(out, ']')
	case Object:
		out = append(out, '{')
		for _, key := range SortedKeys(make([]string, 0, 8), value) {
			out = appendValue(appendKey(out, key), value[key], exponentFrom)
		}
		return append(out, '}')
	}
	return append(out, "null"...)
}

// separate puts a comma in front of every item but the first.
func separate(out []byte) []byte {
	if last := out[len(out)-1]; last == '{' || last == '[' {
		return out
	}
	return append(out, ',')
}

func appendKey(out []byte, key string) []byte {
	return append(appendString(separate(out), key), ':')
}

func appendString(out []byte, text string) []byte {
	out = append(out, '"')
	for start := 0; ; {
		end := plainEnd(text, start)
		out = append(out, text[start:end]...)
		if end == len(text) {
			return append(out, '"')
		}
		const hex = "0123456789abcdef"
		if i := strings.IndexByte(escapedBytes, text[end]); i >= 0 {
			out = append(out, '\\', escapeLetters[i])
		} else {
			out = append(out, '\\', 'u', '0', '0', hex[text[end]>>4], hex[text[end]&15])
		}
		start = end + 1
	}
}

// appendNumber prints as ECMAScript does.
func appendNumber(out []byte, number, exponentFrom float64) []byte {
	if size := math.Abs(number); size == 0 || size >= 1e-6 && size < exponentFrom {
		return strconv.AppendFloat(out, number, 'f', -1, 64)
	}
	out = strconv.AppendFloat(out, number, 'e', -1, 64)
	// Go writes 1e-07.
	if n := len(out); out[n-3] == '-' && out[n-2] == '0' {
		return append(out[:n-2], out[n-1])
	}
	return out
}

// SortedKeys appends an object's keys in the order of their UTF-16 code units.
func SortedKeys(keys []string, object Object) []string {
	for key := range object {
		keys = append(keys, key)
	}
	slices.SortFunc(keys, compareUTF16)
	return keys
}

func compareUTF16(a, b string) int {
	// Surrogates come before U+E000 to U+FFFF.
	rank := func(character rune) rune {
		if character >= 0xe000 && character <= 0xffff {
			return character + utf8.MaxRune
		}
		return character
	}
	for a != "" && b != "" {
		first, size := utf8.DecodeRuneInString(a)
		second, _ := utf8.DecodeRuneInString(b)
		if first != second {
			return cmp.Compare(rank(first), rank(second))
		}
		a, b = a[size:], b[min(size, len(b)):]
	}
	return cmp.Compare(len(a), len(b))
}
