package errwirehttp

import (
	"cmp"
	"io"
	"net/http"
	"net/url"

	"errwire"
	"errwire/internal/boundary"
	"errwire/internal/link"
)

// Client is an [http.Client] whose failures are errwire errors. The zero value is ready to use.
type Client struct {
	// HTTPClient defaults to [http.DefaultClient].
	HTTPClient *http.Client
	// Catalogs are those whose errors are restored as their generated types.
	Catalogs []*errwire.Catalog
}

// Do sends the request, with the correlation ID of its context as X-Request-Id unless it has one.
//
// A status of 400 or more gives no response, but the error of [FromResponse]. A failure to get a response, or to read
// its body, is classified as Unavailable, Timeout or Cancelled where that is what happened, and still matches in
// errors.Is and errors.As. Each error's context names the call.
func (c Client) Do(request *http.Request) (*http.Response, error) {
	if id := errwire.CorrelationID(request.Context()); boundary.IsCorrelationID(id) && request.Header.Get(boundary.RequestID) == "" {
		request = request.Clone(request.Context())
		if request.Header == nil {
			request.Header = http.Header{}
		}
		request.Header.Set(boundary.RequestID, id)
	}
	response, err := cmp.Or(c.HTTPClient, http.DefaultClient).Do(request)
	if err != nil {
		// Its text goes into logs, and a query may hold credentials.
		if failed, ok := err.(*url.Error); ok {
			if place, invalid := url.Parse(failed.URL); invalid == nil {
				failed.URL = (&url.URL{Scheme: place.Scheme, Host: place.Host, Path: place.Path, RawPath: place.RawPath}).String()
			}
		}
		return nil, failedCall(request, err, "")
	}
	if err := FromResponse(response, c.Catalogs...); err != nil {
		return nil, err
	}
	// The body of a 101 is the connection itself, which can be written to as well.
	if response.Body != http.NoBody && response.StatusCode != http.StatusSwitchingProtocols {
		response.Body = classifiedBody{response.Body, request}
	}
	return response, nil
}

// callOf names a request without its query and its credentials.
func callOf(request *http.Request) string {
	if request == nil || request.URL == nil {
		return ""
	}
	return cmp.Or(request.Method, http.MethodGet) + " " + request.URL.Host + cmp.Or(request.URL.EscapedPath(), "/")
}

// failedCall classifies an error of the client. One that says nothing by itself gets the given category, if any.
func failedCall(request *http.Request, err error, otherwise errwire.Category) error {
	e := errwire.ToApplicationError(errwire.Wrap(err, ""))
	if boundary.IsForeign(e) {
		if e.Category != errwire.Unknown {
			otherwise = ""
		}
		if category := cmp.Or(boundary.EndedBy(request.Context(), err), otherwise); category != "" && category != e.Category {
			boundary.Reclassify(e, category, 0)
		}
	}
	return link.Called(e, callOf(request))
}

type classifiedBody struct {
	io.ReadCloser
	request *http.Request
}

func (b classifiedBody) Read(data []byte) (int, error) {
	size, err := b.ReadCloser.Read(data)
	if err == nil || err == io.EOF {
		return size, err
	}
	// The core knows the ways in which net/http says that the server has cut a call off.
	cutOff := errwire.ToApplicationError(&url.Error{Err: err}).Category
	return size, failedCall(b.request, err, cutOff)
}
