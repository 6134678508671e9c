package scenarios

import (
	"context"
	"encoding/json"
	"testing"

	"errwire"
	"errwire/internal/testing/check"
)

// OverRPC runs the scenarios against an adapter. The function serves the handler to the public, with [Forward] and [Map],
// and calls it through errwire's client with [Catalogs].
func OverRPC(t *testing.T, call func(*testing.T, context.Context, func(context.Context) error) (Reports, error)) {
	for name, s := range All {
		t.Run(name, func(t *testing.T) {
			reports, err := call(t, errwire.ContextWithCorrelationID(t.Context(), "req-1"), s.Handle)
			restored, marshalErr := json.Marshal(errwire.ToApplicationError(err))
			check.OK(t, marshalErr)
			check.Members(t, restored, s.Members)
			check.Lacks(t, string(errwire.Encode(err)), Private)
			check.Equal(t, len(reports), 1)
			report := <-reports
			check.Equal(t, []any{report.Status, report.Method, report.RequestID}, []any{s.Status, "POST", "req-1"})
		})
	}
}
