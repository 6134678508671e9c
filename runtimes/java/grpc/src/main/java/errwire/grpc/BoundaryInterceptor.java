package errwire.grpc;

import errwire.Correlation;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import io.grpc.Context;
import io.grpc.Contexts;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import java.util.List;

/** A thrown exception never reaches a call's close, so this guards every way into a handler too. */
final class BoundaryInterceptor implements ServerInterceptor {
  private final Boundary boundary;

  BoundaryInterceptor(Boundary boundary) {
    this.boundary = boundary;
  }

  @Override
  public <I, O> ServerCall.Listener<I> interceptCall(
      ServerCall<I, O> call, Metadata headers, ServerCallHandler<I, O> next) {
    Request request =
        Request.of(
                "POST",
                "/" + call.getMethodDescriptor().getFullMethodName(),
                name ->
                    name.endsWith(Metadata.BINARY_HEADER_SUFFIX)
                        ? List.of()
                        : Keys.all(headers, Keys.text(name)))
            .withSource(call);
    Guard<I, O> guard =
        new Guard<>(new AnsweredCall<>(call, boundary, request), request.correlationId());
    Context context = Context.current().withValue(Keys.CONTEXT_ID, request.correlationId());
    guard.run(() -> guard.handler = Contexts.interceptCall(context, guard.call, headers, next));
    return guard;
  }

  private static final class Guard<I, O> extends ServerCall.Listener<I> {
    final AnsweredCall<I, O> call;
    private final String id;
    ServerCall.Listener<I> handler = new ServerCall.Listener<>() {};

    /** A handler that has thrown gets no more input, and still learns of the call's end. */
    private boolean hasThrown;

    Guard(AnsweredCall<I, O> call, String id) {
      this.call = call;
      this.id = id;
    }

    void run(Runnable step) {
      Correlation.Scope scope = Correlation.open(id);
      try (scope) {
        try {
          step.run();
        } catch (Throwable thrown) {
          hasThrown = true;
          call.threw(thrown);
        }
      }
    }

    @Override
    public void onMessage(I message) {
      if (!hasThrown) run(() -> handler.onMessage(message));
    }

    @Override
    public void onHalfClose() {
      if (!hasThrown) run(handler::onHalfClose);
    }

    @Override
    public void onReady() {
      if (!hasThrown) run(handler::onReady);
    }

    @Override
    public void onCancel() {
      run(handler::onCancel);
    }

    @Override
    public void onComplete() {
      run(handler::onComplete);
    }
  }
}
