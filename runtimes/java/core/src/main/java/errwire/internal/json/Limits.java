package errwire.internal.json;

/** The protocol's limits. */
public final class Limits {
  public static final int BYTES = 1 << 20;
  public static final int CAUSE_LEVELS = 64;
  public static final int ERRORS = 1000;
  public static final int VALUE_LEVELS = 32;

  /** How many exceptions a walk visits, since a getCause() may make a new one each time. */
  public static final int WALK = 1 << 20;

  private Limits() {}
}
