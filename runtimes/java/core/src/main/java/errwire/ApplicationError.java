package errwire;

import com.fasterxml.jackson.annotation.JsonValue;
import errwire.codegen.V1;
import errwire.internal.Access;
import errwire.internal.Declaration;
import errwire.internal.ErrorState;
import errwire.internal.Lists;
import errwire.internal.Stacks;
import errwire.internal.Values;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An errwire error. Each category has a class below this one, and each declared error a class below
 * that.
 */
public abstract class ApplicationError extends RuntimeException implements Cloneable {
  private static final long serialVersionUID = 1L;

  static {
    Access.install(
        new Access() {
          @Override
          protected ErrorState stateOf(ApplicationError error) {
            return error.state;
          }

          @Override
          protected V1.@Nullable Definition definitionOf(ApplicationError error) {
            return error.definition();
          }

          @Override
          protected ApplicationError copyOf(ApplicationError error, ErrorState state) {
            return error.copyWith(state);
          }

          @Override
          protected ApplicationError categoryClassOf(ErrorState state) {
            return CategoryClasses.create(state);
          }

          @Override
          protected void addOccurrence(ErrorState state, Occurrence occurrence) {
            occurrence.addTo(state);
          }
        });
  }

  /** Replaced only in a copy that nobody has seen yet. */
  private ErrorState state;

  @SuppressWarnings("this-escape") // It calls only what Throwable's own constructors call.
  ApplicationError(V1.State given) {
    state = (ErrorState) given;
    if (state.capturesStack) super.fillInStackTrace();
    else if (!state.description.stack.isEmpty())
      super.setStackTrace(Stacks.parse(state.description.stack));
    showFurtherCauses();
  }

  /** Java has one cause, so printStackTrace and loggers find the others among the suppressed. */
  private void showFurtherCauses() {
    for (int at = 1; at < state.causes.size(); at++) addSuppressed(state.causes.get(at));
  }

  private ApplicationError copyWith(ErrorState changed) {
    try {
      ApplicationError copy = (ApplicationError) super.clone();
      copy.state = changed;
      // A clone shares a list of suppressed exceptions that is not empty.
      if (getSuppressed().length == 0) copy.showFurtherCauses();
      return copy;
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** For generated code. */
  protected V1.@Nullable Definition definition() {
    return null;
  }

  /** The category whose class this is. */
  public final Category category() {
    return state.category;
  }

  /** The category as it is on the wire, which may be one that this version does not know. */
  public final String categoryName() {
    return state.description.category;
  }

  /** The HTTP status, 400 to 599. */
  public final int status() {
    return state.description.status;
  }

  /** Names the error within its domain. */
  public final String code() {
    return definition() instanceof Declaration declared ? declared.code : state.description.code;
  }

  /** The catalog's domain. */
  public final Optional<String> domain() {
    return present(
        definition() instanceof Declaration declared ? declared.domain : state.description.domain);
  }

  /** Whether the same request may succeed later. */
  public final boolean retryable() {
    return Boolean.TRUE.equals(state.description.retryable);
  }

  /** How long to wait before another try. */
  public final Optional<Duration> retryAfter() {
    return Optional.ofNullable(state.description.retryAfterMs).map(Duration::ofMillis);
  }

  /**
   * All details as JSON values, with those that the class does not declare. Sensitive ones are not
   * masked.
   */
  public final Map<String, @Nullable Object> detailsAsMap() {
    return Values.frozen(state.details);
  }

  /** Facts for operators, as JSON values. */
  public final Map<String, @Nullable Object> context() {
    return Values.frozen(state.description.context);
  }

  /** What is wrong with the request, field by field. */
  public final List<Violation> violations() {
    return Collections.unmodifiableList(state.description.violations);
  }

  /** Ties the error to a request and its logs. */
  public final Optional<String> correlationId() {
    return present(state.description.correlationId);
  }

  /** What the caller can do. */
  public final Optional<String> hint() {
    return present(state.description.hint);
  }

  /** Where the error is documented. */
  public final Optional<String> helpUrl() {
    return present(state.description.helpUrl);
  }

  /** {@code info}, {@code warning}, {@code error} or {@code critical}, where one is stated. */
  public final Optional<String> severity() {
    return present(state.description.severity);
  }

  /** {@code internal}, where the public must not see the error's code, message and details. */
  public final Optional<String> visibility() {
    return present(state.description.visibility);
  }

  /** What the code was doing, outermost first. */
  public final List<String> operations() {
    return Collections.unmodifiableList(state.description.operations);
  }

  /** Whether the error was restored from another service's. */
  public final boolean remote() {
    return state.remote;
  }

  /** Whether a limit cut something. */
  public final boolean truncated() {
    return state.description.truncated;
  }

  /** The name of the class where a restored or a foreign error was raised. */
  public final Optional<String> originType() {
    return present(state.description.type);
  }

  /** The stack of a restored error, as its origin's language printed it. */
  public final Optional<String> originStack() {
    return present(state.description.stack);
  }

  /** The causes, and then the suppressed exceptions. */
  public final List<Throwable> causes() {
    return Lists.joinNew(state.causes, getSuppressed());
  }

  /** The public view, as JSON values. This is what Jackson writes. */
  @JsonValue
  public final Map<String, @Nullable Object> toPublicMap() {
    return Errors.describe(this, Audience.PUBLIC);
  }

  @Override
  public String getMessage() {
    return state.description.message;
  }

  @Override
  public final synchronized @Nullable Throwable getCause() {
    return state.causes.isEmpty() ? null : state.causes.get(0);
  }

  @Override
  public final synchronized Throwable initCause(@Nullable Throwable cause) {
    if (!state.causes.isEmpty())
      throw new IllegalStateException("The error has a cause already", this);
    if (cause == this) throw new IllegalArgumentException("An error cannot be its own cause", this);
    if (cause != null) state.causes = List.of(cause);
    return this;
  }

  /**
   * Does nothing while Throwable's constructor runs, so that a restored error pays for no stack.
   */
  @Override
  public synchronized Throwable fillInStackTrace() {
    return state == null ? this : super.fillInStackTrace();
  }

  private static Optional<String> present(String text) {
    return text.isEmpty() ? Optional.empty() : Optional.of(text);
  }
}
