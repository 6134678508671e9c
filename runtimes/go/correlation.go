package errwire

import "context"

// correlationKey is an alias, so that all copies of the runtime in a program have the same key.
type correlationKey = struct{ ErrwireCorrelationID struct{} }

// ContextWithCorrelationID gives a context that holds the ID, which errwire's clients send on.
// Boundaries do so for each request.
func ContextWithCorrelationID(ctx context.Context, id string) context.Context {
	return context.WithValue(ctx, correlationKey{}, id)
}

// CorrelationID gives the ID of the request that the context belongs to, or "".
func CorrelationID(ctx context.Context) string {
	id, _ := ctx.Value(correlationKey{}).(string)
	return id
}
