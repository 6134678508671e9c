package errwire.internal.boundary;

import errwire.internal.json.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads Accept and Accept-Language. */
final class Weights {
  private static final Pattern NUMBER = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");

  private Weights() {}

  /** The weight of each item, by its name in lower case. */
  private static Map<String, Double> read(String header) {
    Map<String, Double> weights = new LinkedHashMap<>();
    for (String item : Text.split(Text.lower(header), ',')) {
      List<String> parts = Text.split(item, ';').stream().map(String::trim).toList();
      String stated =
          parts.stream()
              .skip(1)
              .filter(part -> part.startsWith("q="))
              .findFirst()
              .orElse("q=1")
              .substring(2);
      double weight =
          NUMBER.matcher(stated).matches() ? Math.min(Double.parseDouble(stated), 1) : 0;
      if (weight > 0) weights.merge(parts.get(0), weight, Math::max);
    }
    return weights;
  }

  static boolean prefersProblem(String accept) {
    if (accept.indexOf('+') < 0) return false;
    Map<String, Double> weights = read(accept);
    return weights.getOrDefault("application/problem+json", -1.0)
        >= weights.getOrDefault("application/json", 0.0);
  }

  static List<String> languages(String header) {
    if (header.isEmpty()) return List.of();
    return read(header).entrySet().stream()
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
