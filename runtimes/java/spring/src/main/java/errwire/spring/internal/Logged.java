package errwire.spring.internal;

import errwire.Correlation;
import org.jspecify.annotations.Nullable;
import org.slf4j.MDC;

/** The thread's correlation ID, kept in step with SLF4J's MDC. */
public final class Logged {
  private static final String KEY = "correlation_id";

  private Logged() {}

  static Correlation.Scope open(String id) {
    String former = MDC.get(KEY);
    Correlation.Scope scope = Correlation.open(id);
    MDC.put(KEY, id);
    return () -> {
      scope.close();
      restore(former);
    };
  }

  private static void restore(@Nullable String former) {
    if (former == null) MDC.remove(KEY);
    else MDC.put(KEY, former);
  }

  public static Runnable propagate(Runnable task) {
    String id = Correlation.current().orElse(null);
    if (id == null) return task;
    return () -> {
      Correlation.Scope scope = open(id);
      try (scope) {
        task.run();
      }
    };
  }
}
