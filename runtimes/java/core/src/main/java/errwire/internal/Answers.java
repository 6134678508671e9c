package errwire.internal;

import errwire.ApplicationError;
import errwire.ErrorGroup;
import errwire.Violation;
import errwire.internal.json.Limits;
import errwire.internal.json.Text;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the coded error that an exception answers as. */
public final class Answers {
  private int openings = Limits.ERRORS;

  private Answers() {}

  /** A copy that has what its wrappers and groups add. */
  public static @Nullable ApplicationError coded(Throwable thrown) {
    return thrown instanceof ApplicationError error ? error : new Answers().search(thrown);
  }

  private @Nullable ApplicationError search(Throwable thrown) {
    List<Throwable> wrappers = new ArrayList<>();
    Throwable inner = thrown;
    while (!(inner instanceof ApplicationError || inner instanceof ErrorGroup)) {
      Throwable cause = Throwables.cause(inner);
      if (cause == null || !ForeignCode.of(inner).isEmpty() || --openings < 0) return null;
      wrappers.add(inner);
      inner = cause;
    }
    ApplicationError found =
        inner instanceof ErrorGroup group ? inGroup(group) : (ApplicationError) inner;
    if (found == null || wrappers.isEmpty()) return found;
    List<String> texts = new ArrayList<>();
    List<Throwable> suppressed = new ArrayList<>();
    for (int at = 0; at < wrappers.size(); at++) {
      texts.add(
          Throwables.ownText(
              wrappers.get(at), at + 1 < wrappers.size() ? wrappers.get(at + 1) : inner));
      suppressed.addAll(Arrays.asList(wrappers.get(at).getSuppressed()));
    }
    return extended(found, texts, suppressed, List.of());
  }

  private @Nullable ApplicationError inGroup(ErrorGroup group) {
    if (--openings < 0) return null;
    List<Throwable> members = group.members();
    List<ApplicationError> coded = new ArrayList<>();
    int place = -1;
    for (int at = 0; at < Math.min(members.size(), Limits.ERRORS); at++) {
      ApplicationError found = search(members.get(at));
      if (found == null) continue;
      if (coded.isEmpty()) place = at;
      coded.add(found);
    }
    if (coded.isEmpty()) return null;
    ApplicationError first = coded.get(0);
    if (coded.size() > 1 && coded.size() < Math.min(members.size(), Limits.ERRORS)) return null;
    List<Violation> violations = new ArrayList<>();
    for (ApplicationError other : coded.subList(1, coded.size())) {
      if (!other.code().equals(first.code()) || !other.domain().equals(first.domain())) return null;
      if ((first.remote() || !other.remote()) && (isInternal(first) || !isInternal(other)))
        violations.addAll(other.violations());
    }
    List<Throwable> others = new ArrayList<>(Lists.joinNew(members, group.getSuppressed()));
    others.remove(place);
    return extended(first, List.of(Text.messageOf(group)), others, violations);
  }

  private static boolean isInternal(ApplicationError error) {
    return Access.state(error).description.isItselfInternal();
  }

  private static ApplicationError extended(
      ApplicationError error,
      List<String> texts,
      List<Throwable> causes,
      List<Violation> violations) {
    List<String> operations = texts.stream().filter(text -> !text.isEmpty()).toList();
    if (operations.isEmpty() && causes.isEmpty() && violations.isEmpty()) return error;
    ErrorState state = Access.state(error).copy();
    state.description.operations = Lists.join(operations, state.description.operations);
    state.description.violations = Lists.join(state.description.violations, violations);
    state.causes = Lists.join(state.causes, causes);
    return Access.copy(error, state);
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
          && Text.messageOf(group).isEmpty()
          && --openings >= 0
          && coded(group) == null)
        open.push(Lists.joinNew(group.members(), group.getSuppressed()).iterator());
      else flat.add(next);
    }
    return flat;
  }
}
