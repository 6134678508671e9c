package errwire;

import errwire.codegen.V1;
import org.jspecify.annotations.Nullable;

/**
 * The errors of one domain. Give it to a decoder or a client, to get them back as their classes.
 */
public abstract class Catalog {
  private final String domain;

  /** For generated code. */
  protected Catalog(String domain) {
    this.domain = domain;
  }

  /** The name of the domain. */
  public final String domain() {
    return domain;
  }

  /** For errwire itself: what the catalog declares under a code or an alias. */
  public abstract V1.@Nullable Definition definition(String code);
}
