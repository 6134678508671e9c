package errwiregrpc

import (
	"regexp"
	"strconv"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"

	"errwire"
	"errwire/internal/foreign"
	"errwire/internal/link"
	"errwire/internal/rpc"
)

// FromStatus restores the error that a status stands for, from any server. It gives nil for OK.
// The client interceptors do this for each call.
func FromStatus(received *status.Status, catalogs ...*errwire.Catalog) error {
	if received.Code() == codes.OK {
		return nil
	}
	return link.Called(readStatus(asSent(received), "", catalogs), "")
}

// readStatus lets the transport's code win over all that the details say.
func readStatus(received *status.Status, correlationID string, catalogs []*errwire.Catalog) error {
	given := foreign.Status{Code: int(received.Code()), Message: received.Message(), CorrelationID: correlationID}
	for _, detail := range received.Proto().GetDetails() {
		given.Details = append(given.Details, foreign.Packed{TypeURL: detail.GetTypeUrl(), Value: detail.GetValue()})
	}
	return rpc.Read(given, catalogs)
}

// Where the details claim another code than grpc-status, grpc-go reports Internal, with what was sent in this text.
var mismatch = regexp.MustCompile(`^grpc-status-details-bin mismatch: grpc-status=(\w+), grpc-message=("(?:[^"\\]|\\.)*")`)

// asSent undoes that.
func asSent(received *status.Status) *status.Status {
	if found := mismatch.FindStringSubmatch(received.Message()); found != nil && received.Code() == codes.Internal {
		message, _ := strconv.Unquote(found[2])
		for code := codes.Canceled; code <= codes.Unauthenticated; code++ {
			if code.String() == found[1] {
				return status.New(code, message)
			}
		}
	}
	return received
}
