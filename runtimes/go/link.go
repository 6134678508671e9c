package errwire

import (
	"errwire/internal/link"
	"errwire/internal/wire"
)

func init() {
	link.Describe = describe
	link.Unreadable = unreadable
	link.Translate = translate
	link.Called = called
	link.EndsStream = endsStream
	link.Declares = func(catalogs any, code string) bool { return declaredIn(catalogs.([]*Catalog), "", code) != nil }
	link.Restore = func(source, catalogs any) (wire.Refusal, error) {
		return restore(source, catalogs.([]*Catalog))
	}
}
