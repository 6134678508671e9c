package errwirehttp_test

import (
	"net/http"
	"os"
	"regexp"
	"testing"

	"errwire"
	"errwire/errwirehttp"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
)

func TestASuccessFailsOnlyByTheErrorsOfGraphQLAndTRPC(t *testing.T) {
	for _, body := range []string{"", `{"data":{"a":1}}`, `{"data":1,"errors":[]}`, `{"code":"OK","message":"Done."}`} {
		check.OK(t, errwirehttp.FromHTTP(200, nil, []byte(body)))
	}
	failed := `{"errors":[{"message":"Sign in.","extensions":{"code":"UNAUTHENTICATED"}}]}`
	check.Is(t, errwirehttp.FromHTTP(200, nil, []byte(failed)), errwire.Unauthorized)
}

// Whatever a response holds, it gives an error whose JSON form is valid, and is relayed as it is.
func FuzzFromHTTP(f *testing.F) {
	for _, c := range responses {
		f.Add(c.body, c.header.Get("Content-Type"), c.header.Get("Retry-After"), c.header.Get("X-Error-Code"))
	}
	for _, name := range []string{"formats", "vendors", "field-errors", "usual-names"} {
		cases, err := os.ReadFile("../../../conformance/cases/" + name + ".yaml")
		if err != nil {
			f.Fatal(err)
		}
		for _, body := range regexp.MustCompile(`(?m)^ +body: ([{\[].*)`).FindAllSubmatch(cases, -1) {
			f.Add(string(body[1]), "", "1.5", `Bearer error="a", scope=b`)
		}
	}
	f.Fuzz(func(t *testing.T, body, contentType, delay, text string) {
		header := http.Header{
			"Content-Type": {contentType}, "Retry-After": {delay}, "Retry-After-Ms": {delay},
			"X-Error-Code": {text}, "X-Request-Id": {text}, "Www-Authenticate": {text}, "X-Ms-Error-Code": {contentType},
		}
		err := errwirehttp.FromHTTP(429, header, []byte(body), orders.Catalog)
		written := errwire.Encode(err)
		check.Equal(t, string(errwire.Encode(errwire.Decode(written))), string(written))
		check.Equal(t, errwire.ToApplicationError(err).Remote, true)
	})
}
