package errwireconnect

import (
	"errors"
	"net/http"

	"connectrpc.com/connect"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
	"errwire/internal/foreign"
	"errwire/internal/link"
	"errwire/internal/rpc"
	"errwire/internal/wire"
)

// ToError writes an answer as the interceptor does. It is for code that refuses a call before interceptors run, such as
// middleware with a connect.ErrorWriter.
func ToError(answer errwireboundary.Answer) *connect.Error {
	status := rpc.Status(answer)
	failed := connect.NewError(connect.Code(status.Code), errors.New(status.Message))
	for _, packed := range status.Details {
		// It takes an Any as it is, and so cannot fail.
		detail, _ := connect.NewErrorDetail(packed)
		failed.AddDetail(detail)
	}
	for name, lines := range rpc.Trailer(answer) {
		failed.Meta()[http.CanonicalHeaderKey(name)] = lines
	}
	return failed
}

// read restores an error that a server sent.
func read(failed *connect.Error, catalogs []*errwire.Catalog) error {
	received := foreign.Status{Code: int(failed.Code()), Message: failed.Message()}
	for _, detail := range failed.Details() {
		received.Details = append(received.Details, foreign.Packed{TypeURL: detail.Type(), Value: detail.Bytes()})
	}
	// Connect joins a stream's headers and trailers, and both may hold an ID.
	if named := metadataOf(failed)[boundary.RequestID]; len(named) > 0 {
		received.CorrelationID = named[len(named)-1]
	}
	return rpc.Read(received, catalogs)
}

// metadataOf asks a copy, since Meta writes to an error that has none, and handlers share their errors.
func metadataOf(failed *connect.Error) http.Header {
	copied := *failed
	return copied.Meta()
}

func isNotModified(err error) bool {
	failed, _ := boundary.Find[*connect.Error](err)
	return failed != nil && connect.IsNotModifiedError(failed)
}

// recognise gives a handler's own connect.Error its category, and restores one that a client without errwire received.
func recognise(err error) error {
	failed, _ := boundary.Find[*connect.Error](err)
	if failed == nil {
		return err
	}
	if connect.IsWireError(failed) {
		return &callError{rpc.Restored{Err: link.Called(read(failed, nil), "")}, failed}
	}
	stated := &errwireboundary.StatusError{Err: err, Category: errwire.Unknown, Text: failed.Message(), Header: metadataOf(failed)}
	if category := wire.CategoryOfGRPC(int(failed.Code()), ""); category != nil {
		stated.Category = errwire.Category(category.Name)
	}
	// With connect.NewError(code, err) around a dependency's error, the handler has said what that means to its own caller.
	if errwire.ToApplicationError(err).Remote {
		own := errwire.New(stated.Category, "", errwire.WithCause(err))
		own.Visibility = "internal"
		stated.Err, stated.Text = own, ""
	}
	return stated
}
