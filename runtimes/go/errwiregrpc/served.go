package errwiregrpc

import (
	"context"
	"sync"

	"google.golang.org/grpc"
	"google.golang.org/grpc/metadata"

	"errwire"
)

// served is one call. Its context keeps grpc-go's own transport stream, which grpc.SetSendCompressor needs.
type served struct {
	ctx       context.Context
	announced sync.Once
}

// header gives a copy of what the handler has set.
func (c *served) header() (header metadata.MD) {
	if stream, ok := grpc.ServerTransportStreamFromContext(c.ctx).(interface{ Header() (metadata.MD, error) }); ok {
		header, _ = stream.Header()
	}
	return header
}

// trailer gives a copy of what the handler has set. It is for after the handler has returned.
func (c *served) trailer() metadata.MD {
	if stream, ok := grpc.ServerTransportStreamFromContext(c.ctx).(interface{ Trailer() metadata.MD }); ok {
		return stream.Trailer().Copy()
	}
	return metadata.MD{}
}

// announce names the ID, unless the service names one. It waits for a success or a message: a header that is set ahead
// of a failure is sent ahead of it, and a client never retries a call that had headers.
func (c *served) announce(sending metadata.MD) {
	c.announced.Do(func() {
		if len(c.header()[requestID])+len(sending[requestID]) > 0 {
			return
		}
		if naming := metadata.Pairs(requestID, errwire.CorrelationID(c.ctx)); grpc.SetHeader(c.ctx, naming) != nil {
			_ = grpc.SetTrailer(c.ctx, naming)
		}
	})
}

type serverStream struct {
	grpc.ServerStream
	call *served
}

func (s *serverStream) Context() context.Context { return s.call.ctx }

func (s *serverStream) SendHeader(header metadata.MD) error {
	s.call.announce(header)
	return s.ServerStream.SendHeader(header)
}

func (s *serverStream) SendMsg(message any) error {
	s.call.announce(nil)
	return s.ServerStream.SendMsg(message)
}
