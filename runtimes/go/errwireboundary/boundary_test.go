package errwireboundary_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

// answer needs the failure to be reported just once.
func answer(t *testing.T, options errwireboundary.Options, err error, request errwireboundary.Request) (errwireboundary.Answer, errwire.Report) {
	t.Helper()
	var reports []errwire.Report
	options.OnError = func(_ context.Context, report errwire.Report) { reports = append(reports, report) }
	answer := errwireboundary.New(options).Answer(t.Context(), err, request)
	if len(reports) != 1 {
		t.Fatalf("%d failures were reported", len(reports))
	}
	return answer, reports[0]
}

func TestADependencysErrorIsDownstreamWithAnIDAndOneReport(t *testing.T) {
	theirs := errwire.Decode([]byte(`{"category":"Unauthorized","domain":"vault","code":"BAD_KEY","message":"PRIVATE","details":{"key":"PRIVATE"}}`))
	got, report := answer(t, errwireboundary.Options{}, fmt.Errorf("open: %w", theirs), errwireboundary.Request{})
	check.Equal(t, got.Status, 502)
	check.Equal(t, len(report.CorrelationID), 36)
	check.Members(t, got.Body(), `{"code":"DOWNSTREAM_ERROR","correlation_id":"`+report.CorrelationID+`"}`)
	check.Equal(t, got.Description()["code"], "DOWNSTREAM_ERROR")
	check.Lacks(t, fmt.Sprint(got.Description(), got.Header), "PRIVATE", "Authenticate")
	check.Equal(t, report.Err.Code, "BAD_KEY")

	got, _ = answer(t, errwireboundary.Options{Forward: []string{"vault"}}, theirs, errwireboundary.Request{})
	check.Equal(t, got.Status, 401)
}

func TestAJobsHeadersCountInAnyLetterCase(t *testing.T) {
	request := errwireboundary.Request{Method: "CONSUME", Path: "orders?key=PRIVATE", Header: http.Header{"x-request-id": {"job-7"}, "accept-language": {"de"}}}
	got, report := answer(t, errwireboundary.Options{}, orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}), request)
	check.Members(t, got.Body(), `{"correlation_id":"job-7","message":"Bestellung 42 wurde nicht gefunden."}`)
	check.Equal(t, []string{report.Method, report.Path}, []string{"CONSUME", "orders"})
	check.Equal(t, errwire.CorrelationID(errwireboundary.Correlate(t.Context(), request)), "job-7")
}

type broken struct{}

func (broken) Error() string { panic("broken") }

func TestNothingMakesItPanic(t *testing.T) {
	options := errwireboundary.Options{
		Map:          func(error) error { panic("broken") },
		AudienceFunc: func(context.Context, errwireboundary.Request) errwire.Audience { panic("broken") },
	}
	for _, err := range []error{nil, broken{}, (*orders.OrderNotFoundError)(nil), (*errwireboundary.StatusError)(nil), &errwireboundary.StatusError{}} {
		got, _ := answer(t, options, err, errwireboundary.Request{})
		check.Members(t, got.Body(), `{"status":500,"causes":null}`)
	}
}

func TestAFrameworksStatusStaysAndItsTextNeedsExpose(t *testing.T) {
	for _, c := range []struct {
		status int
		expose bool
		want   string
	}{
		{410, false, `{"status":410,"category":"NotFound"}`},
		{410, true, `{"status":410,"message":"Shown."}`},
		{503, true, `{"status":503,"retry_after_ms":7000}`},
	} {
		own := errors.New("PRIVATE")
		stated := &errwireboundary.StatusError{Err: own, Status: c.status, Text: "Shown.", Header: http.Header{"Retry-After": {"7"}, "Set-Cookie": {"a=1", "b=2"}}}
		got, report := answer(t, errwireboundary.Options{Expose: c.expose}, stated, errwireboundary.Request{})
		check.Members(t, got.Body(), c.want)
		check.Lacks(t, string(got.Body()), "PRIVATE")
		check.Equal(t, got.Description()["message"] == "Shown.", c.expose && c.status < 500)
		check.Equal(t, got.Header["Set-Cookie"], []string{"a=1", "b=2"})
		check.Equal(t, report.Thrown, own)
	}
}

func TestAFrameworksViolationsAreFailedValidation(t *testing.T) {
	stated := &errwireboundary.StatusError{Err: errors.New("PRIVATE"), Violations: []errwire.Violation{{Field: "sku", Code: "required"}}}
	got, _ := answer(t, errwireboundary.Options{}, stated, errwireboundary.Request{})
	check.Members(t, got.Body(), `{"status":400,"code":"VALIDATION_FAILED","violations":[{"field":"sku","code":"required"}]}`)
}

