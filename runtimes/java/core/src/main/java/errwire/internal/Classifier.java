package errwire.internal;

import errwire.ApplicationError;
import errwire.Category;
import errwire.ErrorGroup;
import errwire.internal.json.Limits;
import errwire.internal.json.Text;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.InterruptedByTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.nio.file.FileSystemException;
import java.sql.SQLNonTransientConnectionException;
import java.sql.SQLTimeoutException;
import java.sql.SQLTransientConnectionException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;

/** States an exception that errwire did not make as an error. */
public final class Classifier {
  private record Verdict(Category category, String code) {}

  private static final Verdict UNKNOWN = new Verdict(Category.UNKNOWN, "");

  /** HTTP clients tell a broken connection from a permanent mistake by text alone. */
  private static final Pattern CUT_OFF =
      Pattern.compile(
          "received no bytes|bytes received|[Cc]onnection (?:was )?(?:reset|closed)|RST_STREAM|GOAWAY|Broken pipe|chunked transfer encoding|failed to respond|Premature end of (?:Content|chunk)|unexpected end of stream on");

  private int openings = Limits.ERRORS;

  private Classifier() {}

  /** The coded error, or else the classification. */
  public static ApplicationError errorOf(Throwable thrown) {
    ApplicationError coded = Answers.coded(thrown);
    return coded != null ? coded : classify(Throwables.unwrapped(thrown));
  }

  private static ApplicationError classify(Throwable thrown) {
    Verdict verdict = new Classifier().judge(thrown, 0);
    return as(verdict.category, verdict.code, thrown);
  }

  /** The exception as an internal error of a category that the caller knows better. */
  public static ApplicationError as(Category category, Throwable thrown) {
    return as(category, new Classifier().judge(thrown, 0).code, thrown);
  }

  private static ApplicationError as(Category category, String code, Throwable thrown) {
    Description description = new Description();
    description.code = code;
    description.message = Text.messageOf(thrown);
    description.type = thrown.getClass().getName();
    description.visibility = "internal";
    description.context = description.toWire(PlainFields.of(thrown));
    description.fillFrom(category);
    ErrorState state = new ErrorState(category, description);
    state.classified = true;
    state.causes = Lists.joinNew(Throwables.causes(thrown), thrown.getSuppressed());
    ApplicationError error = Access.create(state);
    error.setStackTrace(Stacks.frames(thrown));
    return error;
  }

  private Verdict judge(Throwable thrown, int level) {
    Verdict own = new Verdict(ownCategory(thrown), ForeignCode.of(thrown));
    if (!own.equals(UNKNOWN) || thrown instanceof ErrorGroup || level > Limits.CAUSE_LEVELS)
      return own;
    Verdict shared = null;
    for (Throwable cause : Answers.withoutBareGroups(Throwables.causes(thrown))) {
      if (cause instanceof ApplicationError || --openings < 0) return own;
      Verdict next = judge(cause, level + 1);
      if (shared == null) shared = next;
      else if (shared.category != next.category) return own;
    }
    return shared == null ? own : shared;
  }

  private static Category ownCategory(Throwable thrown) {
    if (thrown instanceof TimeoutException
        || thrown instanceof SocketTimeoutException
        || thrown instanceof HttpTimeoutException
        || thrown instanceof InterruptedByTimeoutException
        || thrown instanceof SQLTimeoutException) return Category.TIMEOUT;
    if (thrown instanceof CancellationException
        || thrown instanceof InterruptedException
        || thrown instanceof ClosedByInterruptException) {
      return Throwables.cause(thrown) instanceof TimeoutException
          ? Category.TIMEOUT
          : Category.CANCELLED;
    }
    if (thrown instanceof SocketException
        || thrown instanceof UnknownHostException
        || thrown instanceof UnresolvedAddressException
        || thrown instanceof SQLTransientConnectionException
        || thrown instanceof SQLNonTransientConnectionException) return Category.UNAVAILABLE;
    if (thrown instanceof FileSystemException || thrown instanceof FileNotFoundException)
      return Category.FILE_ERROR;
    if (thrown instanceof IOException && CUT_OFF.matcher(Text.messageOf(thrown)).find())
      return Category.UNAVAILABLE;
    return Category.UNKNOWN;
  }
}
