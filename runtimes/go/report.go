package errwire

import "log/slog"

// Report is a failed request, as a boundary tells it to its OnError hook.
type Report struct {
	// Err is the whole error, never the public view.
	Err *ApplicationError
	// Thrown is the error as the handler gave it, before Map, which is what an error tracker wants. After a panic it is
	// the panic's value, or else, where that is no error, one with its text and its stack.
	Thrown error
	// Severity is the error's own, or else error where the answer is 500 or more, and info below.
	Severity Severity
	// Status is the HTTP status that was answered, or that the gRPC answer stands for.
	Status int
	// CorrelationID is the error's, and RequestID the request's. They differ where the error came with its own.
	CorrelationID, RequestID string
	// Method and Path are the request's, without the query. A gRPC call is a POST to /package.Service/Method.
	Method, Path string
}

// LogValue gives log/slog the members of the default log line, with sensitive details masked.
func (r Report) LogValue() slog.Value {
	return slog.GroupValue(
		slog.String("severity", string(r.Severity)), slog.Int("status", r.Status),
		slog.String("correlation_id", r.CorrelationID), slog.String("request_id", r.RequestID),
		slog.String("method", r.Method), slog.String("path", r.Path), slog.Any("error", r.Err),
	)
}
