package errwire;

/**
 * How an error is written.
 *
 * @param audience who reads it
 * @param stack whether stacks are written, which only the internal audience gets
 */
public record Encoding(Audience audience, boolean stack) {
  /** Everything, with stacks. */
  public static final Encoding INTERNAL = new Encoding(Audience.INTERNAL, true);

  /** The public view. */
  public static final Encoding PUBLIC = new Encoding(Audience.PUBLIC, false);
}
