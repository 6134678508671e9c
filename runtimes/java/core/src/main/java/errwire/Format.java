package errwire;

/** The shape of an error's JSON. All but the first are for clients that expect another system's. */
public enum Format {
  /** errwire's own description. */
  NATIVE,
  /** RFC 9457. */
  PROBLEM,
  /** Pip.Services 3. */
  PIP,
  /** Pip.Services 4. */
  PIP4,
  /** {@code google.rpc.Status} inside {@code error}. */
  GOOGLE,
  /** Kratos. */
  KRATOS,
  /** {@code code}, {@code message}, {@code details} and {@code trace_id}. */
  ENVELOPE,
  /** RFC 6749. */
  OAUTH2
}
