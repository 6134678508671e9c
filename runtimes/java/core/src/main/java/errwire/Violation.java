package errwire;

import errwire.internal.json.Text;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * One thing that is wrong with a request. Each member may be empty.
 *
 * @param field a path such as {@code items[0].sku}
 * @param description what is wrong, for people
 * @param code what is wrong, for programs
 */
public record Violation(String field, String description, String code) implements Serializable {
  /** Takes null as empty, since validators give it and an error must still be written. */
  public Violation(@Nullable String field, @Nullable String description, @Nullable String code) {
    this.field = Text.mend(field);
    this.description = Text.mend(description);
    this.code = Text.mend(code);
  }

  /** A violation without a code. */
  public Violation(String field, String description) {
    this(field, description, "");
  }
}
