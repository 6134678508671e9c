package wire

import (
	"strings"
	"unicode/utf8"
)

// WellFormed replaces each maximal ill-formed sequence with U+FFFD, as the WHATWG decoder does.
// Go's own conversions count one for each byte, or one for each run.
func WellFormed(text string) string {
	if utf8.ValidString(text) {
		return text
	}
	var mended strings.Builder
	mended.Grow(len(text))
	for text != "" {
		character, size := utf8.DecodeRuneInString(text)
		if character == utf8.RuneError {
			// Bytes that are not yet a full rune are the start of a well-formed sequence.
			for size < len(text) && !utf8.FullRuneInString(text[:size+1]) {
				size++
			}
		}
		mended.WriteRune(character)
		text = text[size:]
	}
	return mended.String()
}

// Clip cuts the tail of a text to at most so many bytes, between characters.
func Clip(text string, size int) string {
	const mark = "…"
	if len(text) <= size {
		return text
	}
	end := max(size-len(mark), 0)
	for back := 1; back < utf8.UTFMax && end > 0 && !utf8.RuneStart(text[end]); back++ {
		end--
	}
	return text[:end] + mark
}
