package errwire.codegen;

import errwire.ApplicationError;
import errwire.Category;
import errwire.Fields;
import errwire.Occurrence;
import errwire.internal.Access;
import errwire.internal.Declaration;
import errwire.internal.RecordShape;
import errwire.internal.Scalar;
import errwire.internal.Shape;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The entry point of generated code. A change that old output could not follow takes a new class
 * beside it.
 */
public final class V1 {
  public static final Type STRING = Scalar.STRING;
  public static final Type BOOLEAN = Scalar.BOOLEAN;
  public static final Type INTEGER = Scalar.INTEGER;
  public static final Type NUMBER = Scalar.NUMBER;
  public static final Type INT64 = Scalar.INT64;
  public static final Type DECIMAL = Scalar.DECIMAL;
  public static final Type TIMESTAMP = Scalar.TIMESTAMP;
  public static final Type JSON = Scalar.JSON;

  private V1() {}

  /** All that an error holds, on its way to the constructor. */
  public interface State {}

  /** A type of the catalog. */
  public interface Type {}

  /** The Java values of a record's fields, in their order. */
  public interface Row {
    /** The next one. It is null only where the field may be. */
    @SuppressWarnings("TypeParameterUnusedInFormals") // The generator knows each field's type.
    <T> T next();
  }

  /**
   * The fields of a record. The methods that add one are called only while its class is
   * initialised.
   */
  public interface RecordType extends Type {
    RecordType field(String name, Type type);

    RecordType optional(String name, Type type);

    /** Marks the field that was added last. */
    RecordType sensitive();

    Map<String, @Nullable Object> toMap(@Nullable Object... values);

    /** The record's text, with its sensitive fields masked. */
    String print(Fields value);
  }

  /**
   * One declared error. The methods that state something are called only while its class is
   * initialised.
   */
  public interface Definition {
    Definition status(int status);

    Definition retryable(boolean retryable);

    Definition retryAfterMs(long delay);

    Definition severity(String severity);

    Definition internal();

    Definition helpUrl(String helpUrl);

    /** The default language of a domain that has translations. */
    Definition locale(String tag);

    Definition message(String template);

    Definition message(String tag, String template);

    Definition hint(String template);

    Definition hint(String tag, String template);

    Definition details(RecordType type);

    Definition restoredBy(Function<State, ApplicationError> constructor);

    State raise(Occurrence occurrence);

    State raise(Fields details, Occurrence occurrence);
  }

  public static Definition define(String domain, String code, Category category) {
    return new Declaration(domain, code, category);
  }

  public static RecordType record(Function<Row, Fields> constructor) {
    return new RecordShape(constructor);
  }

  public static Type list(Type item) {
    return new Shape.ListOf((Shape) item);
  }

  public static Type map(Type value) {
    return new Shape.MapOf((Shape) value);
  }

  /** The record of a declared error's details. */
  public static Fields details(ApplicationError error) {
    return Objects.requireNonNull(Declaration.of(error)).typedDetails(Access.state(error));
  }
}
