package errwireboundary

import (
	"context"
	"io"
	"net"
	"strings"
	"syscall"

	"errwire"
	"errwire/internal/boundary"
)

// comesOfHangUp reports whether the caller has gone, and the error is one that follows from that.
func comesOfHangUp(ctx context.Context, err error) bool {
	gone := ctx.Err() == context.Canceled
	if gone && (errwire.ToApplicationError(err).Category == errwire.Cancelled || boundary.EndedBy(ctx, err) != "") {
		return true
	}
	return boundary.Holds(err, func(err error) bool {
		switch err {
		case context.Canceled, io.ErrUnexpectedEOF, net.ErrClosed, syscall.EPIPE, syscall.ECONNRESET, syscall.ECONNABORTED:
			return gone
		}
		// HTTP/2 and gRPC export no errors for these.
		switch text := err.Error(); text {
		case "client disconnected", "http2: stream closed":
			// Only a server gives these two, and it may do so just before it cancels the context.
			return true
		default:
			return gone && (strings.HasPrefix(text, "stream error: stream ID") || strings.HasSuffix(text, "transport is closing"))
		}
	})
}
