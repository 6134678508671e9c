package limits;

import errwire.Category;
import errwire.ConflictError;
import errwire.ErrorGroup;
import errwire.Errors;
import errwire.NotFoundError;
import errwire.Occurrence;
import errwire.Violation;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The errors that a job names. */
record Shapes(int size) {
  /** A million stacks would pass the cap before the job began. */
  private static final class Bare extends RuntimeException {
    Bare(String message, Throwable cause) {
      super(message, cause, true, false);
    }
  }

  Throwable named(String shape) {
    return switch (shape) {
      case "causes" -> conflict(causes(size));
      case "foreign-chain" ->
          this.<Throwable>nest(new IllegalStateException("root"), cause -> new Bare("link", cause));
      case "coded-chain" -> chain(cause -> new ConflictError("", cause));
      case "wrapped-chain" -> chain(cause -> new Bare("link", cause));
      case "shared-causes" ->
          chain(cause -> conflict(Occurrence.of().withCauses(List.of(cause, cause))));
      case "shared-groups" -> chain(cause -> new ErrorGroup("group", List.of(cause, cause)));
      case "shared-values" ->
          detailed(Map.of("tree", this.<Object>nest(1, value -> List.of(value, value))));
      case "details" -> detailed(keys().collect(Collectors.toMap(key -> key, key -> "value")));
      case "violations" -> conflict(Occurrence.of().withViolations(violations()));
      case "crowded" ->
          conflict(causes(999).withViolations(violations()).withContext("key", "value"));
      case "message" -> new ConflictError("x".repeat(size));
      case "unknown" ->
          Errors.decode(
              keys()
                  .map(key -> ",\"" + key + "\":\"value\"")
                  .collect(Collectors.joining("", "{\"code\":\"LATER\"", "}")));
      default -> throw new IllegalArgumentException(shape);
    };
  }

  private <T> T nest(T innermost, UnaryOperator<T> around) {
    T value = innermost;
    for (int level = 0; level < size; level++) value = around.apply(value);
    return value;
  }

  private Throwable chain(UnaryOperator<Throwable> around) {
    return nest(new NotFoundError("root"), around);
  }

  private Stream<String> keys() {
    return IntStream.range(0, size).mapToObj(at -> "key" + at);
  }

  private List<Violation> violations() {
    return IntStream.range(0, size)
        .mapToObj(at -> new Violation("items[" + at + "]", "is bad"))
        .toList();
  }

  private static Occurrence causes(int count) {
    return Occurrence.of()
        .withCauses(Stream.generate(() -> new Bare("cause", null)).limit(count).toList());
  }

  private static Throwable conflict(Occurrence occurrence) {
    return new ConflictError("", occurrence);
  }

  private static Throwable detailed(Map<String, ?> details) {
    return Errors.builder(Category.CONFLICT).details(details).build();
  }
}
