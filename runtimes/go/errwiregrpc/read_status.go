package errwiregrpc

import (
	"regexp"
	"strconv"
	"strings"

	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/encoding/protojson"

	"errwire"
	"errwire/internal/foreign"
	"errwire/internal/link"
	"errwire/internal/wire"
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
	var details []any
	for _, detail := range received.Proto().GetDetails() {
		if detail.MessageName() == descriptor.FullName() {
			if whole := readDescription(detail.GetValue(), received.Code(), catalogs); whole != nil {
				return whole
			}
		} else if strings.HasPrefix(string(detail.MessageName()), "google.rpc.") && len(detail.GetValue()) <= wire.MaxBytes {
			// The JSON form is the one that HTTP responses have too, so one reader serves both.
			text, _ := protojson.Marshal(detail)
			if parsed, ok := wire.Parse(string(text)); ok {
				details = append(details, parsed)
			}
		}
	}
	source := foreign.ReadStatusDetails(details)
	source["category"] = string(errwire.Unknown)
	if category := wire.CategoryOfGRPC(int(received.Code()), ""); category != nil {
		source["category"] = category.Name
	}
	foreign.Fill(source, "message", wire.WellFormed(received.Message()))
	foreign.Fill(source, "correlation_id", wire.WellFormed(foreign.CorrelationID(correlationID)))
	_, restored := link.Restore(source, catalogs)
	return restored
}

func readDescription(data []byte, code codes.Code, catalogs []*errwire.Catalog) error {
	source, refusal := codec.Parse(data)
	if refusal != "" {
		return nil
	}
	refusal, whole := link.Restore(source, catalogs)
	if e := errwire.ToApplicationError(whole); refusal != "" || grpcCode(string(e.Category), e.Status) != int(code) {
		return nil
	}
	return whole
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
