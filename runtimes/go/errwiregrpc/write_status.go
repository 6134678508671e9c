package errwiregrpc

import (
	"encoding/base64"
	"net/url"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	rpc "google.golang.org/genproto/googleapis/rpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/anypb"
	"google.golang.org/protobuf/types/known/durationpb"

	"errwire"
	"errwire/errwirepb"
	"errwire/internal/binary"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

const (
	// Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
	trailerBudget = 7 * 1024
	// HTTP/2 counts 32 bytes for each field. The code takes up to 2 more, and the correlation ID up to 128.
	fixedSize = len("grpc-status"+"grpc-message"+"grpc-status-details-bin"+requestID) + 4*32 + 2 + 128

	maxMessage          = 512
	maxDescribedMessage = 2 * 1024
	// A google.protobuf.Duration holds at most 10,000 years.
	maxDelayMs = 315_576_000_000_000
)

var (
	descriptor = new(errwirepb.ErrorDescription).ProtoReflect().Descriptor()
	codec      = binary.NewCodec(descriptor)
)

// writeStatus gives a Status that fits into trailers.
func writeStatus(decision boundary.Decision) (written *rpc.Status) {
	d := decision.Description
	wire.Shed(d, maxDescribedMessage, func() bool {
		written = &rpc.Status{Code: int32(grpcCode(d.Category, d.Status)), Message: wire.Clip(d.Message, maxMessage)}
		for _, detail := range standardDetails(decision) {
			// Every text of a description is well formed, which is all that could fail.
			if packed, err := anypb.New(detail); err == nil {
				written.Details = append(written.Details, packed)
			}
		}
		// Gateways choke on types that they do not know.
		if !decision.Public {
			whole := &anypb.Any{TypeUrl: "type.googleapis.com/" + string(descriptor.FullName()), Value: codec.Append(nil, d)}
			written.Details = append(written.Details, whole)
		}
		// grpc-go escapes less of the message than a URL's path does.
		return fixedSize+len(url.PathEscape(written.Message))+base64.StdEncoding.EncodedLen(proto.Size(written)) < trailerBudget
	})
	return written
}

func grpcCode(category string, httpStatus int) int {
	return wire.ClosestCategory(category, httpStatus).GRPC
}

// standardDetails are those that stock clients know.
func standardDetails(decision boundary.Decision) []proto.Message {
	d := decision.Description
	details := []proto.Message{&errdetails.ErrorInfo{Reason: d.Code, Domain: d.Domain, Metadata: d.StringDetails()}}
	if d.RetryAfterMs != nil {
		delay := min(*d.RetryAfterMs, maxDelayMs)
		details = append(details, &errdetails.RetryInfo{RetryDelay: &durationpb.Duration{Seconds: delay / 1000, Nanos: int32(delay % 1000 * 1e6)}})
	}
	if d.CorrelationID != "" {
		details = append(details, &errdetails.RequestInfo{RequestId: d.CorrelationID})
	}
	if d.Hint != "" || d.HelpURL != "" {
		details = append(details, &errdetails.Help{Links: []*errdetails.Help_Link{{Description: d.Hint, Url: d.HelpURL}}})
	}
	if decision.Locale != "" {
		details = append(details, &errdetails.LocalizedMessage{Locale: decision.Locale, Message: wire.Clip(decision.Translation, maxMessage)})
	}
	if len(d.Violations) > 0 {
		details = append(details, violationsDetail(d))
	}
	return details
}

func violationsDetail(d *wire.Description) proto.Message {
	switch errwire.Category(d.Category) {
	case errwire.TooManyRequests:
		detail := new(errdetails.QuotaFailure)
		for _, v := range d.Violations {
			detail.Violations = append(detail.Violations, &errdetails.QuotaFailure_Violation{Subject: v.Field, Description: v.Description})
		}
		return detail
	case errwire.FailedPrecondition:
		detail := new(errdetails.PreconditionFailure)
		for _, v := range d.Violations {
			detail.Violations = append(detail.Violations,
				&errdetails.PreconditionFailure_Violation{Type: v.Code, Subject: v.Field, Description: v.Description})
		}
		return detail
	}
	detail := new(errdetails.BadRequest)
	for _, v := range d.Violations {
		detail.FieldViolations = append(detail.FieldViolations,
			&errdetails.BadRequest_FieldViolation{Field: v.Field, Description: v.Description, Reason: v.Code})
	}
	return detail
}
