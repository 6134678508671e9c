package testee;

import errwire.ApplicationError;
import errwire.Audience;
import errwire.Catalog;
import errwire.Encoding;
import errwire.Errors;
import errwire.Format;
import errwire.boundary.Answer;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.protobuf.Protobuf;
import java.util.Base64;
import java.util.List;
import java.util.Map;

/** Hands bytes to the runtime, and takes bytes from it. */
final class Payloads {
  private Payloads() {}

  static ApplicationError read(Message input, Generated generated)
      throws ReflectiveOperationException {
    Catalog[] catalogs = generated.catalogs(input);
    return input.text("form").equals("binary")
        ? Protobuf.decode(input.payload(), catalogs)
        : Errors.decode(input.payload(), catalogs);
  }

  static String write(Throwable error, Message output) {
    Encoding encoding =
        new Encoding(output.constant("audience", Audience.class), output.flag("stack"));
    return Base64.getEncoder()
        .encodeToString(
            switch (output.text("form")) {
              case "binary" -> Protobuf.encode(error, encoding);
              case "json" -> Errors.encode(error, encoding);
              default -> Errors.encode(error, encoding, output.constant("form", Format.class));
            });
  }

  static Map<String, Object> answer(Throwable error, Message request, Message options) {
    Boundary.Builder boundary =
        Boundary.builder()
            .audience(options.constant("audience", Audience.class))
            .forward(options.texts("forward"))
            .onError(report -> {});
    if (options.has("format")) boundary.format(options.constant("format", Format.class));
    Answer answer =
        boundary
            .build()
            .answer(
                error, Request.of(request.text("method"), request.text("path"), request.headers()));
    List<List<String>> headers =
        answer.headers().entrySet().stream()
            .map(each -> List.of(each.getKey(), each.getValue()))
            .toList();
    return Map.of(
        "status",
        answer.status(),
        "headers",
        headers,
        "payload",
        Base64.getEncoder().encodeToString(answer.body()));
  }
}
