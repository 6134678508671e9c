package errwire.internal;

import errwire.ApplicationError;
import errwire.Audience;
import errwire.Encoding;
import errwire.internal.json.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Makes the description of an exception for an audience, within the limits of depth and count. */
public final class Describer {
  private final boolean stack;
  private final Set<Throwable> ancestors = Collections.newSetFromMap(new IdentityHashMap<>(4));
  private int errors;
  private boolean truncated;

  private Describer(boolean stack) {
    this.stack = stack;
  }

  /** A tree that is the caller's own. */
  public static Description describe(Throwable thrown, Encoding encoding) {
    if (encoding.audience() == Audience.PUBLIC)
      return Access.state(Classifier.errorOf(thrown)).description.publicView();
    Describer describer = new Describer(encoding.stack());
    Description root = describer.describe(thrown, 0, true);
    root.truncated |= describer.truncated;
    return root;
  }

  private Description describe(Throwable thrown, int level, boolean onFirstChain) {
    errors++;
    ApplicationError error = Classifier.errorOf(thrown);
    List<Throwable> causes = Answers.withoutBareGroups(error.causes());
    if (level == Limits.CAUSE_LEVELS && !causes.isEmpty()) {
      truncated = true;
      return alone(
          onFirstChain ? Classifier.errorOf(Throwables.rootCause(thrown, ancestors)) : error);
    }
    Description description = alone(error);
    if (causes.isEmpty()) return description;
    List<Description> described = new ArrayList<>();
    ancestors.add(thrown);
    for (Throwable cause : causes) {
      if (errors == Limits.ERRORS || ancestors.contains(cause)) truncated = true;
      else described.add(describe(cause, level + 1, onFirstChain && described.isEmpty()));
    }
    ancestors.remove(thrown);
    description.causes = described;
    return description;
  }

  private Description alone(ApplicationError error) {
    ErrorState state = Access.state(error);
    Description description = state.description.copy();
    if (!state.remote) {
      truncated |= description.truncated;
      description.truncated = false;
    }
    if (!state.remote && description.type.isEmpty())
      description.type = error.getClass().getSimpleName();
    if (!stack) description.stack = "";
    else if (description.stack.isEmpty() && (state.capturesStack || state.classified))
      description.stack =
          Stacks.print(
              state.classified ? description.type : error.getClass().getName(),
              Stacks.frames(error));
    return description;
  }
}
