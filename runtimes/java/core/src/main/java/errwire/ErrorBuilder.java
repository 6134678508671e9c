package errwire;

import errwire.internal.Description;
import errwire.internal.ErrorState;
import errwire.internal.json.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes an error that no catalog declares, as its category's class. What is not stated is the
 * category's default.
 */
public final class ErrorBuilder {
  private final Category category;
  private final Description stated;
  private Occurrence occurrence = Occurrence.of();

  ErrorBuilder(Category category) {
    this.category = category;
    this.stated = Description.of(category);
  }

  /** States the message. An empty one is the category's. */
  public ErrorBuilder message(@Nullable String message) {
    stated.message = Text.or(Text.mend(message), category.defaultMessage());
    return this;
  }

  /** States the code. An empty one is the category's. */
  public ErrorBuilder code(String code) {
    stated.code = Text.or(Text.mend(code), category.defaultCode());
    return this;
  }

  /** States the domain. */
  public ErrorBuilder domain(String domain) {
    stated.domain = Text.mend(domain);
    return this;
  }

  /** States the HTTP status. One outside 400 to 599 is the category's. */
  public ErrorBuilder status(int status) {
    stated.status = Description.isStatus(status) ? status : category.status();
    return this;
  }

  /** States whether the same request may succeed later. */
  public ErrorBuilder retryable(boolean retryable) {
    stated.retryable = retryable;
    return this;
  }

  /** States the details, which every audience sees. */
  public ErrorBuilder details(Map<String, ? extends @Nullable Object> details) {
    stated.details = stated.toWire(details);
    return this;
  }

  /** States what the caller can do. */
  public ErrorBuilder hint(String hint) {
    stated.hint = Text.mend(hint);
    return this;
  }

  /** States where the error is documented. */
  public ErrorBuilder helpUrl(String helpUrl) {
    stated.helpUrl = Text.mend(helpUrl);
    return this;
  }

  /** States {@code info}, {@code warning}, {@code error} or {@code critical}. */
  public ErrorBuilder severity(String severity) {
    stated.severity = Text.mend(severity);
    return this;
  }

  /** States {@code public} or {@code internal}. */
  public ErrorBuilder visibility(String visibility) {
    stated.visibility = Text.mend(visibility);
    return this;
  }

  /** States the causes, the context and the rest of this occurrence. */
  public ErrorBuilder occurrence(Occurrence occurrence) {
    this.occurrence = occurrence;
    return this;
  }

  /** The error, with the stack of this call. */
  public ApplicationError build() {
    ErrorState state = ErrorState.raised(category, stated.copy());
    occurrence.addTo(state);
    return CategoryClasses.create(state);
  }
}
