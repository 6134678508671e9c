package errwire;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The correlation ID of the work that this thread is doing. Boundaries set it, and clients send it
 * on.
 */
public final class Correlation {
  private static final ThreadLocal<@Nullable String> CURRENT = new ThreadLocal<>();

  private Correlation() {}

  /** Holds an ID until it is closed, which puts the former one back. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** The ID, where there is one. */
  public static Optional<String> current() {
    return Optional.ofNullable(CURRENT.get());
  }

  /** Makes this the thread's ID. With null it has none. */
  public static Scope open(@Nullable String id) {
    String former = CURRENT.get();
    set(id);
    return () -> set(former);
  }

  /** A task that runs with the ID that this thread has now, on whatever thread. */
  public static Runnable propagate(Runnable task) {
    String id = CURRENT.get();
    return () -> {
      Scope scope = open(id);
      try (scope) {
        task.run();
      }
    };
  }

  private static void set(@Nullable String id) {
    if (id == null) CURRENT.remove();
    else CURRENT.set(id);
  }
}
