package errwire.grpc;

import errwire.Category;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.internal.Answers;
import errwire.internal.Classifier;
import errwire.internal.Throwables;
import errwire.internal.boundary.Decision;
import errwire.protobuf.internal.StatusWriter;
import io.grpc.Context;
import io.grpc.ForwardingServerCall;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.Status;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A call whose failure the boundary answers. */
final class AnsweredCall<I, O> extends ForwardingServerCall.SimpleForwardingServerCall<I, O> {
  /** What HTTP/2 counts for each line beside its name and its value. */
  private static final int LINE_COST = 32;

  private final Boundary boundary;
  private final Context context = Context.current();
  private final AtomicBoolean closed = new AtomicBoolean();
  private volatile Request request;
  private volatile boolean headersSent;
  private volatile boolean closedForHandler;
  private volatile int statusSent = 200;

  AnsweredCall(ServerCall<I, O> call, Boundary boundary, Request request) {
    super(call);
    this.boundary = boundary;
    this.request = request;
  }

  @Override
  public void sendHeaders(Metadata headers) {
    if (closedForHandler) return;
    headersSent = true;
    super.sendHeaders(named(headers));
  }

  /** A handler that has thrown may have threads that write on, which grpc-java lets pass. */
  @Override
  public void sendMessage(O message) {
    if (!closedForHandler) super.sendMessage(message);
  }

  /**
   * A copy, since a handler may share one Metadata between calls. An ID that it stated becomes the
   * call's.
   */
  private Metadata named(Metadata stated) {
    Metadata copy = copyOf(stated);
    String own = stated.get(Keys.ID);
    if (own == null) copy.put(Keys.ID, request.correlationId());
    else request = request.withCorrelationId(own);
    return copy;
  }

  private static Metadata copyOf(Metadata stated) {
    Metadata copy = new Metadata();
    copy.merge(stated);
    return copy;
  }

  @Override
  public void close(Status status, Metadata trailers) {
    if (closedForHandler) return;
    Throwable cause = status.getCause();
    if (closed.getAndSet(true)) super.close(status, trailers);
    else if (status.isOk()) super.close(status, headersSent ? trailers : named(trailers));
    // onError takes the status and the trailers of a dependency's failed call for the handler's
    // own.
    else if (cause != null && Throwables.codeOfCall(cause) == status.getCode().value())
      answer(cause, null, new Metadata());
    // This is what onError makes of any other exception.
    else if (cause != null
        && status.getCode() == Status.Code.UNKNOWN
        && status.getDescription() == null) answer(cause, null, copyOf(trailers));
    else answer(status.asRuntimeException(), status, copyOf(trailers));
  }

  /**
   * A thrown status is not the handler's own: grpc-java answers UNKNOWN for it, and blocking stubs
   * throw them.
   */
  void threw(Throwable thrown) {
    if (closed.getAndSet(true)) {
      boundary.reportLate(
          thrown, request, this::recognise, statusSent, statusSent >= 400 || hasLeft());
    } else {
      closedForHandler = true;
      answer(thrown, null, new Metadata());
    }
  }

  private boolean hasLeft() {
    return isCancelled() || context.isCancelled();
  }

  private Throwable recognise(Throwable thrown) {
    boolean ofLeaving =
        hasLeft()
            && Answers.coded(thrown) == null
            && Status.fromThrowable(thrown).getCode() == Status.Code.CANCELLED;
    return ofLeaving ? Classifier.as(Category.CANCELLED, thrown) : thrown;
  }

  @SuppressWarnings("ReferenceEquality") // It asks whether map replaced the exception.
  private void answer(Throwable thrown, @Nullable Status own, Metadata trailers) {
    String stated = trailers.get(Keys.ID);
    Decision decision =
        (Decision)
            boundary.answer(
                thrown,
                stated == null ? request : request.withCorrelationId(stated),
                mapped -> {
                  if (own == null || mapped != thrown) return recognise(mapped);
                  Category category = Category.forGrpcCode(own.getCode().value());
                  return boundary.statusError(
                      category, category.status(), own.getDescription(), thrown);
                });
    statusSent = decision.status();
    trailers.discardAll(Keys.DETAILS);
    StatusWriter.Written written = StatusWriter.write(decision, cost(trailers));
    trailers.put(Keys.DETAILS, written.bytes());
    if (stated == null) trailers.put(Keys.ID, decision.correlationId());
    Long delay = decision.untranslated().retryAfterMs;
    // Clients read the value as an int.
    if (delay != null && !trailers.containsKey(Keys.PUSHBACK))
      trailers.put(Keys.PUSHBACK, Long.toString(Math.min(delay, Integer.MAX_VALUE)));
    // The cause is not sent. Tracers record it.
    Throwable tracked =
        decision.status() < 500
            ? null
            : own == null ? Throwables.unwrapped(thrown) : own.getCause();
    super.close(
        Status.fromCodeValue(written.code()).withDescription(written.message()).withCause(tracked),
        trailers);
  }

  private static int cost(Metadata trailers) {
    int cost = 0;
    for (String name : trailers.keys()) {
      // Pseudo-headers come with the trailers of a stock client's failed call, and are never sent
      // on.
      if (name.startsWith(":")) continue;
      if (name.endsWith(Metadata.BINARY_HEADER_SUFFIX)) {
        for (byte[] value : Keys.all(trailers, Keys.binary(name)))
          cost += name.length() + (value.length + 2) / 3 * 4 + LINE_COST;
      } else {
        for (String value : Keys.all(trailers, Keys.text(name)))
          cost += name.length() + value.length() + LINE_COST;
      }
    }
    return cost;
  }
}
