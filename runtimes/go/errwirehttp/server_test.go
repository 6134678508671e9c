package errwirehttp_test

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"sync"
	"testing"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

var notFound = orders.NewOrderNotFound(orders.OrderNotFoundDetails{OrderID: "42"}, errwire.WithCause(errors.New("PRIVATE")))

type service struct {
	*httptest.Server
	t       *testing.T
	reports chan errwire.Report
}

func serve(t *testing.T, options errwirehttp.Options, handler http.Handler) *service {
	reports := make(chan errwire.Report, 1000)
	options.OnError = func(_ context.Context, report errwire.Report) { reports <- report }
	server := httptest.NewServer(errwirehttp.Middleware(options)(handler))
	t.Cleanup(server.Close)
	return &service{server, t, reports}
}

func failing(err error) errwirehttp.HandlerFunc {
	return func(http.ResponseWriter, *http.Request) error { return err }
}

// get takes headers as pairs of a name and a value.
func (s *service) get(path string, headers ...string) (*http.Response, []byte) {
	request, err := http.NewRequest("GET", s.URL+path, nil)
	check.OK(s.t, err)
	for i := 0; i < len(headers); i += 2 {
		request.Header.Add(headers[i], headers[i+1])
	}
	response, err := s.Client().Do(request)
	check.OK(s.t, err)
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	check.OK(s.t, err)
	return response, body
}

func (s *service) call(ctx context.Context, method string) error {
	request, err := http.NewRequestWithContext(ctx, method, s.URL, nil)
	check.OK(s.t, err)
	_, err = errwirehttp.Client{Catalogs: []*errwire.Catalog{orders.Catalog}}.Do(request)
	return err
}

func (s *service) onlyReport() errwire.Report {
	s.t.Helper()
	s.Close()
	if len(s.reports) != 1 {
		s.t.Fatalf("%d failures were reported", len(s.reports))
	}
	return <-s.reports
}

// stderrOf gives what the function writes there.
func stderrOf(t *testing.T, run func()) []byte {
	file, err := os.Create(filepath.Join(t.TempDir(), "stderr"))
	check.OK(t, err)
	defer file.Close()
	defer func(original *os.File) { os.Stderr = original }(os.Stderr)
	os.Stderr = file
	run()
	written, err := os.ReadFile(file.Name())
	check.OK(t, err)
	return written
}

func TestPrivateTextIsInTheLogAndNotInTheResponse(t *testing.T) {
	for name, handler := range map[string]http.Handler{
		"returned": failing(errors.New("db row PRIVATE")),
		"panicked": errwirehttp.Middleware(errwirehttp.Options{})(http.HandlerFunc(func(http.ResponseWriter, *http.Request) { panic("db row PRIVATE") })),
		"under a hook that panics": errwirehttp.Middleware(errwirehttp.Options{
			OnError: func(context.Context, errwire.Report) { panic("broken") },
		})(failing(errors.New("db row PRIVATE"))),
	} {
		t.Run(name, func(t *testing.T) {
			var id string
			line := stderrOf(t, func() {
				s := &service{Server: httptest.NewServer(handler), t: t}
				defer s.Close()
				response, body := s.get("/orders/42?token=SECRET")
				id = response.Header.Get("X-Request-Id")
				check.Members(t, body, `{"status":500,"correlation_id":"`+id+`"}`)
				check.Lacks(t, fmt.Sprint(response.Header, string(body)), "PRIVATE", ".go")
			})
			check.Members(t, line, `{"level":"error","correlation_id":"`+id+`","method":"GET","path":"/orders/42","status":500,"request_id":null}`)
			check.Contains(t, string(line), "db row PRIVATE")
			check.Lacks(t, string(line), "SECRET")
		})
	}
}

func TestAClientsMistakeIsNotLogged(t *testing.T) {
	check.Equal(t, len(stderrOf(t, func() {
		s := &service{Server: httptest.NewServer(failing(notFound)), t: t}
		defer s.Close()
		s.get("/")
	})), 0)
}

func explode() { panic(io.EOF) }

