package twin

import (
	"context"
	"database/sql"
	"fmt"
	"slices"
	"sync"
	"testing"

	"github.com/getsentry/sentry-go"
	_ "github.com/mattn/go-sqlite3"
	"go.opentelemetry.io/otel/sdk/trace"
	"go.opentelemetry.io/otel/sdk/trace/tracetest"

	"errwire"
)

// Service is one of the twins, with its database, its tracker and its tracer.
type Service struct {
	WithErrwire bool
	Tracer      *trace.TracerProvider
	Tracker     *sentry.Hub

	t        *testing.T
	database *sql.DB
	events   sentry.MockTransport
	spans    *tracetest.InMemoryExporter
	lock     sync.Mutex
	reports  []string
	notes    []string
}

// NewService sets up a twin for one test.
func NewService(t *testing.T, withErrwire bool) *Service {
	s := &Service{WithErrwire: withErrwire, t: t, spans: tracetest.NewInMemoryExporter()}
	s.Tracer = trace.NewTracerProvider(trace.WithSyncer(s.spans))
	client, err := sentry.NewClient(sentry.ClientOptions{Transport: &s.events, Release: "twin"})
	OK(t, err)
	t.Cleanup(client.Close)
	s.Tracker = sentry.NewHub(client, sentry.NewScope())

	s.database, err = sql.Open("sqlite3", t.TempDir()+"/orders.db?_sync=0")
	OK(t, err)
	t.Cleanup(func() { s.database.Close() })
	_, err = s.database.Exec("CREATE TABLE orders (id TEXT)")
	OK(t, err)
	return s
}

// OnError is the boundary's hook.
func (s *Service) OnError(_ context.Context, report errwire.Report) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.reports = append(s.reports, fmt.Sprint(report.Severity, " ", report.Status))
}

// Reports gives the severity and the status of each, once the twin has stopped.
func (s *Service) Reports() []string { return s.reports }

// Note keeps what a part of the service saw, which must be the same in both twins.
func (s *Service) Note(values ...any) {
	s.lock.Lock()
	defer s.lock.Unlock()
	s.notes = append(s.notes, fmt.Sprintln(values...))
}

// Expectation is what a case says about the twin with errwire, beyond being like the other.
type Expectation struct {
	// Report is the severity and the status of the one report, or empty for none.
	Report string
	// Tracked is what the tracker must have seen, where it must have seen something.
	Tracked string
	// SameStatus is whether the spans must agree in their status too.
	SameStatus bool
}

// SeenAlike compares what the operators of two stopped twins saw.
func SeenAlike(t *testing.T, stock, ours *Service, want Expectation) {
	t.Helper()
	Same(t, "reports", ours.reports, "["+want.Report+"]")
	Same(t, "tracked", ours.tracked(), stock.tracked())
	Same(t, "tracked", ours.tracked(), "["+want.Tracked+"]")
	Same(t, "database", ours.rows(), stock.rows())
	Same(t, "notes", ours.notes, stock.notes)
	Same(t, "spans", ours.traced(want.SameStatus), stock.traced(want.SameStatus))
	Same(t, "some span", len(ours.spans.GetSpans()) > 0, true)
}

func (s *Service) tracked() (seen []string) {
	for _, event := range s.events.Events() {
		for _, exception := range event.Exception {
			if exception.Stacktrace != nil && slices.ContainsFunc(exception.Stacktrace.Frames, func(f sentry.Frame) bool { return f.Function == "Crash" }) {
				exception.Type += " at Crash"
			}
			seen = append(seen, exception.Type)
		}
	}
	return seen
}

func (s *Service) rows() (state [2]int) {
	OK(s.t, s.database.QueryRow("SELECT count(*) FROM orders").Scan(&state[0]))
	state[1] = s.database.Stats().InUse
	return state
}

func (s *Service) traced(withStatus bool) (seen []string) {
	for _, span := range s.spans.GetSpans() {
		seen = append(seen, span.Name)
		for _, attribute := range span.Attributes {
			key := string(attribute.Key)
			if key == "http.route" || withStatus && (key == "http.response.status_code" || key == "rpc.response.status_code") {
				seen = append(seen, attribute.Value.String())
			}
		}
		if withStatus {
			seen = append(seen, span.Status.Code.String())
		}
	}
	return seen
}
