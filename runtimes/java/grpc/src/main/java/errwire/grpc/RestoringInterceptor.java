package errwire.grpc;

import errwire.ApplicationError;
import errwire.Catalog;
import errwire.Category;
import errwire.Correlation;
import errwire.internal.Access;
import errwire.internal.Classifier;
import errwire.internal.Throwables;
import errwire.internal.boundary.Calls;
import errwire.internal.boundary.CorrelationIds;
import errwire.protobuf.internal.StatusReader;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientCall;
import io.grpc.ClientInterceptor;
import io.grpc.ClientStreamTracer;
import io.grpc.ForwardingClientCall;
import io.grpc.ForwardingClientCallListener;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.Status;
import java.util.List;
import java.util.Objects;
import javax.net.ssl.SSLHandshakeException;

/**
 * A stub makes its own StatusRuntimeException, so the restored error travels as the status's cause.
 */
final class RestoringInterceptor implements ClientInterceptor {
  private final List<Catalog> catalogs;

  RestoringInterceptor(List<Catalog> catalogs) {
    this.catalogs = catalogs;
  }

  /** Tells a server's status from one that the library made: only the first comes in trailers. */
  private static final class Attempts extends ClientStreamTracer.Factory {
    volatile boolean answered;

    @Override
    public ClientStreamTracer newClientStreamTracer(
        ClientStreamTracer.StreamInfo info, Metadata headers) {
      answered = false;
      return new ClientStreamTracer() {
        @Override
        public void inboundTrailers(Metadata trailers) {
          answered = true;
        }
      };
    }
  }

  @Override
  public <I, O> ClientCall<I, O> interceptCall(
      MethodDescriptor<I, O> method, CallOptions options, Channel next) {
    Attempts attempts = new Attempts();
    return new ForwardingClientCall.SimpleForwardingClientCall<>(
        next.newCall(method, options.withStreamTracerFactory(attempts))) {
      @Override
      public void start(Listener<O> listener, Metadata headers) {
        String id = Correlation.current().orElseGet(Keys.CONTEXT_ID::get);
        if (id != null && CorrelationIds.isValid(id) && !headers.containsKey(Keys.ID))
          headers.put(Keys.ID, id);
        super.start(
            new ForwardingClientCallListener.SimpleForwardingClientCallListener<>(listener) {
              @Override
              public void onClose(Status status, Metadata trailers) {
                Throwable cause = status.getCause();
                int code = status.getCode().value();
                // Of two such interceptors on one channel, the inner one has restored it.
                if (status.isOk() || Throwables.codeOfCall(cause) == code) {
                  super.onClose(status, trailers);
                  return;
                }
                ApplicationError error =
                    Calls.called(
                        attempts.answered && cause == null
                            ? restored(status, trailers)
                            : unanswered(status),
                        "POST " + next.authority() + "/" + method.getFullMethodName());
                Access.state(error).codeOfCall = code;
                super.onClose(status.withCause(error), trailers);
              }
            },
            headers);
      }
    };
  }

  private ApplicationError restored(Status status, Metadata trailers) {
    byte[] details = Objects.requireNonNullElse(trailers.get(Keys.DETAILS), new byte[0]);
    return StatusReader.restore(
        status.getCode().value(),
        Objects.toString(status.getDescription(), ""),
        details,
        Objects.toString(trailers.get(Keys.ID), ""),
        catalogs);
  }

  private static ApplicationError unanswered(Status status) {
    Throwable failure = status.asRuntimeException();
    // gRPC calls a bad certificate UNAVAILABLE, and no retry mends that.
    boolean permanent =
        Throwables.chain(failure).stream().anyMatch(SSLHandshakeException.class::isInstance);
    return Classifier.as(
        permanent ? Category.UNKNOWN : Category.forGrpcCode(status.getCode().value()), failure);
  }
}