func TestAPanicIsReportedWithItsOwnStack(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, http.HandlerFunc(func(http.ResponseWriter, *http.Request) { explode() }))
	check.Is(t, s.call(t.Context(), "GET"), errwire.Internal)
	report := s.onlyReport()
	check.Is(t, report.Err, io.EOF)
	check.Contains(t, report.Err.StackTrace(), "errwirehttp_test.explode")
}

func TestADependencysErrorIsNotTheAnswer(t *testing.T) {
	dependency := serve(t, errwirehttp.Options{Challenge: errwirehttp.Challenge{Scheme: "Basic"}}, failing(&errwire.ApplicationError{
		Category: errwire.Unauthorized, Domain: "vault", Code: "BAD_KEY",
	}))
	relay := errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error {
		return fmt.Errorf("ask the vault: %w", dependency.call(r.Context(), "GET"))
	})
	s := serve(t, errwirehttp.Options{Forward: []string{"orders"}}, relay)
	response, body := s.get("/", "X-Request-Id", "req-1")
	check.Members(t, body, `{"status":502,"code":"DOWNSTREAM_ERROR","correlation_id":"req-1"}`)
	check.Equal(t, response.Header.Get("WWW-Authenticate"), "")
	report := s.onlyReport()
	check.Equal(t, []any{report.Err.Code, report.Status, report.Severity}, []any{"BAD_KEY", 502, errwire.SeverityError})
	check.Equal(t, (<-dependency.reports).RequestID, "req-1")

	for _, options := range []errwirehttp.Options{{Forward: []string{"vault"}}, {Forward: []string{"*"}}, {Audience: errwire.AudienceInternal}} {
		response, body := serve(t, options, relay).get("/")
		check.Members(t, body, `{"status":401,"code":"BAD_KEY"}`)
		check.Equal(t, response.Header.Get("WWW-Authenticate"), `Bearer realm="api"`)
	}
	_, body = serve(t, errwirehttp.Options{}, failing(errwire.Decode([]byte(`{"category":"NoResponse","retry_after_ms":5,"correlation_id":"far"}`)))).get("/")
	check.Members(t, body, `{"status":504,"code":"DOWNSTREAM_TIMEOUT","retryable":true,"retry_after_ms":5,"correlation_id":"far"}`)
}

func TestAFailureAfterTheResponseHasStartedAbortsIt(t *testing.T) {
	for name, fail := range map[string]func() error{"returned": func() error { return notFound }, "panicked": func() error { panic("late") }} {
		t.Run(name, func(t *testing.T) {
			s := serve(t, errwirehttp.Options{}, errwirehttp.HandlerFunc(func(w http.ResponseWriter, r *http.Request) error {
				if r.URL.Path == "/alive" {
					return nil
				}
				fmt.Fprint(w, "half")
				check.OK(t, http.NewResponseController(w).Flush())
				return fail()
			}))
			response, err := http.Get(s.URL)
			check.OK(t, err)
			defer response.Body.Close()
			_, err = io.ReadAll(response.Body)
			check.Is(t, err, io.ErrUnexpectedEOF)
			alive, _ := s.get("/alive", "X-Correlation-Id", "req-1")
			check.Equal(t, []any{alive.StatusCode, alive.Header.Get("X-Request-Id")}, []any{200, "req-1"})
			report := s.onlyReport()
			check.Equal(t, []any{report.Status, report.Severity}, []any{200, errwire.SeverityError})
		})
	}
}

func TestAnIDThatIsNotValidGivesAValidResponse(t *testing.T) {
	for _, id := range []string{"注文-1", "a\r\nSet-Cookie: b", strings.Repeat("x", 129)} {
		response, body := serve(t, errwirehttp.Options{}, failing(notFound)).get("/?correlation_id=" + url.QueryEscape(id))
		check.Equal(t, len(response.Header.Get("X-Request-Id")), 36)
		check.Members(t, body, `{"correlation_id":"`+response.Header.Get("X-Request-Id")+`"}`)

		response, body = serve(t, errwirehttp.Options{}, failing(notFound.With(errwire.WithCorrelationID(id)))).get("/", "X-Request-Id", "req-1")
		check.Equal(t, response.Header.Get("X-Request-Id"), "req-1")
		check.Members(t, body, `{"correlation_id":`+strconv.Quote(id)+`}`)
	}
}

