package twin

import (
	"fmt"
	"io"
	"net/http"
	"path"
	"strings"
	"time"

	"github.com/gorilla/sessions"
	"github.com/gorilla/websocket"
)

// Route is a handler that returns its error. Each framework mounts it in its own way.
type Route func(http.ResponseWriter, *http.Request) error

// Late marks a failure that follows an answer, for the stock service that has no other way to know.
type Late struct{ error }

func (l Late) Unwrap() error { return l.error }

var cookies = sessions.NewCookieStore([]byte("the key of both twins"))

// Routes are those that every HTTP twin has, by the first segment of their path. The second names a way to [Fail].
func (s *Service) Routes() map[string]Route {
	fail := func(r *http.Request) error { return Fail(r.Context(), path.Base(r.URL.Path)) }
	return map[string]Route{
		"fail": func(w http.ResponseWriter, r *http.Request) error {
			if err := fail(r); err != nil {
				return err
			}
			_, err := io.WriteString(w, "<p>Fine.</p>")
			return err
		},
		"redirect": func(w http.ResponseWriter, r *http.Request) error {
			http.Redirect(w, r, "/fail/none", http.StatusFound)
			return nil
		},
		"order": func(w http.ResponseWriter, r *http.Request) error {
			err := s.Order(r.Context(), path.Base(r.URL.Path))
			if err == nil {
				w.WriteHeader(http.StatusCreated)
			}
			return err
		},
		"session": func(w http.ResponseWriter, r *http.Request) error {
			session, _ := cookies.Get(r, "session")
			session.Values["user"] = "ann"
			if err := session.Save(r, w); err != nil {
				return err
			}
			http.SetCookie(w, &http.Cookie{Name: "theme", Value: "dark"})
			w.Header().Set("WWW-Authenticate", `Basic realm="shop"`)
			w.Header().Set("X-Request-Id", "the-service's-own")
			return fail(r)
		},
		"file": func(w http.ResponseWriter, r *http.Request) error {
			w.Header().Set("Etag", `"1"`)
			http.ServeContent(w, r, "digits.txt", time.Unix(1e9, 0), strings.NewReader("0123456789"))
			return nil
		},
		"upload": func(w http.ResponseWriter, r *http.Request) error {
			if err := r.ParseMultipartForm(1024); err != nil {
				return err
			}
			_, err := fmt.Fprint(w, r.MultipartForm.File["file"][0].Size)
			return err
		},
		"stream": func(w http.ResponseWriter, r *http.Request) error {
			w.Header().Set("Trailer", "Checksum")
			controller := http.NewResponseController(w)
			s.Note(controller.SetWriteDeadline(time.Now().Add(time.Minute)))
			for at := range 3 {
				fmt.Fprintf(w, "data: %d\n\n", at)
				s.Note(controller.Flush())
			}
			w.Header().Set("Checksum", "3")
			return nil
		},
		"socket": echoSocket,
	}
}

func echoSocket(w http.ResponseWriter, r *http.Request) error {
	socket, err := new(websocket.Upgrader).Upgrade(w, r, nil)
	if err != nil {
		return Late{err}
	}
	defer socket.Close()
	kind, message, err := socket.ReadMessage()
	if err != nil {
		return Late{err}
	}
	return socket.WriteMessage(kind, message)
}

var upload = "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a\"\r\n\r\n" + strings.Repeat("x", 200_000) + "\r\n--b--\r\n"

// ShopCases are for [Service.Routes].
var ShopCases = map[string]Case{
	"a success":                          {Path: "/fail/none", Stock: 200},
	"a HEAD request":                     {Path: "/fail/none", Method: "HEAD", Stock: 200},
	"a redirect":                         {Path: "/redirect/old", Stock: 302},
	"a CORS preflight":                   {Path: "/fail/none", Method: "OPTIONS", Header: []string{"Access-Control-Request-Method", "GET"}, Stock: 204},
	"a crash":                            {Path: "/fail/crash", Stock: 500, Answered: 500, Tracked: Crashed},
	"a foreign error":                    {Path: "/fail/foreign", Stock: 500, Answered: 500},
	"a declared error":                   {Path: "/fail/declared", Stock: 500, Answered: 404},
	"a time-out of the service's own":    {Path: "/fail/timeout", Stock: 500, Answered: 504},
	"a commit":                           {Path: "/order/none", Stock: 201},
	"a rollback after a crash":           {Path: "/order/crash", Stock: 500, Answered: 500, Tracked: Crashed},
	"a rollback after a declared error":  {Path: "/order/declared", Stock: 500, Answered: 404},
	"stated headers on a success":        {Path: "/session/none", Stock: 200},
	"stated headers before an error":     {Path: "/session/foreign", Stock: 500, Answered: 500},
	"stated headers before a crash":      {Path: "/session/crash", Stock: 500, Answered: 500, Tracked: Crashed},
	"a range":                            {Path: "/file/digits", Header: []string{"Range", "bytes=2-4"}, Stock: 206},
	"a range past the end":               {Path: "/file/digits", Header: []string{"Range", "bytes=50-"}, Stock: 416},
	"a file that has not changed":        {Path: "/file/digits", Header: []string{"If-None-Match", `"1"`}, Stock: 304},
	"an upload":                          {Path: "/upload/a", Header: []string{"Content-Type", "multipart/form-data; boundary=b"}, Body: upload, Stock: 200},
	"a stream with a trailer":            {Path: "/stream/whole", Stock: 200},
	"a WebSocket":                        {Path: "/socket/echo", Socket: true, Stock: 101},
	"a WebSocket's handshake that fails": {Path: "/socket/echo", Stock: 400, Reported: "info 400"},
}
