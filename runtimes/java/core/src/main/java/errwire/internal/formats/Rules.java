package errwire.internal.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language of schema/readers. */
public final class Rules {
  private Rules() {}

  /** Tells whether a value that is present fits, and what it gives. */
  public interface Kind {
    /** Null where it does not fit. */
    @Nullable Object read(@Nullable Object value, Head head);
  }

  /** One test of a condition. */
  public record Test(Kind kind, List<String> paths, boolean negated) {}

  /**
   * {@code given} and {@code unless} are empty where they are not stated, and so is {@code when}.
   */
  public record Step(
      String to,
      Kind kind,
      List<String> paths,
      boolean keep,
      String given,
      String unless,
      List<List<Test>> when) {}

  /** One of another system's formats. */
  public record Format(
      String name,
      List<List<Test>> when,
      List<String> needs,
      boolean inSuccess,
      List<Step> steps) {}

  /** A field of a google.rpc message. */
  public record Field(String name, String type, List<Field> fields) {}
}
