package errwire.internal;

import errwire.ApplicationError;
import errwire.ErrorGroup;
import errwire.internal.json.Limits;
import errwire.internal.json.Text;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** Reads exceptions that errwire did not make, whose methods may fail. */
public final class Throwables {
  /**
   * A stub throws these around the error that errwire's interceptor restored, and their text
   * repeats its code.
   */
  private static final List<String> GRPC_FAILURES =
      List.of("io.grpc.StatusRuntimeException", "io.grpc.StatusException");

  private Throwables() {}

  public static @Nullable Throwable cause(Throwable thrown) {
    try {
      return thrown.getCause();
    } catch (RuntimeException | StackOverflowError unreadable) {
      return null;
    }
  }

  /** The code of the gRPC call for which errwire's interceptor made this error, or 0. */
  public static int codeOfCall(@Nullable Throwable thrown) {
    return thrown instanceof ApplicationError error ? Access.state(error).codeOfCall : 0;
  }

  /**
   * The end of the chain of first causes, or its last link before one of {@code ancestors} or of
   * itself.
   */
  public static Throwable rootCause(Throwable thrown, Set<Throwable> ancestors) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    seen.addAll(ancestors);
    Throwable root = thrown;
    while (seen.size() < Limits.WALK) {
      seen.add(root);
      List<Throwable> causes = causes(root);
      if (causes.isEmpty() || seen.contains(causes.get(0))) break;
      root = causes.get(0);
    }
    return root;
  }

  /** The causes or the members, without the suppressed exceptions. */
  public static List<Throwable> causes(Throwable thrown) {
    if (thrown instanceof ApplicationError error) return Access.state(error).causes;
    if (thrown instanceof ErrorGroup group) return group.members();
    Throwable cause = cause(thrown);
    return cause == null ? List.of() : List.of(cause);
  }

  /** The exception and its first causes, as far as a description would follow them. */
  public static List<Throwable> chain(Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable next = thrown;
        next != null && chain.size() <= Limits.CAUSE_LEVELS;
        next = cause(next)) chain.add(next);
    return chain;
  }

  /**
   * What a wrapper says beyond its cause's text, which Java's constructors copy with the class's
   * name.
   */
  static String ownText(Throwable wrapper, Throwable cause) {
    if (GRPC_FAILURES.contains(wrapper.getClass().getName()) && codeOfCall(cause) != 0) return "";
    String text = Text.messageOf(wrapper);
    String inner = Text.messageOf(cause);
    for (String repeated :
        List.of(cause.getClass().getName() + (inner.isEmpty() ? "" : ": " + inner), inner)) {
      if (text.equals(repeated)) return "";
      if (text.endsWith(": " + repeated))
        return text.substring(0, text.length() - repeated.length() - 2);
    }
    return text;
  }

  /** The exception inside those that futures and reflection only carry it in. */
  public static Throwable unwrapped(Throwable thrown) {
    Throwable inner = thrown;
    for (int opened = 0; opened < Limits.ERRORS; opened++) {
      boolean carries =
          inner instanceof CompletionException
              || inner instanceof ExecutionException
              || inner instanceof InvocationTargetException
              || inner instanceof UndeclaredThrowableException;
      Throwable cause = carries ? cause(inner) : null;
      if (cause == null || inner.getSuppressed().length > 0 || !ownText(inner, cause).isEmpty())
        break;
      inner = cause;
    }
    return inner;
  }
}
