package errwiregrpc

import (
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"

	"errwire/errwireboundary"
	"errwire/internal/rpc"
)

// ToStatus writes an answer as a google.rpc.Status that stock clients can read. It fits into the trailers beside those
// that the boundary was given as the request's ResponseHeader.
func ToStatus(answer errwireboundary.Answer) *status.Status {
	return status.FromProto(rpc.Status(answer))
}

// Trailer gives the trailers that go with [ToStatus]: x-request-id, and the delay as grpc-retry-pushback-ms unless the
// handler stated that.
func Trailer(answer errwireboundary.Answer) metadata.MD {
	return rpc.Trailer(answer)
}