func TestAThousandRequestsAtOnceEachKeepTheirOwnID(t *testing.T) {
	const count = 1000
	var arrived, done sync.WaitGroup
	arrived.Add(count)
	s := serve(t, errwirehttp.Options{}, errwirehttp.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) error {
		check.Equal(t, r.PostFormValue("id"), errwire.CorrelationID(r.Context()))
		arrived.Done()
		arrived.Wait()
		return notFound
	}))
	for i := range count {
		done.Add(1)
		go func() {
			defer done.Done()
			id := strconv.Itoa(i)
			request, _ := http.NewRequestWithContext(errwire.ContextWithCorrelationID(t.Context(), id), "POST", s.URL, strings.NewReader("id="+id))
			request.Header.Set("Content-Type", "application/x-www-form-urlencoded")
			_, err := errwirehttp.Client{}.Do(request)
			check.Equal(t, errwire.ToApplicationError(err).CorrelationID, id)
		}()
	}
	done.Wait()
	check.Equal(t, len(s.reports), count)
	check.Equal(t, notFound.CorrelationID, "")
}

func TestMapReplacesAnErrorAndKeepsItAsTheCause(t *testing.T) {
	for want, mapper := range map[string]func(error) error{
		`{"status":410,"cause":"EOF"}`:                     func(error) error { return errwire.NewGone() },
		`{"status":409,"cause":"EOF"}`:                     func(error) error { return errwire.Conflict },
		`{"message":"EOF","causes":null}`:                  func(error) error { return nil },
		`{"status":500,"causes":null}`:                     func(err error) error { return errwire.Wrap(err, "mapped") },
		`{"message":"EOF","cause":"panic: broken mapper"}`: func(error) error { panic("broken mapper") },
	} {
		_, body := serve(t, errwirehttp.Options{Map: mapper, Audience: errwire.AudienceInternal}, failing(io.EOF)).get("/")
		check.Members(t, body, want)
	}
}

func TestTheAudienceIsPublicUnlessTheFunctionSaysOtherwise(t *testing.T) {
	s := serve(t, errwirehttp.Options{AudienceFunc: func(r *http.Request) errwire.Audience {
		if r.URL.Path == "/panic" {
			panic("broken")
		}
		return errwire.Audience(r.URL.Path[1:])
	}}, failing(notFound))
	for path, whole := range map[string]bool{"/internal": true, "/public": false, "/other": false, "/panic": false} {
		_, body := s.get(path)
		check.Equal(t, strings.Contains(string(body), "PRIVATE"), whole)
	}
}

func TestABodyThatIsTooLargeKeepsItsStatusAndStaysInternal(t *testing.T) {
	s := serve(t, errwirehttp.Options{}, errwirehttp.HandlerFunc(func(w http.ResponseWriter, r *http.Request) error {
		_, err := io.ReadAll(http.MaxBytesReader(w, r.Body, 1))
		return errwire.Wrap(err, "read the order")
	}))
	response, err := http.Post(s.URL, "text/plain", strings.NewReader("too much"))
	check.OK(t, err)
	check.Members(t, errwire.Encode(errwirehttp.FromResponse(response)), `{"status":413,"code":"BAD_REQUEST","message":"The request is not valid."}`)
}

func TestOptionsThatAreNotValidFailAtStartUp(t *testing.T) {
	for name, options := range map[string]errwirehttp.Options{
		"Format": {Format: "xml"}, "Audience": {Audience: "Internal"}, "Challenge": {Challenge: errwirehttp.Challenge{Scheme: "a\nb"}},
	} {
		func() {
			defer func() { check.Contains(t, fmt.Sprint(recover()), name) }()
			errwirehttp.Middleware(options)
		}()
	}
}
