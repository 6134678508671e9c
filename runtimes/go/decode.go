package errwire

import "errwire/internal/wire"

// Decode restores an error from its JSON form, or from that of Pip.Services: as its generated type where one of the
// catalogs declares it, and else as an [*ApplicationError].
//
// It never gives nil and never panics. What cannot be read gives an [*UnreadableError] that names the cause.
func Decode(data []byte, catalogs ...*Catalog) error {
	source, refusal := wire.ParseBytes(data)
	if refusal != "" {
		return unreadable(refusal)
	}
	_, restored := restore(source, catalogs)
	return restored
}
