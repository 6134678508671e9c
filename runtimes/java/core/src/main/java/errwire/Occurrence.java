package errwire;

import errwire.internal.Description;
import errwire.internal.ErrorState;
import errwire.internal.FieldValues;
import errwire.internal.Lists;
import errwire.internal.json.Numbers;
import errwire.internal.json.Text;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one occurrence of an error adds to its declaration. It is immutable: each method gives a new
 * one.
 */
public final class Occurrence {
  private static final Occurrence EMPTY = new Occurrence(List.of(), Map.of(), List.of(), "", null);

  final List<Throwable> causes;
  final Map<String, @Nullable Object> context;
  final List<Violation> violations;
  final String correlationId;
  final @Nullable Duration retryAfter;

  private Occurrence(
      List<Throwable> causes,
      Map<String, @Nullable Object> context,
      List<Violation> violations,
      String correlationId,
      @Nullable Duration retryAfter) {
    this.causes = causes;
    this.context = context;
    this.violations = violations;
    this.correlationId = correlationId;
    this.retryAfter = retryAfter;
  }

  /** One that adds nothing. */
  public static Occurrence of() {
    return EMPTY;
  }

  /** Adds a cause. Null adds none. */
  public Occurrence withCause(@Nullable Throwable cause) {
    return cause == null ? this : withCauses(List.of(cause));
  }

  /** Adds causes. */
  public Occurrence withCauses(Collection<? extends Throwable> more) {
    return new Occurrence(Lists.join(causes, more), context, violations, correlationId, retryAfter);
  }

  /** Adds a fact for operators, which the public never sees. */
  public Occurrence withContext(String key, @Nullable Object value) {
    return withContext(Collections.singletonMap(key, value));
  }

  /** Adds the context that a catalog declares, as the error's record {@code Context}. */
  public Occurrence withContext(Fields declared) {
    return withContext(FieldValues.withoutSensitive(declared));
  }

  /** Adds facts for operators. */
  public Occurrence withContext(Map<String, ? extends @Nullable Object> more) {
    Map<String, @Nullable Object> all = new LinkedHashMap<>(context);
    all.putAll(more);
    return new Occurrence(causes, all, violations, correlationId, retryAfter);
  }

  /** Adds a violation. */
  public Occurrence withViolation(Violation violation) {
    return withViolations(List.of(violation));
  }

  /** Adds violations. */
  public Occurrence withViolations(Collection<Violation> more) {
    return new Occurrence(causes, context, Lists.join(violations, more), correlationId, retryAfter);
  }

  /** States the ID. Without one, a boundary gives the error its request's. */
  public Occurrence withCorrelationId(String id) {
    return new Occurrence(causes, context, violations, id, retryAfter);
  }

  /** States how long the caller should wait, in place of the catalog's delay. */
  public Occurrence withRetryAfter(Duration delay) {
    return new Occurrence(causes, context, violations, correlationId, delay);
  }

  /** The state of an error that has only a category and a message besides. */
  ErrorState raise(Category category, @Nullable String message) {
    Description description = Description.of(category);
    description.message = Text.or(Text.mend(message), description.message);
    ErrorState state = ErrorState.raised(category, description);
    addTo(state);
    return state;
  }

  void addTo(ErrorState state) {
    if (this == EMPTY) return;
    Description description = state.description;
    state.causes = causes;
    description.context = description.toWire(context);
    description.violations = violations;
    description.correlationId = Text.mend(correlationId);
    if (retryAfter != null && !retryAfter.isNegative()) {
      long seconds = Math.min(retryAfter.getSeconds(), Numbers.MAX_INTEGER / 1000 + 1);
      description.retryAfterMs =
          Math.min(
              seconds * 1000 + (retryAfter.getNano() + 999_999) / 1_000_000, Numbers.MAX_INTEGER);
    }
  }
}
