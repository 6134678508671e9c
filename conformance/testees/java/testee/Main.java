package testee;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.ApplicationError;
import errwire.Errors;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.http.HttpErrors;
import errwire.internal.json.JsonParser;
import errwire.internal.json.JsonWriter;
import errwire.internal.json.Refusal;
import errwire.internal.json.Text;
import errwire.protobuf.Protobuf;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The testee for Java. It takes errwire's own JSON parser for its lines, since the JDK has none.
 */
public final class Main {
  private static final List<String> FEATURES =
      List.of(
          "binary",
          "pip",
          "localize",
          "cycles",
          "records",
          "masking",
          "responses",
          "statuses",
          "answers");

  private Main() {}

  /** The argument is the file that lists the generated classes. */
  public static void main(String[] args) throws IOException, Refusal, ReflectiveOperationException {
    Generated generated =
        new Generated(Message.of(JsonParser.parse(Files.readAllBytes(Path.of(args[0])))));
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    write(Map.of("id", 0, "protocol", 1, "features", FEATURES));
    for (String line; (line = lines.readLine()) != null; ) {
      Message request = Message.of(JsonParser.parse(line, 1000));
      Map<String, Object> answer = new HashMap<>(Map.of("id", request.number("id")));
      try {
        answer.putAll(answer(request, generated));
      } catch (RuntimeException | ReflectiveOperationException | StackOverflowError failure) {
        answer.put("failure", stackOf(failure));
      }
      write(answer);
    }
  }

  private static void write(Map<String, Object> answer) {
    System.out.writeBytes(JsonWriter.write(answer));
    System.out.write('\n');
    System.out.flush();
  }

  private static Map<String, ?> answer(Message request, Generated generated)
      throws ReflectiveOperationException {
    Message input = request.message("input");
    Throwable error =
        switch (request.text("op")) {
          case "restore", "relay" -> Payloads.read(input, generated);
          case "response" ->
              HttpErrors.fromHttp(
                  (int) input.number("status"),
                  input.headers(),
                  input.payload(),
                  generated.catalogs(input));
          case "status" -> Protobuf.decodeStatus(input.payload(), generated.catalogs(input));
          default -> Building.build(request.messages("errors"), generated);
        };
    List<Locale> locales = request.texts("locales").stream().map(Locale::forLanguageTag).toList();
    return switch (request.text("op")) {
      case "raise", "relay" -> Map.of("payload", Payloads.write(error, request.message("output")));
      case "restore", "response", "status" ->
          Map.of("error", Reports.of((ApplicationError) error, generated));
      case "localize" -> Map.of("text", Errors.localize(error, locales));
      case "hint" -> Map.of("text", Errors.localizeHint(error, locales).orElse(""));
      case "log" -> Map.of("texts", prints(error));
      case "answer" ->
          Payloads.answer(error, request.message("request"), request.message("options"));
      default -> throw new IllegalArgumentException("unknown op " + request.text("op"));
    };
  }

  private static List<String> prints(Throwable error) {
    List<String> texts =
        new ArrayList<>(
            List.of(
                Errors.format(error), JsonWriter.asString(Errors.toLogMap(error)), stackOf(error)));
    texts.add(
        Boundary.builder()
            .onError(report -> texts.add(report.toString()))
            .build()
            .answer(error, Request.of("GET", "/"))
            .toString());
    return texts;
  }

  private static String stackOf(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return Text.mend(text.toString());
  }
}
