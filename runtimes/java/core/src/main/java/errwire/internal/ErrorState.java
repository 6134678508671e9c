package errwire.internal;

import errwire.Category;
import errwire.Fields;
import errwire.codegen.V1;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that an ApplicationError holds. */
@SuppressWarnings("serial") // The list and the map are the JDK's own, which are serializable.
public final class ErrorState implements V1.State, Serializable {
  private static final long serialVersionUID = 1L;

  public final Category category;

  /** What is written, without the causes. */
  public final Description description;

  /**
   * The details in the form of their declared types, where the description has them as they came.
   */
  public Map<String, @Nullable Object> details;

  public List<Throwable> causes = List.of();
  public boolean remote;
  public boolean capturesStack;

  /** Whether it stands for an exception that errwire did not make. */
  public boolean classified;

  /** The code of the failed gRPC call whose error it is, or 0. */
  public int codeOfCall;

  transient volatile @Nullable Fields typedDetails;

  ErrorState(Category category, Description description) {
    this.category = category;
    this.description = description;
    this.details = description.details;
  }

  public static ErrorState raised(Category category, Description description) {
    ErrorState state = new ErrorState(category, description);
    state.capturesStack = true;
    return state;
  }

  public ErrorState copy() {
    ErrorState copy = new ErrorState(category, description.copy());
    copy.details = details;
    copy.causes = causes;
    copy.remote = remote;
    copy.capturesStack = capturesStack;
    copy.classified = classified;
    copy.codeOfCall = codeOfCall;
    copy.typedDetails = typedDetails;
    return copy;
  }
}
