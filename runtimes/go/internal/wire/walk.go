package wire

// Walk is what one pass over a tree of errors has used up. The zero value starts a pass.
type Walk struct {
	// Cut is set once something was left out.
	Cut bool
	// Message gives the text of an error that stands in a value. The default is its Error method.
	Message func(error) string
	used    int
	holders []holder
}

// room bounds the work on input that is vast, or that shares its parts until it is.
// Nothing within the limits uses it up.
const room = 4 * MaxBytes

// Text gives well-formed text of a bounded size.
func (w *Walk) Text(text string) string {
	if text == "" {
		return ""
	}
	// A little past the limit is enough to show that it is past it.
	most := MaxBytes + 8
	if w.used >= room {
		most = 256
	}
	if len(text) > most {
		text, w.Cut = Clip(text, most), true
	}
	w.used += len(text)
	return WellFormed(text)
}

// Step pays for one more item of a list or an object, and reports whether there was room for it.
func (w *Walk) Step() bool {
	if w.used > room {
		w.Cut = true
		return false
	}
	w.used += 4
	return true
}
