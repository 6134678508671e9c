package errwire.internal;

import errwire.ApplicationError;
import errwire.Audience;
import errwire.Encoding;
import errwire.ErrorGroup;
import errwire.internal.json.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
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
      return Access.state(Answers.errorOf(thrown)).description.publicView();
    Describer describer = new Describer(encoding.stack());
    Description root = describer.describe(thrown, 0, true);
    root.truncated |= describer.truncated;
    return root;
  }

  private Description describe(Throwable thrown, int level, boolean onFirstChain) {
    errors++;
    ApplicationError error = Answers.errorOf(thrown);
    List<Throwable> causes = withoutBareGroups(error.causes());
    if (level == Limits.CAUSE_LEVELS && !causes.isEmpty()) {
      truncated = true;
      return alone(onFirstChain ? Answers.errorOf(Throwables.rootCause(thrown, ancestors)) : error);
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

  /** A group without text gives way to its members, unless it answers as one of them. */
  static List<Throwable> withoutBareGroups(List<Throwable> causes) {
    if (causes.isEmpty() || causes.stream().noneMatch(ErrorGroup.class::isInstance)) return causes;
    List<Throwable> flat = new ArrayList<>();
    Deque<Iterator<Throwable>> open = new ArrayDeque<>(List.of(causes.iterator()));
    for (int openings = Limits.ERRORS; !open.isEmpty() && flat.size() <= Limits.ERRORS; ) {
      if (!open.element().hasNext()) {
        open.pop();
        continue;
      }
      Throwable next = open.element().next();
      if (next instanceof ErrorGroup group
          && Throwables.message(group).isEmpty()
          && --openings >= 0
          && Answers.coded(group) == null)
        open.push(Lists.joinNew(group.members(), group.getSuppressed()).iterator());
      else flat.add(next);
    }
    return flat;
  }
}
