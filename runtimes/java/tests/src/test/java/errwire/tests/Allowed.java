package errwire.tests;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The differences that every language's twin tests allow. */
public final class Allowed {
  private Allowed() {}

  /** Takes them from the headers of both twins, for "http" or "rpc". What is left must be equal. */
  public static void forget(
      String transport,
      Map<String, List<String>> stock,
      Map<String, List<String>> ours,
      boolean failed)
      throws IOException {
    JsonNode allowed =
        new ObjectMapper()
            .readTree(new File("../../../tests/twins/differences.json"))
            .get(transport);
    List<String> onlyAdded = names(allowed, "only_added");
    for (String name : names(allowed, "any_answer"))
      if (!stock.containsKey(name)) ours.remove(name);
    for (String name : failed ? names(allowed, "failed_answer") : List.<String>of()) {
      if (onlyAdded.contains(name) && !items(ours, name).containsAll(items(stock, name))) continue;
      stock.remove(name);
      ours.remove(name);
    }
  }

  private static List<String> names(JsonNode allowed, String kind) {
    return allowed.get(kind).valueStream().map(JsonNode::asText).toList();
  }

  private static List<String> items(Map<String, List<String>> headers, String name) {
    return headers.getOrDefault(name, List.of()).stream()
        .flatMap(line -> Arrays.stream(line.split(", ", -1)))
        .toList();
  }
}
