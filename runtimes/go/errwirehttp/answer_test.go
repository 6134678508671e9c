package errwirehttp_test

import (
	"compress/gzip"
	"io"
	"net/http"
	"strings"
	"testing"
	"time"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func TestHeadersAreBuiltAfresh(t *testing.T) {
	options := errwirehttp.Options{Challenge: errwirehttp.Challenge{Scheme: "Basic", Parameters: map[string]string{"realm": "a \"b\"\n"}}}
	s := serve(t, options, errwirehttp.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) error {
		for _, name := range []string{"Content-Length", "Content-Encoding", "Etag", "Access-Control-Allow-Origin", "Vary"} {
			w.Header().Set(name, "1")
		}
		w.WriteHeader(http.StatusEarlyHints)
		err := errwire.New(errwire.Unauthorized, "", errwire.WithCode("ü/\n"), errwire.WithRetryAfter(1001*time.Millisecond))
		err.Domain = "my shop"
		return err
	}))
	response, body := s.get("/")
	check.Members(t, body, `{"status":401}`)
	for name, want := range map[string]string{
		"Content-Type": "application/json", "X-Error-Code": "my%20shop/%C3%BC%2F%0A", "Retry-After": "2", "Vary": "1, Accept",
		"WWW-Authenticate": `Basic realm="a \"b\"%0A"`, "Cache-Control": "no-store", "X-Content-Type-Options": "nosniff",
		"Access-Control-Allow-Origin": "1", "Content-Encoding": "", "Etag": "", "Content-Language": "",
	} {
		check.Equal(t, response.Header.Get(name), want)
	}
	response, _ = serve(t, options, failing(errwire.New(errwire.Conflict, "", errwire.WithCode(strings.Repeat("A", 513))))).get("/")
	check.Equal(t, response.Header.Values("X-Error-Code"), nil)
}

type compressed struct {
	http.ResponseWriter
	body io.Writer
}

func (c compressed) Write(data []byte) (int, error) { return c.body.Write(data) }

func TestAnErrorBehindCompressingMiddlewareIsReadable(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Content-Encoding", "gzip")
		zipper := gzip.NewWriter(w)
		defer zipper.Close()
		failing(notFound).ServeHTTP(compressed{w, zipper}, r)
	}))
	check.Equal(t, check.As[*orders.OrderNotFoundError](t, s.call(t.Context(), "GET")).Details.OrderID, "42")
}

func TestAHandlerCanStillHijackAndCopy(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, errwirehttp.HandlerFunc(func(w http.ResponseWriter, r *http.Request) error {
		if r.URL.Path == "/copy" {
			_, err := io.CopyN(w, strings.NewReader("copied"), 6)
			return err
		}
		connection, _, err := w.(http.Hijacker).Hijack()
		if err == nil {
			defer connection.Close()
			_, err = io.WriteString(connection, "HTTP/1.0 200 OK\r\n\r\nhijacked")
		}
		return err
	}))
	_, copied := s.get("/copy")
	_, hijacked := s.get("/")
	check.Equal(t, string(copied)+" "+string(hijacked), "copied hijacked")
}

func TestDetailsDoNotClashWithTheMembersOfAProblemDocument(t *testing.T) {
	err := errwire.New(errwire.Conflict, "Taken.", errwire.WithDetail("status", "open"), errwire.WithDetail("type", 1), errwire.WithDetail("errors", 2))
	response, body := serve(t, errwirehttp.Options{}, failing(err)).get("/", "Accept", "application/problem+json")
	check.Equal(t, response.Header.Get("Content-Type"), "application/problem+json")
	check.Members(t, body, `{"type":"about:blank","title":"Conflict","status":409,"detail":"Taken.","message":null,
		"details":{"status":"open","type":1,"errors":2}}`)
}

func TestEveryFormatComesBackAsTheGeneratedType(t *testing.T) {
	sent := orders.NewPaymentDeclined(orders.PaymentDeclinedDetails{Amount: 1 << 60, Reason: "new", Tries: []int64{1, 2}}, errwire.WithCause(io.EOF))
	ctx := errwire.ContextWithCorrelationID(t.Context(), "req-1")
	for _, format := range []errwire.Format{errwire.FormatNative, errwirehttp.FormatProblem, errwire.FormatPip, errwire.FormatPip4} {
		s := serve(t, errwirehttp.Options{Format: format, Audience: errwire.AudienceInternal}, failing(sent))
		got := s.call(ctx, "GET").(*orders.PaymentDeclinedError)
		check.Equal(t, got.Details, sent.Details)
		check.Equal(t, []any{got.Category, got.Status, got.Type, got.CorrelationID, got.Error(), got.StackTrace()},
			[]any{errwire.FailedPrecondition, 402, "PaymentDeclinedError", "req-1", sent.Error(), sent.StackTrace()})
		check.Members(t, errwire.Encode(got), `{"title":null,"detail":null,"error_type":null,"trace_id":null}`)
	}
}

func TestThePublicAnswerIsTranslatedAndTheReportIsNot(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, failing(notFound))
	response, body := s.get("/", "Accept-Language", "fr;q=0.5, it", "Accept-Language", "de-AT;q=0.9")
	check.Members(t, body, `{"message":"Bestellung 42 wurde nicht gefunden."}`)
	check.Equal(t, []string{response.Header.Get("Content-Language"), response.Header.Get("Vary")}, []string{"de", "Accept, Accept-Language"})
	check.Equal(t, s.onlyReport().Err.Message, "Order 42 was not found.")

	for _, s := range []*service{
		serve(t, errwirehttp.Options{}, failing(orders.NewLedgerBroken())),
		serve(t, errwirehttp.Options{Audience: errwire.AudienceInternal}, failing(notFound)),
	} {
		response, body := s.get("/", "Accept-Language", "de")
		check.Lacks(t, string(body), "Hauptbuch", "Bestellung")
		check.Equal(t, response.Header.Get("Content-Language"), "")
	}
}
