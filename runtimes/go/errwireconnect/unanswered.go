package errwireconnect

import (
	"context"
	"errors"
	"net/url"
	"regexp"

	"connectrpc.com/connect"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/rpc"
)

// Connect makes up an error for a call that got none, and for these only its message says why.
var (
	bareStatus  = regexp.MustCompile(`^(HTTP status )?[1-5]\d\d( |$)`)
	halfMessage = regexp.MustCompile(`^protocol error: promised \d+ bytes`)
)

// unanswered classifies a call that ended without the server's error. It gives nil where the server, or a proxy, answered.
func unanswered(ctx context.Context, failed *connect.Error) error {
	code, answered := failed.Code(), connect.IsWireError(failed) || bareStatus.MatchString(failed.Message())
	if ended := rpc.Ended(ctx); ended != nil && (!answered || code == connect.CodeCanceled || code == connect.CodeDeadlineExceeded) {
		return ended
	}
	if answered {
		return nil
	}
	cause := failed.Unwrap()
	if cause == nil {
		cause = errors.New(failed.Error())
	}
	// The URL of a GET holds the request's message.
	if withURL, ok := cause.(*url.Error); ok {
		cause = withURL.Err
	}
	e := errwire.ToApplicationError(errwire.Wrap(cause, ""))
	// The core knows the ways in which net/http says that the server has cut a call off.
	cutOff := errwire.ToApplicationError(&url.Error{Err: cause}).Category == errwire.Unavailable || halfMessage.MatchString(failed.Message())
	if cutOff && boundary.IsForeign(e) && e.Category == errwire.Unknown {
		boundary.Reclassify(e, errwire.Unavailable, 0)
	}
	return e
}
