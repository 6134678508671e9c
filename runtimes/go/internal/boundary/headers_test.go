package boundary

import (
	"net/http"
	"regexp"
	"testing"

	"errwire/internal/testing/check"
)

const trace = "4bf92f3577b34da6a3ce929d0e0e4736"

func TestTheCorrelationIDIsTheFirstThatIsPresent(t *testing.T) {
	header := http.Header{"Traceparent": {"00-" + trace + "-00f067aa0ba902b7-01"}}
	check.Equal(t, Correlate(header, ""), trace)
	check.Equal(t, Correlate(header, "a=%zz&trace_id=t"), "t")
	check.Equal(t, Correlate(header, "trace_id=t&correlation_id=c"), "c")
	for _, name := range []string{"trace_id", "correlation_id", "X-Correlation-Id", "X-Request-Id"} {
		header.Set(name, name)
		check.Equal(t, Correlate(header, "correlation_id=c"), name)
	}
}

func TestATraceparentThatIsNotValidGivesAUUID(t *testing.T) {
	uuid := regexp.MustCompile(`^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$`)
	for _, parent := range []string{"00-00000000000000000000000000000000-00f067aa0ba902b7-01", "ff-" + trace + "-00f067aa0ba902b7-01", trace} {
		check.Equal(t, uuid.MatchString(Correlate(http.Header{"Traceparent": {parent}}, "")), true)
	}
}

func TestWeightsChooseTheFormatAndOrderTheLanguages(t *testing.T) {
	for accept, want := range map[string]bool{
		"Application/Problem+JSON": true, "application/json, application/problem+json": true, "*/*": false,
		"application/problem+json;q=0": false, "application/problem+json; q=0.5, application/json": false,
		`text/html;note=",application/problem+json,"`: false, "application/problem+json;q=NaN": false,
	} {
		check.Equal(t, PrefersProblem(accept), want)
	}
	check.Equal(t, AcceptedLanguages("fr;q=0.5, de-AT , it;q=0, en;q=0.5,"), []string{"de-at", "fr", "en"})
}

func FuzzHeaders(f *testing.F) {
	f.Add(`de;q=0.5, a;b="\",", */*`)
	f.Add("01-" + trace + "-00f067aa0ba902b7-01-later")
	f.Add("correlation_id=a%0Ab")
	f.Fuzz(func(t *testing.T, text string) {
		for _, accepted := range weights(text) {
			check.Equal(t, accepted.weight > 0 && accepted.weight <= 1, true)
		}
		for _, id := range []string{Correlate(http.Header{RequestID: {text}}, ""), Correlate(http.Header{"Traceparent": {text}}, text)} {
			check.Equal(t, IsCorrelationID(id), true)
		}
	})
}
