package errwiregrpc_test

import (
	"context"
	"encoding/base64"
	"net/http"
	"net/http/httptest"
	"testing"

	rpc "google.golang.org/genproto/googleapis/rpc/status"
	"google.golang.org/grpc/codes"
	"google.golang.org/grpc/status"
	"google.golang.org/protobuf/proto"
	"google.golang.org/protobuf/types/known/anypb"

	"errwire"
	"errwire/errwiregrpc"
	"errwire/errwirepb"
	"errwire/internal/testing/check"
	"errwire/internal/testing/orders"
	"errwire/internal/wire"
)

const descriptionType = "type.googleapis.com/errwire.v1.ErrorDescription"

func packed(t testing.TB, code int32, typeURL string, detail []byte) []byte {
	data, err := proto.Marshal(&rpc.Status{Code: code, Message: "claimed", Details: []*anypb.Any{{TypeUrl: typeURL, Value: detail}}})
	check.OK(t, err)
	return data
}

func TestTheTransportsCodeWins(t *testing.T) {
	for name, details := range map[string][]byte{
		"details that cannot be read":       {0xff, 0xff},
		"details that claim another code":   packed(t, 3, descriptionType, errwirepb.Encode(errwire.BadRequest)),
		"a description of another category": packed(t, 5, descriptionType, errwirepb.Encode(errwire.BadRequest)),
		"a description that cannot be read": packed(t, 5, descriptionType, []byte{0xff}),
		"a detail that cannot be read":      packed(t, 5, "type.googleapis.com/google.rpc.ErrorInfo", []byte{0xff}),
	} {
		t.Run(name, func(t *testing.T) {
			// grpc-go would not write such trailers, so plain HTTP/2 does.
			server := httptest.NewUnstartedServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
				w.Header().Set("Content-Type", "application/grpc")
				w.Header().Set("Grpc-Status", "5")
				w.Header().Set("Grpc-Message", `No "row".`)
				w.Header().Set("Grpc-Status-Details-Bin", base64.RawStdEncoding.EncodeToString(details))
				w.Header().Set("X-Request-Id", "req-1")
			}))
			server.Config.Protocols = new(http.Protocols)
			server.Config.Protocols.SetUnencryptedHTTP2(true)
			server.Start()
			t.Cleanup(server.Close)
			err := unary(t.Context(), (&service{t: t, address: server.Listener.Addr().String()}).client())
			check.Members(t, errwire.Encode(err), `{"category":"NotFound","code":"NOT_FOUND","correlation_id":"req-1"}`)
			check.Equal(t, status.Code(err), codes.NotFound)
		})
	}
}

func TestACallThatItsCallerEndsIsNoDependencysError(t *testing.T) {
	eachKind(t, func(t *testing.T, call call) {
		ctx, cancel := context.WithCancel(t.Context())
		err := call(ctx, serve(t, internal, func(served context.Context) error {
			cancel()
			<-served.Done()
			return nil
		}).client())
		check.Is(t, err, errwire.Cancelled, context.Canceled)
		check.Equal(t, errwire.ToApplicationError(err).Remote, false)
	})
}

func TestAServerThatIsDownIsUnavailable(t *testing.T) {
	server := httptest.NewServer(nil)
	server.Close()
	eachKind(t, func(t *testing.T, call call) {
		check.Is(t, call(t.Context(), (&service{t: t, address: server.Listener.Addr().String()}).client()), errwire.Unavailable)
	})
	check.Equal(t, errwiregrpc.FromStatus(nil), nil)
}

// Whatever the details hold, the error is that of the code, unless a catalog knows its identity.
func FuzzFromStatus(f *testing.F) {
	f.Add(packed(f, 5, descriptionType, errwirepb.EncodeOptions{OmitStack: true}.Encode(notFound)))
	for _, name := range []string{"ErrorInfo", "RetryInfo", "Help", "DebugInfo", "BadRequest", "QuotaFailure", "ResourceInfo"} {
		f.Add(packed(f, 5, "type.googleapis.com/google.rpc."+name, []byte("\x0a\x03\x0a\x01a")))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		var received rpc.Status
		if proto.Unmarshal(data, &received) != nil {
			return
		}
		received.Code = int32(codes.NotFound)
		e := errwire.ToApplicationError(errwiregrpc.FromStatus(status.FromProto(&received), orders.Catalog))
		if _, declared := errwire.Decode(errwire.Encode(e), orders.Catalog).(errwire.DeclaredV1); !declared {
			check.Equal(t, wire.ClosestCategory(string(e.Category), e.Status).Name, "NotFound")
		}
		check.Lacks(t, e.Message, "could not be read")
	})
}
