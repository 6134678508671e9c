package errwire.internal;

import errwire.ApplicationError;
import errwire.Occurrence;
import errwire.codegen.V1;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets errwire's other packages reach what the package errwire does not export. */
public abstract class Access {
  private static @Nullable Access installed;

  protected Access() {}

  public static void install(Access access) {
    installed = access;
  }

  protected abstract ErrorState stateOf(ApplicationError error);

  protected abstract V1.@Nullable Definition definitionOf(ApplicationError error);

  protected abstract ApplicationError copyOf(ApplicationError error, ErrorState state);

  protected abstract ApplicationError categoryClassOf(ErrorState state);

  protected abstract void addOccurrence(ErrorState state, Occurrence occurrence);

  private static Access get() {
    try {
      // A decoder may need this before any error exists.
      if (installed == null)
        java.lang.invoke.MethodHandles.lookup().ensureInitialized(ApplicationError.class);
    } catch (IllegalAccessException impossible) {
      throw new AssertionError(impossible);
    }
    return Objects.requireNonNull(installed);
  }

  static ApplicationError create(ErrorState state) {
    return get().categoryClassOf(state);
  }

  public static ErrorState state(ApplicationError error) {
    return get().stateOf(error);
  }

  static V1.@Nullable Definition definition(ApplicationError error) {
    return get().definitionOf(error);
  }

  /** A copy of the same class, with the same stack. */
  public static ApplicationError copy(ApplicationError error, ErrorState state) {
    return get().copyOf(error, state);
  }

  /** A copy with other members. */
  public static ApplicationError changed(ApplicationError error, Consumer<Description> change) {
    ErrorState state = state(error).copy();
    change.accept(state.description);
    return copy(error, state);
  }

  static void add(ErrorState state, Occurrence occurrence) {
    get().addOccurrence(state, occurrence);
  }
}
