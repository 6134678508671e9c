package errwirehttp

import (
	"io"
	"maps"
	"net"
	"net/http"
	"strings"
	"time"

	"errwire"
	"errwire/errwireboundary"
	"errwire/internal/boundary"
)

func (s *served) Fail(w http.ResponseWriter, r *http.Request, err error, abort bool) {
	// What compresses behind the boundary has finished by now, so only an encoding from before it counts.
	watched, _ := watch(w)
	watched.encoding = s.writer.encoding
	s.answer(watched, r, err, abort)
}

func (s *served) Answer(r *http.Request, err error) any {
	s.reported.Store(true)
	return s.boundary.Answer(r.Context(), s.recognise(r, err), requestOf(r, nil))
}

func (s *served) Reported() bool { return s.reported.Load() }

func requestOf(r *http.Request, stated http.Header) errwireboundary.Request {
	return errwireboundary.Request{Method: r.Method, Path: r.URL.EscapedPath(), Header: r.Header, ResponseHeader: stated, Original: r}
}

// answer writes the failure, or reports it where the response has started.
func (s *served) answer(w *watcher, r *http.Request, err error, aborts bool) {
	s.reported.Store(true)
	request := requestOf(r, w.Header())
	if _, tooLarge := boundary.Find[*http.MaxBytesError](err); tooLarge && w.status.Load() == 0 {
		closeAfterAnswer(w.ResponseWriter)
	}
	err = s.recognise(r, err)
	if _, stated := err.(*errwireboundary.StatusError); !stated {
		err = withStatusOf(w, r, err)
	}

	// Middleware in between may hold back what the handler wrote, or may have written by itself.
	sent := s.writer
	if sent.status.Load() == 0 {
		sent = w
	}
	if status := int(sent.status.Load()); status != 0 {
		finished := sent.isFinished(r.Method)
		s.boundary.ReportLate(r.Context(), err, request, status, finished)
		if aborts && !finished {
			abort(w)
		}
		return
	}

	answer, header := s.boundary.Answer(r.Context(), err, request), w.Header()
	clear(header)
	maps.Copy(header, answer.Header)
	if w.encoding != nil {
		header["Content-Encoding"] = w.encoding
	}
	w.WriteHeader(answer.Status)
	// A caller that has gone needs no answer, and the failure is already reported.
	_, _ = w.Write(answer.Body())
}

// recognise gives net/http's own errors their status.
func recognise(err error) error {
	if _, stated := boundary.Find[*errwireboundary.StatusError](err); stated {
		return err
	}
	if tooLarge, ok := boundary.Find[*http.MaxBytesError](err); ok {
		return &errwireboundary.StatusError{Err: err, Status: http.StatusRequestEntityTooLarge, Text: tooLarge.Error()}
	}
	if boundary.Holds(err, func(err error) bool { return err == http.ErrHandlerTimeout }) {
		return &errwireboundary.StatusError{Err: err, Status: http.StatusServiceUnavailable}
	}
	return err
}

// withStatusOf adds what the response and the connection say about the failure.
func withStatusOf(w *watcher, r *http.Request, err error) error {
	// Once the connection is hijacked, the request's context no longer ends with it.
	if broken, ok := boundary.Find[*net.OpError](err); ok && broken.Addr != nil && broken.Addr.String() == r.RemoteAddr && !broken.Timeout() {
		return &errwireboundary.StatusError{Err: err, Category: errwire.Cancelled}
	}
	// Gin's writer holds a status back until the body starts.
	if holder, ok := w.ResponseWriter.(interface{ Status() int }); ok && holder.Status() >= 400 && w.status.Load() == 0 {
		return &errwireboundary.StatusError{Err: err, Status: holder.Status(), Header: w.Header()}
	}
	return err
}

// abort keeps the client from taking half a body for a whole one. A deadline in the past does that without a panic,
// which recovering middleware would swallow, and an error tracker would take for a second failure.
func abort(w *watcher) {
	if http.NewResponseController(w.ResponseWriter).SetWriteDeadline(time.Unix(1, 0)) != nil {
		panic(http.ErrAbortHandler)
	}
}

// closeAfterAnswer tells net/http that a request body has passed its limit. http.MaxBytesReader can say so only to
// net/http's own writer, and the handler has given it a stand-in.
func closeAfterAnswer(w http.ResponseWriter) {
	_, _ = io.Copy(io.Discard, http.MaxBytesReader(w, io.NopCloser(strings.NewReader("x")), 0))
}
