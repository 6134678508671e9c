package errwiregrpc

import (
	"context"
	"errors"
	"regexp"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/rpc"
)

// grpc-go makes up a status for a call that got none, and only its message says why.
var (
	brokeOff   = regexp.MustCompile(`^(error reading from server|connection error|closing transport due to|transport is closing|keepalive ping failed)`)
	wasReset   = regexp.MustCompile(`^stream terminated by RST_STREAM`)
	refusedTLS = regexp.MustCompile(`x509: |tls: `)
)

// unanswered classifies a call that ended without the server's status. It gives nil where the server answered.
func unanswered(ctx context.Context, received *status.Status, header, trailer metadata.MD) error {
	code, message := received.Code(), received.Message()
	if ended := rpc.Ended(ctx); ended != nil && (code == codes.Canceled || code == codes.DeadlineExceeded) {
		return ended
	}
	// A server that fails before it sends headers has its content type among the trailers.
	if len(trailer) > 0 || len(received.Proto().GetDetails()) > 0 || strings.HasPrefix(message, "unexpected HTTP status") {
		return nil
	}
	switch {
	case code == codes.DeadlineExceeded && (len(header) == 0 || wasReset.MatchString(message)):
		// The time-out of a service config.
		return errwire.Wrap(context.DeadlineExceeded, "")
	case code == codes.Unavailable && len(header) == 0 && refusedTLS.MatchString(message):
		return classified(received, errwire.Unknown)
	case code == codes.Unavailable && (len(header) == 0 || brokeOff.MatchString(message)), wasReset.MatchString(message):
		return classified(received, errwire.Unavailable)
	}
	return nil
}

// classified holds only the status's message, so that no boundary takes the status for the handler's own.
func classified(received *status.Status, category errwire.Category) error {
	e := errwire.ToApplicationError(errors.New(received.Message()))
	boundary.Reclassify(e, category, 0)
	return e
}
