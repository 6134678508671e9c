package errwirepb

import (
	"errwire"
	"errwire/internal/foreign"
	"errwire/internal/link"
)

// DecodeStatus restores the error that the bytes of a google.rpc.Status stand for, wherever they came from.
// It never gives nil and never panics.
func DecodeStatus(data []byte, catalogs ...*errwire.Catalog) error {
	status, refusal := foreign.ParseStatus(data)
	if refusal != "" {
		return link.Unreadable(refusal)
	}
	return foreign.ReadStatus(status, codec().Parse, catalogs)
}
