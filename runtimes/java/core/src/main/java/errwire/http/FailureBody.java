package errwire.http;

import errwire.internal.json.Limits;
import errwire.internal.json.Text;
import java.io.ByteArrayOutputStream;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Takes the body of a failed response, up to the limit. A stream that breaks does not hide the
 * status.
 */
final class FailureBody<T> implements HttpResponse.BodySubscriber<T> {
  private final CompletableFuture<T> done = new CompletableFuture<>();
  private final ByteArrayOutputStream read = new ByteArrayOutputStream();
  private final BiConsumer<byte[], String> whenRead;
  private Flow.@Nullable Subscription subscription;

  /** {@code whenRead} gets the bytes, and why they end early or an empty text. */
  FailureBody(BiConsumer<byte[], String> whenRead) {
    this.whenRead = whenRead;
  }

  @Override
  public CompletionStage<T> getBody() {
    return done;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    this.subscription = subscription;
    subscription.request(Long.MAX_VALUE);
  }

  @Override
  public void onNext(List<ByteBuffer> buffers) {
    if (done.isDone()) return;
    for (ByteBuffer buffer : buffers) {
      byte[] bytes = new byte[buffer.remaining()];
      buffer.get(bytes);
      read.writeBytes(bytes);
    }
    if (read.size() <= Limits.BYTES) return;
    finish("");
    Objects.requireNonNull(subscription).cancel();
  }

  @Override
  public void onError(Throwable failure) {
    finish(reasonOf(failure));
  }

  @Override
  public void onComplete() {
    finish("");
  }

  private void finish(String broken) {
    if (done.isDone()) return;
    whenRead.accept(read.toByteArray(), broken);
    done.complete(null);
  }

  static String reasonOf(Throwable failure) {
    return "it broke off: " + Text.or(Text.messageOf(failure), failure.getClass().getName());
  }
}
