package errwire;

/** Who reads an encoded error. */
public enum Audience {
  /**
   * A caller outside the system. It gets no cause, context or stack, and nothing of an internal
   * error.
   */
  PUBLIC,
  /** Another service of the same system. It gets everything. */
  INTERNAL
}
