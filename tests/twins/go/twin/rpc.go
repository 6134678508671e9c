package twin

import (
	"cmp"
	"errors"
	"io"
	"maps"
	"net/http"
	"testing"

	"google.golang.org/grpc"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/credentials/insecure"
	health "google.golang.org/grpc/health/grpc_health_v1"
	"google.golang.org/grpc/metadata"
	"google.golang.org/grpc/status"
)

// Call is one call to both twins, by a stock gRPC client that retries. The health service stands for any: it has a unary
// and a streaming method, and the name in its request says what the handler is to do.
type Call struct {
	Way string
	// Stock is the code without errwire, and Code the one with it where that differs.
	Stock, Code codes.Code
	// Report is the severity and the status of the one report, or empty for none.
	Report, Tracked string
	// Anonymous leaves out the token.
	Anonymous bool
}

// Calls are for handlers that do [Service.Order], and know the ways "own" and "pushback".
var Calls = map[string]Call{
	"a commit":                          {Way: "none"},
	"a rollback after a crash":          {Way: "crash", Stock: codes.Internal, Report: "error 500", Tracked: Crashed},
	"a rollback after a foreign error":  {Way: "foreign", Stock: codes.Unknown, Report: "error 500"},
	"a rollback after a declared error": {Way: "declared", Stock: codes.Unknown, Code: codes.NotFound, Report: "info 404"},
	"a time-out of the service's own":   {Way: "timeout", Stock: codes.DeadlineExceeded, Report: "error 504"},
	"a status of the handler's own":     {Way: "own", Stock: codes.PermissionDenied, Report: "info 403"},
	"a status with pushback":            {Way: "pushback", Stock: codes.Unavailable, Report: "error 503"},
	"no token":                          {Way: "none", Anonymous: true, Stock: codes.Unauthenticated, Report: "info 401"},
}

const retries = `{"methodConfig": [{"name": [{}], "retryPolicy": {"maxAttempts": 4, "initialBackoff": "0.001s",
	"maxBackoff": "0.001s", "backoffMultiplier": 1, "retryableStatusCodes": ["UNAVAILABLE"]}}]}`

type outcome struct {
	status          *status.Status
	messages        int
	header, trailer metadata.MD
}

// RunRPC makes each call of a fresh pair of twins, both as a unary one and as a stream.
func RunRPC(t *testing.T, start func(*Service) (address string, stop func()), tables ...map[string]Call) {
	calls := map[string]Call{}
	for _, table := range tables {
		maps.Copy(calls, table)
	}
	for name, c := range calls {
		for kind, streams := range map[string]bool{"unary": false, "streaming": true} {
			t.Run(name+"/"+kind, func(t *testing.T) {
				stock, ours := NewService(t, false), NewService(t, true)
				theirs, mine := stock.call(start, c, streams), ours.call(start, c, streams)
				code := cmp.Or(c.Code, c.Stock)
				Same(t, "codes", []codes.Code{theirs.status.Code(), mine.status.Code()}, []codes.Code{c.Stock, code})
				Same(t, "messages", mine.messages, theirs.messages)
				NothingPrivate(t, mine.status.Proto().String(), mine.header, mine.trailer)
				named := len(mine.header["x-request-id"])+len(mine.trailer["x-request-id"]) > 0
				Same(t, "names an ID", named, true)
				for _, pair := range [][2]metadata.MD{{theirs.header, mine.header}, {theirs.trailer, mine.trailer}} {
					expected, actual := LinesOf(http.Header(pair[0])), LinesOf(http.Header(pair[1]))
					ForgetAllowed(t, "rpc", expected, actual, code != codes.OK)
					Same(t, "metadata", actual, expected)
				}
				SeenAlike(t, stock, ours, Expectation{Report: c.Report, Tracked: c.Tracked, SameStatus: code == c.Stock})
			})
		}
	}
}

func (s *Service) call(start func(*Service) (string, func()), c Call, streams bool) (got outcome) {
	address, stop := start(s)
	defer stop()
	connection, err := grpc.NewClient(address, grpc.WithTransportCredentials(insecure.NewCredentials()), grpc.WithDefaultServiceConfig(retries))
	OK(s.t, err)
	defer connection.Close()
	ctx, client, request := s.t.Context(), health.NewHealthClient(connection), &health.HealthCheckRequest{Service: c.Way}
	if !c.Anonymous {
		ctx = metadata.AppendToOutgoingContext(ctx, "authorization", "Bearer ann")
	}
	if streams {
		stream, opening := client.Watch(ctx, request, grpc.Header(&got.header), grpc.Trailer(&got.trailer))
		OK(s.t, opening)
		for ; err == nil; got.messages++ {
			_, err = stream.Recv()
		}
	} else {
		_, err = client.Check(ctx, request, grpc.Header(&got.header), grpc.Trailer(&got.trailer))
	}
	if !errors.Is(err, io.EOF) {
		got.status = status.Convert(err)
	}
	return got
}
