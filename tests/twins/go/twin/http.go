package twin

import (
	"cmp"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net"
	"net/http"
	"net/http/httptest"
	"os"
	"regexp"
	"strings"
	"sync"
	"testing"

	"github.com/getsentry/sentry-go"
	"github.com/gorilla/websocket"
	"go.opentelemetry.io/contrib/instrumentation/net/http/otelhttp"
)

// Case is one HTTP request to both twins.
type Case struct {
	Path, Method, Body string
	// Header holds pairs of a name and a value.
	Header []string
	// Socket makes it a WebSocket that sends one message.
	Socket bool
	// Stock is what the service answers without errwire, so that no case passes by failing alike.
	Stock int
	// Answered is the status where errwire answers.
	Answered int
	// Reported is the severity and the status, where a failure is reported that errwire does not answer.
	Reported string
	// Tracked is what the tracker must have seen.
	Tracked string
}

type received struct {
	status    int
	lines     Lines
	body      string
	complete  bool
	leftovers int
}

// RunHTTP sends each request to a fresh pair of twins, and fails on any difference that is not allowed.
func RunHTTP(t *testing.T, build func(*Service) http.Handler, tables ...map[string]Case) {
	cases := map[string]Case{}
	for _, table := range tables {
		maps.Copy(cases, table)
	}
	for name, c := range cases {
		t.Run(name, func(t *testing.T) {
			stock, ours := NewService(t, false), NewService(t, true)
			theirs, mine := stock.ask(build(stock), c), ours.ask(build(ours), c)
			status := cmp.Or(c.Answered, c.Stock)
			Same(t, "statuses", []int{theirs.status, mine.status}, []int{c.Stock, status})
			Same(t, "complete", mine.complete, theirs.complete)
			Same(t, "temporary files", mine.leftovers, theirs.leftovers)
			ids := mine.lines["x-request-id"]
			if !c.Socket {
				Same(t, "request IDs", len(ids), 1)
			}
			NothingPrivate(t, mine.lines, mine.body)
			ForgetAllowed(t, "http", theirs.lines, mine.lines, c.Answered != 0)
			Same(t, "headers", mine.lines, theirs.lines)

			report := c.Reported
			if c.Answered == 0 {
				Same(t, "body", mine.body, theirs.body)
			} else {
				var body map[string]any
				OK(t, json.Unmarshal([]byte(mine.body), &body))
				Same(t, "body", []any{body["status"], []any{body["correlation_id"]}}, []any{status, ids})
				report = ReportOf(status)
			}
			SeenAlike(t, stock, ours, Expectation{Report: report, Tracked: c.Tracked, SameStatus: status == c.Stock})
		})
	}
}

// ReportOf is the report of a failure that is answered with the status.
func ReportOf(status int) string {
	if status >= 500 {
		return fmt.Sprint("error ", status)
	}
	return fmt.Sprint("info ", status)
}

// Serve puts the tracer and the tracker around a handler, and serves it. Stop returns once all handlers have.
func (s *Service) Serve(handler http.Handler) (address string, stop func()) {
	// Closing a server does not wait for a connection that was hijacked.
	var running sync.WaitGroup
	traced := otelhttp.NewHandler(handler, "shop", otelhttp.WithTracerProvider(s.Tracer))
	server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		running.Add(1)
		defer running.Done()
		// The tracer copies the request, which alone would leave the files of an upload behind.
		if strings.HasPrefix(r.URL.Path, "/upload/") {
			_, span := s.Tracer.Tracer("").Start(r.Context(), "upload")
			defer span.End()
			handler.ServeHTTP(w, r)
		} else {
			traced.ServeHTTP(w, r)
		}
	}))
	server.Config.BaseContext = func(net.Listener) context.Context { return sentry.SetHubOnContext(context.Background(), s.Tracker) }
	server.Config.Protocols = new(http.Protocols)
	server.Config.Protocols.SetHTTP1(true)
	server.Config.Protocols.SetUnencryptedHTTP2(true)
	server.Start()
	s.t.Cleanup(server.Close)
	return server.Listener.Addr().String(), func() {
		server.Close()
		running.Wait()
	}
}

// A signed cookie holds the time.
var signedCookie = regexp.MustCompile(`^session=[^;]+|Expires=[^;]+`)

func (s *Service) ask(handler http.Handler, c Case) (got received) {
	temporary := s.t.TempDir()
	s.t.Setenv("TMPDIR", temporary)
	address, stop := s.Serve(handler)
	if c.Socket {
		got = askSocket(s.t, address, c)
	} else {
		got = askHTTP(s.t, address, c)
	}
	stop()
	for at, cookie := range got.lines["set-cookie"] {
		got.lines["set-cookie"][at] = signedCookie.ReplaceAllString(cookie, "...")
	}
	files, err := os.ReadDir(temporary)
	OK(s.t, err)
	got.leftovers = len(files)
	return got
}

func askHTTP(t *testing.T, address string, c Case) received {
	method := "GET"
	if c.Body != "" {
		method = "POST"
	}
	request, err := http.NewRequest(cmp.Or(c.Method, method), "http://"+address+c.Path, strings.NewReader(c.Body))
	OK(t, err)
	request.Host = "api.shop.example"
	request.Header.Set("Origin", "http://shop.example")
	for at := 0; at < len(c.Header); at += 2 {
		request.Header.Add(c.Header[at], c.Header[at+1])
	}
	transport := new(http.Transport)
	defer transport.CloseIdleConnections()
	response, err := transport.RoundTrip(request)
	if err != nil {
		return received{body: err.Error(), lines: Lines{}}
	}
	defer response.Body.Close()
	body, err := io.ReadAll(response.Body)
	lines := LinesOf(response.Header, response.Trailer)
	lines["connection"] = []string{fmt.Sprint("closes: ", response.Close)}
	return received{status: response.StatusCode, lines: lines, body: string(body), complete: err == nil}
}

func askSocket(t *testing.T, address string, c Case) received {
	socket, response, err := new(websocket.Dialer).Dial("ws://"+address+c.Path, nil)
	OK(t, err)
	defer socket.Close()
	OK(t, socket.WriteMessage(websocket.TextMessage, []byte("hello")))
	_, message, err := socket.ReadMessage()
	OK(t, err)
	// It answers a key that is random.
	response.Header.Del("Sec-Websocket-Accept")
	return received{status: response.StatusCode, lines: LinesOf(response.Header), body: string(message), complete: true}
}
