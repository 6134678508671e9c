// Package link lets errwire's other packages call into its core, without those calls becoming API.
// Package errwire sets each function once, when it is initialised.
package link

import "errwire/internal/wire"

var (
	// Describe gives a fresh description that is within every limit but that of size, which depends on the form.
	Describe func(err error, public, withStack bool) *wire.Description
	// Restore takes over a parsed description. The catalogs are a []*errwire.Catalog.
	Restore func(source, catalogs any) (refusal wire.Refusal, restored error)
	// Unreadable gives the UNREADABLE_ERROR for a refusal.
	Unreadable func(refusal wire.Refusal) error
	// Called changes an error that a client has just made: it puts the operation in front, and gives the error the
	// caller's stack where it has none.
	Called func(fresh error, operation string) error
	// EndsStream changes an error that was just restored, so that none of its causes matches io.EOF.
	EndsStream func(fresh error)
	// Translate gives no locale where the error's domain has no translations.
	Translate func(err error, locales []string) (locale, message string)
)
