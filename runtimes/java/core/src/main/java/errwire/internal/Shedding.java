package errwire.internal;

import static java.util.stream.Collectors.joining;

import errwire.Violation;
import errwire.internal.json.JsonWriter;
import errwire.internal.json.Limits;
import errwire.internal.json.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;

/** Cuts a description until its encoded form fits, in the protocol's order. */
public final class Shedding {
  /** Texts are not cut below this, so that "internal" and a category's name stay what they are. */
  private static final int SHORTEST_TEXT = 24;

  private final Description root;
  private final int limit;
  private final ToIntFunction<Description> size;

  private Shedding(Description root, int limit, ToIntFunction<Description> size) {
    this.root = root;
    this.limit = limit;
    this.size = size;
  }

  /** The encoded form, within the protocol's limit. */
  public static byte[] encode(Description description, Function<Description, byte[]> form) {
    byte[] whole = form.apply(description);
    return whole.length <= Limits.BYTES
        ? whole
        : form.apply(fit(description, Limits.BYTES, each -> form.apply(each).length));
  }

  /** The description itself where it fits, and else a copy that does. */
  public static Description fit(
      Description description, int limit, ToIntFunction<Description> size) {
    if (mayFit(description, limit) && size.applyAsInt(description) <= limit) return description;
    Shedding shedding = new Shedding(description.deepCopy(), limit, size);
    shedding.root.truncated = true;
    shedding.shed();
    return shedding.root;
  }

  /** False where no form could fit, which is far quicker to see than by writing it. */
  public static boolean mayFit(Description description, int limit) {
    return leastSize(description, limit) <= limit;
  }

  /** What violations and details take at the least. It stops counting soon after {@code enough}. */
  private static long leastSize(Description description, long enough) {
    long least = 0;
    for (Description each : description.tree()) {
      for (Violation violation : each.violations) {
        least += 2 + violation.field().length() + violation.description().length();
        if (least > enough) return least;
      }
      for (Map.Entry<String, ?> detail : each.details.entrySet()) {
        least += 2 + detail.getKey().length();
        if (detail.getValue() instanceof String text) least += text.length();
        if (least > enough) return least;
      }
    }
    return least;
  }

  private boolean fits() {
    return mayFit(root, limit) && size.applyAsInt(root) <= limit;
  }

  private boolean fitsAfter(Consumer<Description> cut) {
    root.tree().forEach(cut);
    return fits();
  }

  private void shed() {
    if (fitsAfter(this::cutHugeMessage)
        || shedStacks()
        || fitsAfter(each -> each.context = Map.of())
        || fitsAfter(each -> each.operations = List.of())
        || fitsAfter(each -> each.unknown = Map.of())
        || shedCauses()
        || shedViolations()
        || shedDetails()
        || cutTexts(Shedding::cutProse)) return;
    root.causes = List.of();
    cutTexts(Shedding::cutIdentity);
  }

  private void cutHugeMessage(Description each) {
    // An escape takes six bytes, and a cause's message is written twice.
    if (each.message.length() > limit || JsonWriter.write(each.message).length > limit)
      each.message = Text.head(each.message, limit / 16);
  }

  /** A server's stacks seldom fit into gRPC's trailers whole, and their first frames say most. */
  private boolean shedStacks() {
    for (int lines = 32; lines >= 2; lines /= 2) {
      int kept = lines;
      if (fitsAfter(each -> each.stack = each.stack.lines().limit(kept).collect(joining("\n"))))
        return true;
    }
    return fitsAfter(each -> each.stack = "");
  }

  private boolean shedCauses() {
    List<Description> chain = new ArrayList<>();
    for (Description each = root; !each.causes.isEmpty(); each = each.causes.get(0))
      chain.add(each.causes.get(0));
    while (root.tree().size() > chain.size() + 1) {
      if (fitsAfter(each -> each.causes = each.causes.subList(0, (each.causes.size() + 1) / 2)))
        return true;
    }
    while (chain.size() > 1) {
      int kept = (chain.size() - 1) / 2;
      chain.subList(kept, chain.size() - 1).clear();
      (kept == 0 ? root : chain.get(kept - 1)).causes = List.of(chain.get(kept));
      if (fits()) return true;
    }
    return false;
  }

  private boolean shedViolations() {
    while (root.tree().stream().anyMatch(each -> !each.violations.isEmpty())) {
      if (fitsAfter(
          each -> each.violations = each.violations.subList(0, each.violations.size() * 3 / 4)))
        return true;
    }
    return false;
  }

  private boolean shedDetails() {
    record Detail(Description owner, String key, int size) {}
    List<Detail> details = new ArrayList<>();
    JsonWriter writer = new JsonWriter(false);
    for (Description each : root.tree()) {
      each.details = new LinkedHashMap<>(each.details);
      each.details.forEach(
          (key, value) -> details.add(new Detail(each, key, key.length() + writer.sizeOf(value))));
    }
    details.sort(Comparator.comparingInt(Detail::size).reversed());
    for (int at = 0; at < details.size(); ) {
      // Those within a factor of two go together, but no more of them than the excess asks for.
      long least = leastSize(root, Long.MAX_VALUE);
      long excess = Math.max((least > limit ? least : size.applyAsInt(root)) - limit, limit / 16);
      for (int largest = details.get(at).size;
          at < details.size() && excess > 0 && details.get(at).size * 2L >= largest;
          at++) {
        Detail detail = details.get(at);
        detail.owner.details.remove(detail.key);
        if (detail.owner.details.isEmpty()) detail.owner.sensitive = List.of();
        excess -= detail.size + 1;
      }
      if (fits()) return true;
    }
    return fitsAfter(each -> each.sensitive = List.of());
  }

  private boolean cutTexts(BiConsumer<Description, Integer> cut) {
    for (int length = limit / 2; length >= SHORTEST_TEXT; length /= 2) {
      int characters = length;
      if (fitsAfter(each -> cut.accept(each, characters))) return true;
    }
    return false;
  }

  private static void cutProse(Description each, int characters) {
    each.message = Text.head(each.message, characters);
    each.hint = Text.head(each.hint, characters);
    each.helpUrl = Text.head(each.helpUrl, characters);
    each.type = Text.head(each.type, characters);
    each.severity = Text.head(each.severity, characters);
    each.visibility = Text.head(each.visibility, characters);
  }

  private static void cutIdentity(Description each, int characters) {
    each.category = Text.head(each.category, characters);
    each.domain = Text.head(each.domain, characters);
    each.code = Text.head(each.code, characters);
    each.correlationId = Text.head(each.correlationId, characters);
  }
}
