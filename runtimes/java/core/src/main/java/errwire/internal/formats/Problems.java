package errwire.internal.formats;

import errwire.internal.Description;
import errwire.internal.JsonForm;
import errwire.internal.Values;
import errwire.internal.json.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A description as a document of RFC 9457, and back. */
final class Problems {
  private static final Map<String, String> PHRASES =
      Stream.of(
              "400 Bad Request",
              "401 Unauthorized",
              "402 Payment Required",
              "403 Forbidden",
              "404 Not Found",
              "405 Method Not Allowed",
              "406 Not Acceptable",
              "407 Proxy Authentication Required",
              "408 Request Timeout",
              "409 Conflict",
              "410 Gone",
              "411 Length Required",
              "412 Precondition Failed",
              "413 Content Too Large",
              "414 URI Too Long",
              "415 Unsupported Media Type",
              "416 Range Not Satisfiable",
              "417 Expectation Failed",
              "421 Misdirected Request",
              "422 Unprocessable Content",
              "423 Locked",
              "424 Failed Dependency",
              "425 Too Early",
              "426 Upgrade Required",
              "428 Precondition Required",
              "429 Too Many Requests",
              "431 Request Header Fields Too Large",
              "451 Unavailable For Legal Reasons",
              "499 Client Closed Request",
              "500 Internal Server Error",
              "501 Not Implemented",
              "502 Bad Gateway",
              "503 Service Unavailable",
              "504 Gateway Timeout",
              "505 HTTP Version Not Supported",
              "506 Variant Also Negotiates",
              "507 Insufficient Storage",
              "508 Loop Detected",
              "510 Not Extended",
              "511 Network Authentication Required")
          .collect(Collectors.toMap(line -> line.substring(0, 3), line -> line.substring(4)));

  private Problems() {}

  static Map<String, @Nullable Object> document(Description description) {
    String title =
        PHRASES.getOrDefault(
            Integer.toString(description.status),
            description.status < 500 ? "Bad Request" : "Internal Server Error");
    Map<String, @Nullable Object> standard =
        JsonForm.texts(
            "type",
            Text.or(description.helpUrl, "about:blank"),
            "title",
            title,
            "detail",
            description.message,
            "error_type",
            description.type);
    Map<String, @Nullable Object> members = JsonForm.members(description);
    members.remove("message");
    members.keySet().removeAll(List.of("type", "title", "detail", "error_type"));
    return Values.merged(standard, members);
  }

  static Map<String, @Nullable Object> description(Map<String, @Nullable Object> document) {
    Map<String, @Nullable Object> members = new LinkedHashMap<>(document);
    members.remove("title");
    members.put("message", members.remove("detail"));
    members.put("type", members.remove("error_type"));
    return members;
  }
}
