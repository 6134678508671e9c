package errwire

import (
	"errwire/internal/link"
	"errwire/internal/wire"
)

func init() {
	link.Describe = describe
	link.Unreadable = unreadable
	link.Translate = translate
	link.Restore = func(source, catalogs any) (error, wire.Refusal) {
		return restore(source, catalogs.([]*Catalog))
	}
}
