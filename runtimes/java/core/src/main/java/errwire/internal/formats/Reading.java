package errwire.internal.formats;

import errwire.internal.Values;
import errwire.internal.formats.Rules.Kind;
import errwire.internal.formats.Rules.Step;
import errwire.internal.formats.Rules.Test;
import errwire.internal.json.Text;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs the rules of schema/readers over one body, and takes out of it what they read. */
final class Reading {
  /** What a path gave, and the member that goes if it is taken. */
  private record Hit(Object value, @Nullable Map<String, @Nullable Object> owner, String key) {
    void take() {
      if (owner != null) owner.remove(key);
    }
  }

  final Map<String, @Nullable Object> body;
  final Map<String, @Nullable Object> found = new LinkedHashMap<>();
  private final Head head;

  /** Made once for each object, so a key that another of the same name hid stays hidden. */
  @SuppressWarnings("IdentityHashMapUsage") // Equal objects in two places of a body are two.
  private final IdentityHashMap<Map<String, ?>, Map<String, String>> indexes =
      new IdentityHashMap<>(4);

  /** The body's inner objects are changed too. */
  Reading(Map<String, @Nullable Object> body, Head head) {
    this.body = new LinkedHashMap<>(body);
    this.head = head;
  }

  /** What these steps find, where they take nothing out of an inner object. */
  static Map<String, @Nullable Object> run(Map<String, @Nullable Object> body, List<Step> steps) {
    Reading reading = new Reading(body, Head.NONE);
    reading.run(steps);
    return reading.found;
  }

  boolean holds(List<List<Test>> condition) {
    return condition.stream()
        .anyMatch(
            tests ->
                tests.stream()
                    .allMatch(
                        test ->
                            test.paths().stream().anyMatch(path -> find(path, test.kind()) != null)
                                != test.negated()));
  }

  @Nullable Object valueAt(String path, Kind kind) {
    Hit hit = find(path, kind);
    return hit == null ? null : hit.value;
  }

  void run(List<Step> steps) {
    for (Step step : steps) {
      if ((!step.given().isEmpty() && !found.containsKey(step.given()))
          || found.containsKey(step.unless())
          || (!step.when().isEmpty() && !holds(step.when()))) continue;
      if (step.to().equals("violations") && found.containsKey("violations")) continue;
      for (String path : step.paths()) {
        Hit hit = find(path, step.kind());
        if (hit != null && apply(step, path, hit)) break;
      }
    }
  }

  /** True where the step is done. */
  private boolean apply(Step step, String path, Hit hit) {
    Map<String, @Nullable Object> members =
        Objects.requireNonNullElse(Values.asObject(hit.value), Map.of());
    String to = step.to();
    boolean gathers =
        to.equals("details") || to.equals("all") || to.equals("body") || to.startsWith("context/");
    if (!gathers
        && !to.equals("nowhere")
        && !hit.value.equals(found.computeIfAbsent(to, key -> hit.value))) return false;
    if (!step.keep()) {
      if (path.equals(".")) body.clear();
      else hit.take();
    }
    if (to.equals("body")) lift(members);
    else if (to.equals("details")) gather("details", members);
    else if (to.equals("all")) addAll(members);
    else if (gathers) gather("context", Map.of(to.substring("context/".length()), hit.value));
    return (gathers && !to.startsWith("context/")) || to.equals("violations");
  }

  private void lift(Map<String, @Nullable Object> members) {
    indexOf(members)
        .forEach(
            (name, key) -> {
              if (members.containsKey(key)) indexOf(body).put(name, key);
            });
    body.putAll(members);
  }

  private Map<String, String> indexOf(Map<String, ?> members) {
    return indexes.computeIfAbsent(members, Names::index);
  }

  private void addAll(Map<String, @Nullable Object> members) {
    members.forEach(found::putIfAbsent);
  }

  /** Adds members to the details or the context. Those found so far win. */
  void gather(String to, Map<String, @Nullable Object> members) {
    Map<String, @Nullable Object> all =
        Objects.requireNonNull(
            Values.asObject(found.computeIfAbsent(to, key -> new LinkedHashMap<>())));
    members.forEach(
        (key, value) -> {
          if (!all.containsKey(key)) all.put(key, value);
        });
  }

  private @Nullable Hit find(String path, Kind kind) {
    if (path.equals(".")) return follow(body, List.of(), kind, null, "");
    if (!path.startsWith("@")) return follow(body, Text.split(path, '/'), kind, null, "");
    Object value =
        switch (path) {
          case "@status" -> (long) head.status;
          case "@content-type" -> head.mediaType();
          default -> head.get(path.substring(1));
        };
    return follow(value, List.of(), kind, null, "");
  }

  private @Nullable Hit follow(
      @Nullable Object value,
      List<String> steps,
      Kind kind,
      @Nullable Map<String, @Nullable Object> owner,
      String key) {
    if (steps.isEmpty()) {
      Object given = kind.read(value, head);
      return given == null ? null : new Hit(given, owner, key);
    }
    String step = steps.get(0);
    List<String> rest = steps.subList(1, steps.size());
    if (value instanceof List<?> items) {
      for (int at = 0; at < items.size(); at++) {
        if (step.equals(Integer.toString(at))) return follow(items.get(at), rest, kind, owner, key);
        Hit hit = step.equals("*") ? follow(items.get(at), rest, kind, owner, key) : null;
        if (hit != null) return hit;
      }
      return null;
    }
    Map<String, @Nullable Object> members = Values.asObject(value);
    if (members == null) return null;
    String name =
        step.equals("*") && members.size() == 1
            ? members.keySet().iterator().next()
            : step.equals("*") ? null : indexOf(members).get(step);
    return name == null || !members.containsKey(name)
        ? null
        : follow(members.get(name), rest, kind, members, name);
  }
}
