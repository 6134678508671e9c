package rpc

import (
	"encoding/base64"
	"math"
	"net/http"
	"net/url"
	"strconv"
	"strings"

	"google.golang.org/genproto/googleapis/rpc/errdetails"
	"google.golang.org/genproto/googleapis/rpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/anypb"
	"google.golang.org/protobuf/types/known/durationpb"

	"errwire"
	"errwire/errwireboundary"
	"errwire/errwirepb"
	"errwire/internal/binary"
	"errwire/internal/boundary"
	"errwire/internal/wire"
)

const (
	// Java and C-core peers reset the stream above 8 KiB, and the caller then sees the wrong error.
	trailerBudget = 7 * 1024
	// The handler's own trailers are never cut, and leave errwire's this much at least.
	leastBudget = 2 * 1024
	// HTTP/2 counts this for each field.
	fieldSize = 32
	// The code takes up to 2 bytes, the correlation ID up to 128, and the pushback up to 10.
	fixedSize = len("grpc-status"+"grpc-message"+"grpc-status-details-bin"+RequestID+pushback) + 5*fieldSize + 2 + 128 + 10

	// RequestID is the metadata that names the correlation ID.
	RequestID = "x-request-id"
	pushback  = "grpc-retry-pushback-ms"

	maxMessage          = 512
	maxDescribedMessage = 2 * 1024
	// A google.protobuf.Duration holds at most 10,000 years.
	maxDelayMs = 315_576_000_000_000
)

var (
	descriptor = new(errwirepb.ErrorDescription).ProtoReflect().Descriptor()
	codec      = binary.NewCodec(descriptor)
)

// Trailer gives the trailers that go with [Status], by names in lower case.
func Trailer(answer errwireboundary.Answer) map[string][]string {
	decision, trailer := boundary.DecisionOf(answer), map[string][]string{RequestID: {answer.Header.Get(RequestID)}}
	if delay := decision.Description.RetryAfterMs; delay != nil && len(decision.Stated.Values(pushback)) == 0 {
		// gRFC A6 makes it a 32-bit integer.
		trailer[pushback] = []string{strconv.FormatInt(min(*delay, math.MaxInt32), 10)}
	}
	return trailer
}

func sizeAsSent(trailers http.Header) (size int) {
	for name, values := range trailers {
		for _, value := range values {
			if size += len(name) + fieldSize; strings.HasSuffix(strings.ToLower(name), "-bin") {
				size += base64.StdEncoding.EncodedLen(len(value))
			} else {
				size += len(value)
			}
		}
	}
	return size
}

// Status writes an answer so that it fits into the trailers, beside those that the service stated.
func Status(answer errwireboundary.Answer) *status.Status {
	decision := boundary.DecisionOf(answer)
	d := decision.Description.Clone()
	decision.Description = d
	budget := max(trailerBudget-sizeAsSent(decision.Stated), leastBudget)
	var written *status.Status
	wire.Shed(d, maxDescribedMessage, func() bool {
		written = &status.Status{Code: int32(wire.ClosestCategory(d.Category, d.Status).GRPC), Message: wire.Clip(d.Message, maxMessage)}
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
		return fixedSize+len(url.PathEscape(written.Message))+base64.StdEncoding.EncodedLen(proto.Size(written)) < budget
	})
	return written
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
	if decision.Locale != "" && decision.NamesLanguages {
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
