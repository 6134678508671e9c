package wire

import (
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// plainEnd is the place of the first byte from start on that a JSON string cannot hold as it is.
func plainEnd(text string, start int) int {
	for i := start; i < len(text); i++ {
		if c := text[i]; c < ' ' || c == '"' || c == '\\' {
			return i
		}
	}
	return len(text)
}

// The short escapes, and the bytes that they stand for.
const escapeLetters, escapedBytes = `"\bfnrt/`, "\"\\\b\f\n\r\t/"

// quoted reads a string after its opening quote. One without escapes shares the memory of the text.
func (p *parser) quoted() string {
	var unescaped strings.Builder
	for {
		start := p.at
		p.at = plainEnd(p.text, start)
		plain := p.text[start:p.at]
		switch {
		case p.word(`"`):
			if unescaped.Len() == 0 {
				return plain
			}
			unescaped.WriteString(plain)
			return unescaped.String()
		case p.word(`\`) && p.at < len(p.text):
			if unescaped.Len() == 0 {
				unescaped.Grow(len(plain) + utf8.UTFMax + max(strings.IndexByte(p.text[p.at:], '"'), 0))
			}
			unescaped.WriteString(plain)
			unescaped.WriteRune(p.escape())
		default:
			p.fail()
			return ""
		}
	}
}

func (p *parser) escape() rune {
	if i := strings.IndexByte(escapeLetters, p.text[p.at]); i >= 0 {
		p.at++
		return rune(escapedBytes[i])
	}
	first, ok := codeUnit(p.text[p.at:], "u")
	if !ok {
		p.fail()
		return 0
	}
	p.at += len("u0000")
	if second, ok := codeUnit(p.text[p.at:], `\u`); ok {
		if pair := utf16.DecodeRune(first, second); pair != utf8.RuneError {
			p.at += len(`\u0000`)
			return pair
		}
	}
	// A lone surrogate is written as U+FFFD.
	return first
}

func codeUnit(text, prefix string) (rune, bool) {
	digits, found := strings.CutPrefix(text, prefix)
	if !found || len(digits) < 4 {
		return 0, false
	}
	unit, err := strconv.ParseUint(digits[:4], 16, 16)
	return rune(unit), err == nil
}
