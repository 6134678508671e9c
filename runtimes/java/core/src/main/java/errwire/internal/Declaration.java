package errwire.internal;

import errwire.ApplicationError;
import errwire.Category;
import errwire.Fields;
import errwire.Occurrence;
import errwire.codegen.V1;
import errwire.internal.json.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What a catalog declares of one error. */
public final class Declaration implements V1.Definition {
  public final String domain;
  public final String code;
  final Category category;

  /** The members that are the same in every occurrence. */
  private final Description fixed;

  /** Empty where the domain has one language. */
  String locale = "";

  Template message = new Template("");
  Template hint = new Template("");
  final Map<String, Template> messages = new LinkedHashMap<>();
  final Map<String, Template> hints = new LinkedHashMap<>();
  private @Nullable RecordShape details;
  private @Nullable Function<V1.State, ApplicationError> constructor;

  public Declaration(String domain, String code, Category category) {
    this.domain = domain;
    this.code = code;
    this.category = category;
    fixed = Description.of(category);
    fixed.domain = domain;
    fixed.code = code;
  }

  /** Null for an error that is only of its category's class. */
  public static @Nullable Declaration of(ApplicationError error) {
    return (Declaration) Access.definition(error);
  }

  @Override
  public Declaration status(int status) {
    fixed.status = status;
    return this;
  }

  @Override
  public Declaration retryable(boolean retryable) {
    fixed.retryable = retryable;
    return this;
  }

  @Override
  public Declaration retryAfterMs(long delay) {
    fixed.retryAfterMs = delay;
    return this;
  }

  @Override
  public Declaration severity(String severity) {
    fixed.severity = severity;
    return this;
  }

  @Override
  public Declaration internal() {
    fixed.visibility = "internal";
    return this;
  }

  @Override
  public Declaration helpUrl(String helpUrl) {
    fixed.helpUrl = helpUrl;
    return this;
  }

  @Override
  public Declaration locale(String tag) {
    locale = tag;
    return this;
  }

  @Override
  public Declaration message(String template) {
    message = new Template(template);
    return this;
  }

  @Override
  public Declaration message(String tag, String template) {
    messages.put(tag, new Template(template));
    return this;
  }

  @Override
  public Declaration hint(String template) {
    hint = new Template(template);
    return this;
  }

  @Override
  public Declaration hint(String tag, String template) {
    hints.put(tag, new Template(template));
    return this;
  }

  @Override
  public Declaration details(V1.RecordType type) {
    details = (RecordShape) type;
    fixed.sensitive = details.sensitivePaths();
    return this;
  }

  @Override
  public Declaration restoredBy(Function<V1.State, ApplicationError> constructor) {
    this.constructor = constructor;
    return this;
  }

  @Override
  public ErrorState raise(Occurrence occurrence) {
    return raised(fixed.copy(), occurrence);
  }

  @Override
  public ErrorState raise(Fields typed, Occurrence occurrence) {
    Description description = fixed.copy();
    try {
      description.details = description.toWire(typed.toMap());
    } catch (RuntimeException unreadable) {
      // A list that fails, as a lazy one outside its transaction does, must not take the error's
      // place.
      description.truncated = true;
    }
    ErrorState state = raised(description, occurrence);
    state.typedDetails = typed;
    return state;
  }

  private ErrorState raised(Description description, Occurrence occurrence) {
    description.message = Text.or(message.render(description.details), description.message);
    description.hint = hint.render(description.details);
    ErrorState state = ErrorState.raised(category, description);
    Access.add(state, occurrence);
    return state;
  }

  public Fields typedDetails(ErrorState state) {
    Fields typed = state.typedDetails;
    if (typed == null) {
      typed = Objects.requireNonNull(details).read(state.details);
      state.typedDetails = typed;
    }
    return typed;
  }

  List<String> sensitivePaths() {
    return fixed.sensitive;
  }

  /** The state of a description that was read, or null where its details do not fit. */
  @Nullable ErrorState restore(Description read) {
    Map<String, @Nullable Object> fitted =
        details == null ? read.details : details.fit(read.details, read.foreign);
    if (fitted == null) return null;
    if (read.foreign) complete(read, fitted);
    if (read.status == 0) read.status = fixed.status;
    if (read.retryable == null) read.retryable = fixed.retryable;
    if (read.message.isEmpty()) read.message = message.render(fitted);
    read.fillFrom(category);
    ErrorState state = new ErrorState(category, read);
    state.details = fitted;
    return state;
  }

  private void complete(Description read, Map<String, @Nullable Object> fitted) {
    read.category = fixed.category;
    read.domain = domain;
    read.code = code;
    read.details = fitted;
    read.hint = Text.or(read.hint, hint.render(fitted));
    read.helpUrl = Text.or(read.helpUrl, fixed.helpUrl);
    if (read.retryAfterMs == null) read.retryAfterMs = fixed.retryAfterMs;
    read.severity = Text.or(read.severity, fixed.severity);
    read.visibility = Text.or(read.visibility, fixed.visibility);
  }

  ApplicationError create(ErrorState state) {
    return Objects.requireNonNull(constructor).apply(state);
  }
}
