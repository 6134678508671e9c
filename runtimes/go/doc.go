// Package errwire carries errors across the wire, and restores them on the other side as the same type, with their
// category, code, correlation ID and tree of causes.
//
// Errors are declared in a catalog, from which `errwire generate --target go` writes one package for each domain:
//
//	sent := orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, errwire.WithCause(err))
//	got := errwire.Decode(errwire.Encode(sent), orders.Catalog)
//
//	errors.Is(got, orders.ErrOrderNotFound) // by domain and code
//	errors.Is(got, errwire.NotFound)        // by category
//
// No function here changes the error that it is given, or panics on it. The package imports only the standard library.
// Package errwireboundary decides how a failure is answered, errwirehttp and errwiregrpc hold the transports, and
// errwirepb the binary form.
package errwire
