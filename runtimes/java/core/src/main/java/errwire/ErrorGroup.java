package errwire;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * Several failures as one, such as those of parallel calls. Where its members agree, or just one is
 * coded, it answers as that error.
 */
public final class ErrorGroup extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Throwable[] members;

  /** A group whose text, which may be empty, says what was being done. */
  public ErrorGroup(String message, Collection<? extends Throwable> members) {
    super(message);
    this.members = members.toArray(new Throwable[0]);
    // That is where printStackTrace and loggers look.
    for (Throwable member : this.members) addSuppressed(member);
  }

  /** The failures, in their order. */
  public List<Throwable> members() {
    return Collections.unmodifiableList(Arrays.asList(members));
  }
}
