// Package link lets errwire's other packages call into its core, without those calls becoming API.
// Package errwire sets each function once, when it is initialised.
package link

import "errwire/internal/wire"

var (
	// Describe gives a fresh description that is within every limit but that of size, which depends on the form.
	Describe func(err error, public, withStack bool) *wire.Description
	// Restore takes over a parsed description. The catalogs are a []*errwire.Catalog.
	Restore func(source, catalogs any) (refusal wire.Refusal, restored error)
	// Declares reports whether just one of the catalogs' domains declares the code.
	Declares func(catalogs any, code string) bool
	// Unreadable gives the UNREADABLE_ERROR for a refusal.
	Unreadable func(refusal wire.Refusal) error
	// Called changes an error that a client has just made: it puts the call, if any, into its context, and gives it the
	// caller's stack where it has none.
	Called func(fresh error, call string) error
	// EndsStream changes an error that was just restored, so that none of its causes matches io.EOF.
	EndsStream func(fresh error)
	// Translate gives the error's texts in the first of the locales that it has.
	Translate func(err error, locales []string) Translation
)

// Translation has no Locale where the error's domain has no translations. The locale is that of the message.
type Translation struct{ Locale, Message, Hint string }
