package errwirehttp

import (
	"cmp"
	"net/http"

	"errwire"
	"errwire/internal/boundary"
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
// A status of 400 or more gives no response, but the error of [FromResponse]. A failure to get any response is
// classified, as Unavailable, Timeout or Cancelled where that is the cause, and still matches in errors.Is and errors.As.
func (c Client) Do(request *http.Request) (*http.Response, error) {
	if id := errwire.CorrelationID(request.Context()); boundary.IsCorrelationID(id) && request.Header.Get(requestID) == "" {
		request = request.Clone(request.Context())
		if request.Header == nil {
			request.Header = http.Header{}
		}
		request.Header.Set(requestID, id)
	}
	response, err := cmp.Or(c.HTTPClient, http.DefaultClient).Do(request)
	if err != nil {
		return nil, errwire.Wrap(err, "")
	}
	if err := FromResponse(response, c.Catalogs...); err != nil {
		return nil, err
	}
	return response, nil
}