func TestThrownIsTheErrorBeforeMap(t *testing.T) {
	mapped := errwireboundary.Options{Map: func(error) error { return errwire.New(errwire.NotFound, "") }}
	got, report := answer(t, mapped, io.ErrNoProgress, errwireboundary.Request{})
	check.Equal(t, []any{got.Status, report.Thrown, report.Err.Category}, []any{404, io.ErrNoProgress, errwire.NotFound})

	_, report = answer(t, errwireboundary.Options{}, errwireboundary.Recovered(io.ErrNoProgress), errwireboundary.Request{})
	check.Equal(t, report.Thrown, io.ErrNoProgress)
	_, report = answer(t, errwireboundary.Options{}, errwireboundary.Recovered(7), errwireboundary.Request{})
	check.Equal(t, report.Thrown.Error(), "panic: 7")
}

func TestAGroupThatAgreesAnswersAsItsFirstWithAllViolations(t *testing.T) {
	invalid := func(field string) error {
		return errwire.NewValidationFailed(errwire.WithViolations(errwire.Violation{Field: field}))
	}
	got, report := answer(t, errwireboundary.Options{}, errors.Join(invalid("a"), fmt.Errorf("line: %w", invalid("b"))), errwireboundary.Request{})
	check.Members(t, got.Body(), `{"status":400,"code":"VALIDATION_FAILED","violations":[{"field":"a"},{"field":"b"}]}`)
	check.Equal(t, len(report.Err.Causes), 1)

	got, _ = answer(t, errwireboundary.Options{}, errors.Join(invalid("a"), errwire.Decode(errwire.Encode(invalid("PRIVATE")))), errwireboundary.Request{})
	check.Members(t, got.Body(), `{"violations":[{"field":"a"}]}`)
	got, _ = answer(t, errwireboundary.Options{}, errors.Join(invalid("a"), orders.ErrOrderNotFound), errwireboundary.Request{})
	check.Equal(t, got.Status, 500)
}

func TestAnErrValueInventsNoDetailsAndALiteralWorks(t *testing.T) {
	got, _ := answer(t, errwireboundary.Options{}, orders.ErrPaymentDeclined, errwireboundary.Request{})
	check.Members(t, got.Body(), `{"status":402,"code":"PAYMENT_DECLINED","details":null}`)
	check.Lacks(t, got.Description()["message"].(string), "0", "{")

	literal := &orders.OrderNotFoundError{Details: orders.OrderNotFoundDetails{OrderID: "42"}}
	got, _ = answer(t, errwireboundary.Options{}, literal, errwireboundary.Request{})
	check.Members(t, got.Body(), `{"status":404,"details":{"orderId":"42"}}`)
	check.Equal(t, literal.Error(), "Order 42 was not found.")
	check.Is(t, literal, orders.ErrOrderNotFound)
}

func TestADependencysCancellationIsNotTheCallers(t *testing.T) {
	gone, leave := context.WithCancel(t.Context())
	leave()
	b := errwireboundary.New(errwireboundary.Options{OnError: func(context.Context, errwire.Report) {}})
	check.Equal(t, b.Answer(gone, errwire.Decode(errwire.Encode(context.Canceled)), errwireboundary.Request{}).Status, 502)
	check.Equal(t, b.Answer(gone, io.ErrUnexpectedEOF, errwireboundary.Request{}).Status, 499)
	check.Equal(t, b.Answer(gone, errors.New("a bug"), errwireboundary.Request{}).Status, 500)
}

func TestARefusalAroundADependencysErrorStaysUnlessThatIsForwarded(t *testing.T) {
	theirs := errwire.Decode([]byte(`{"category":"Conflict","domain":"stock","code":"SOLD","message":"PRIVATE"}`))
	var report errwire.Report
	answer := func(status int, forward ...string) []byte {
		options := errwireboundary.Options{Forward: forward, Expose: true, OnError: func(_ context.Context, r errwire.Report) { report = r }}
		return errwireboundary.New(options).Answer(t.Context(), &errwireboundary.StatusError{Err: theirs, Status: status}, errwireboundary.Request{}).Body()
	}
	check.Members(t, answer(404), `{"status":404,"code":"NOT_FOUND","message":"The resource was not found."}`)
	check.Is(t, report.Err, theirs)
	check.Members(t, answer(500), `{"status":502,"code":"DOWNSTREAM_ERROR"}`)
	check.Members(t, answer(404, "stock"), `{"status":409,"code":"SOLD"}`)
}

func TestCuttingABodyToSizeLeavesTheAnswerAsItWas(t *testing.T) {
	// Each quote takes two bytes in a list, and four where the format makes that list a string.
	err := errwire.New(errwire.Conflict, "", errwire.WithDetail("list", []string{strings.Repeat(`"`, 300_000)}))
	answer, _ := answer(t, errwireboundary.Options{Format: errwire.FormatPip}, err, errwireboundary.Request{})
	check.Members(t, answer.Body(), `{"details":null}`)
	check.Equal(t, answer.Description()["details"] != nil, true)
}
