package errwire.internal.json;

/** Why input cannot be read. It never leaves errwire. */
public final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  public final String reason;

  /** Whether the input is past a limit, and not merely something else than an error. */
  public final boolean pastLimit;

  private Refusal(String reason, boolean pastLimit) {
    super(reason, null, false, false);
    this.reason = reason;
    this.pastLimit = pastLimit;
  }

  public static Refusal notJson() {
    return new Refusal("it is not JSON", false);
  }

  public static Refusal notObject() {
    return new Refusal("it is not an object", false);
  }

  public static Refusal notProtobuf() {
    return new Refusal("it is not a protobuf message", false);
  }

  public static Refusal noMembers() {
    return new Refusal("it has no category, status, code or message", false);
  }

  public static Refusal tooLarge() {
    return new Refusal("it is past the limit of 1 MiB", true);
  }

  public static Refusal tooManyLevels() {
    return new Refusal("it is past the limit of 64 levels of causes", true);
  }

  public static Refusal tooManyErrors() {
    return new Refusal("it is past the limit of 1000 errors", true);
  }

  public static Refusal tooNested() {
    return new Refusal("it is past the limit of 32 levels in a value", true);
  }
}
