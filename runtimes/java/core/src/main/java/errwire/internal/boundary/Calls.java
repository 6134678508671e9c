package errwire.internal.boundary;

import errwire.ApplicationError;
import errwire.Category;
import errwire.internal.Access;
import errwire.internal.Classifier;
import errwire.internal.Description;
import errwire.internal.ErrorState;
import errwire.internal.Throwables;
import errwire.internal.json.Text;
import java.io.EOFException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpTimeoutException;
import java.nio.channels.ClosedChannelException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeoutException;

/** What every client does with the error of a call. */
public final class Calls {
  private Calls() {}

  /** The method, the host and the path, with no query and no credentials. */
  public static String nameOf(String method, URI uri) {
    return method
        + " "
        + Objects.toString(uri.getHost(), "")
        + (uri.getPort() < 0 ? "" : ":" + uri.getPort())
        + Objects.toString(uri.getRawPath(), "");
  }

  /** A copy that tells what was called, and has the caller's stack where the origin sent none. */
  public static ApplicationError called(ApplicationError error, String call) {
    ErrorState state = Access.state(error).copy();
    Description description = state.description;
    description.addContext(
        "call",
        description.context.get("call") instanceof String earlier ? call + " -> " + earlier : call);
    state.capturesStack |= state.remote && description.stack.isEmpty();
    ApplicationError copy = Access.copy(error, state);
    if (state.capturesStack) copy.fillInStackTrace();
    return copy;
  }

  /** For the error in a stock client's exception: that has the caller's stack. */
  public static ApplicationError withStackOf(Throwable failure, ApplicationError error) {
    ErrorState state = Access.state(error).copy();
    if (!state.description.stack.isEmpty()) return error;
    state.capturesStack = true;
    ApplicationError copy = Access.copy(error, state);
    copy.setStackTrace(failure.getStackTrace());
    return copy;
  }

  /** The service's own error for a call that got no answer. */
  public static ApplicationError unanswered(Throwable failure, String call) {
    Throwable thrown = Throwables.unwrapped(failure);
    ApplicationError error = Classifier.errorOf(thrown);
    List<Throwable> chain = Throwables.chain(thrown);
    if (Access.state(error).classified && error.category() != Category.TIMEOUT) {
      if (chain.stream()
          .anyMatch(
              each -> each instanceof HttpTimeoutException || each instanceof TimeoutException))
        error = Classifier.as(Category.TIMEOUT, thrown);
      else if (error.category() == Category.UNKNOWN && chain.stream().anyMatch(Calls::isCutOff))
        error = Classifier.as(Category.UNAVAILABLE, thrown);
    }
    return called(error, call);
  }

  /** These tell of a broken connection only where a call is known to be their source. */
  private static boolean isCutOff(Throwable thrown) {
    return thrown instanceof EOFException
        || thrown instanceof ClosedChannelException
        || (thrown instanceof IOException && Text.messageOf(thrown).contains("EOF"));
  }
}
