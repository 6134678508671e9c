package testee;

import errwire.Category;
import errwire.ErrorBuilder;
import errwire.ErrorGroup;
import errwire.Errors;
import errwire.Occurrence;
import errwire.Violation;
import java.net.ConnectException;
import java.nio.file.NoSuchFileException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds a request's list of errors. */
final class Building {
  private Building() {}

  static Throwable build(List<Message> nodes, Generated generated)
      throws ReflectiveOperationException {
    Throwable[] errors = new Throwable[nodes.size()];
    for (int at = errors.length - 1; at >= 0; at--) {
      List<Throwable> causes =
          places(nodes.get(at)).map(place -> errors[place]).filter(Objects::nonNull).toList();
      errors[at] = buildOne(nodes.get(at), causes, generated);
    }
    for (int at = 0; at < errors.length; at++) {
      int place = places(nodes.get(at)).findFirst().orElse(errors.length);
      if (place <= at) ((Plain) errors[at]).cause = errors[place];
    }
    return errors[0];
  }

  /** Unlike the JDK's exceptions, it may be its own cause. */
  private static final class Plain extends Exception {
    private static final long serialVersionUID = 1L;

    Throwable cause;

    Plain(String message, Throwable cause) {
      super(message);
      this.cause = cause;
    }

    @Override
    public synchronized Throwable getCause() {
      return cause;
    }
  }

  private static Stream<Integer> places(Message node) {
    return node.list("causes").stream().map(place -> ((Long) place).intValue());
  }

  private static Throwable buildOne(Message node, List<Throwable> causes, Generated generated)
      throws ReflectiveOperationException {
    String message = Natives.text(node.text("message"));
    return switch (node.text("kind")) {
      case "declared" -> declared(node, occurrence(node, causes), generated);
      case "category" ->
          category(node)
              .message(message)
              .occurrence(
                  occurrence(node, causes).withContext(Natives.plain(node.message("context"))))
              .build();
      case "foreign" -> new Plain(message, causes.isEmpty() ? null : causes.get(0));
      case "group" -> new ErrorGroup(message, causes);
      case "wrap" ->
          Errors.wrap(
              causes.get(0), node.text("operation"), Natives.plain(node.message("context")));
      case "restored" -> Payloads.read(node.message("input"), generated);
      default ->
          switch (node.text("failure")) {
            case "abort" -> new CancellationException();
            case "timeout" -> new TimeoutException();
            case "connection" -> new ConnectException("Connection refused");
            default -> new NoSuchFileException("no-such-file");
          };
    };
  }

  private static Occurrence occurrence(Message node, List<Throwable> causes) {
    Occurrence occurrence =
        Occurrence.of()
            .withCauses(causes)
            .withCorrelationId(node.text("correlation_id"))
            .withViolations(
                node.messages("violations").stream()
                    .map(
                        each ->
                            new Violation(
                                each.text("field"), each.text("description"), each.text("code")))
                    .toList());
    return node.has("retry_after_ms")
        ? occurrence.withRetryAfter(Duration.ofMillis(node.number("retry_after_ms")))
        : occurrence;
  }

  private static Throwable declared(Message node, Occurrence occurrence, Generated generated)
      throws ReflectiveOperationException {
    Class<?> type = generated.errorClass(node.text("domain"), node.text("code"));
    Map<String, Class<?>> records =
        Arrays.stream(type.getDeclaredClasses())
            .collect(Collectors.toMap(Class::getSimpleName, each -> each));
    Occurrence all =
        node.message("context").members().isEmpty()
            ? occurrence
            : occurrence.withContext(
                Natives.record(records.get("Context"), node.message("context"), generated));
    Class<?> details = records.get("Details");
    if (details == null) return (Throwable) type.getConstructor(Occurrence.class).newInstance(all);
    return (Throwable)
        type.getConstructor(details, Occurrence.class)
            .newInstance(Natives.record(details, node.message("details"), generated), all);
  }

  private static ErrorBuilder category(Message node) {
    Category category =
        Arrays.stream(Category.values())
            .filter(each -> each.wireName().equals(node.text("category")))
            .findFirst()
            .orElseThrow();
    ErrorBuilder builder =
        Errors.builder(category)
            .code(node.text("code"))
            .domain(node.text("domain"))
            .hint(node.text("hint"))
            .helpUrl(node.text("help_url"))
            .severity(node.text("severity"))
            .visibility(node.text("visibility"))
            .details(Natives.plain(node.message("details")));
    if (node.has("status")) builder.status((int) node.number("status"));
    return node.has("retryable") ? builder.retryable(node.flag("retryable")) : builder;
  }
}
