package errwire.internal;

import errwire.Category;
import errwire.Violation;
import errwire.internal.gen.Categories;
import errwire.internal.json.Text;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The members of one error, as wire values. An absent text is empty. The lists and maps are shared
 * between copies, so they are replaced and never changed.
 */
@SuppressWarnings("serial") // The lists and maps are the JDK's own, which are serializable.
public final class Description implements Serializable, Cloneable {
  private static final long serialVersionUID = 1L;

  /** Unlike Map.of(), it keeps no secret order and takes null in a look-up. */
  private static final Map<String, @Nullable Object> NONE = Collections.emptyMap();

  public String category = "";
  public int status;
  public String code = "";
  public String message = "";
  public @Nullable Boolean retryable;
  public String domain = "";
  public Map<String, @Nullable Object> details = NONE;
  public List<String> sensitive = List.of();
  public String correlationId = "";
  public List<Violation> violations = List.of();
  public @Nullable Long retryAfterMs;
  public String hint = "";
  public String helpUrl = "";
  public boolean truncated;
  public String type = "";
  public List<Description> causes = List.of();
  public List<String> operations = List.of();
  public Map<String, @Nullable Object> context = NONE;
  public String stack = "";
  public String severity = "";
  public String visibility = "";
  public Map<String, @Nullable Object> unknown = NONE;

  /** Whether it was read, and errwire did not write it. */
  public boolean foreign;

  /**
   * Whether it is retryable for a delay that a response or a status stated, unless it or a catalog
   * says otherwise.
   */
  public boolean delayed;

  /** A category's defaults. */
  public static Description of(Category category) {
    Description description = new Description();
    description.fillFrom(category);
    return description;
  }

  public static boolean isStatus(long status) {
    return status >= 400 && status <= 599;
  }

  void fillFrom(Category defaults) {
    category = Text.or(category, defaults.wireName());
    if (status == 0) status = defaults.status();
    code = Text.or(code, defaults.defaultCode());
    message = Text.or(message, defaults.defaultMessage());
    if (retryable == null) retryable = delayed || defaults.retryable();
  }

  /** The category whose class it has without a catalog. */
  public Category closestCategory() {
    Category named = Categories.named(category);
    return named != null ? named : Category.forStatus(status);
  }

  public boolean isItselfInternal() {
    return !(visibility.isEmpty() || visibility.equals("public"))
        || (domain.isEmpty() && status >= 500);
  }

  /** Turns details or context into wire values, and notes a cut. */
  public Map<String, @Nullable Object> toWire(Map<String, ? extends @Nullable Object> members) {
    Values values = new Values();
    Map<String, @Nullable Object> wire = Values.asObject(values.wire(members));
    truncated |= values.truncated;
    return wire == null ? NONE : wire;
  }

  public void addContext(String key, @Nullable Object value) {
    context = Values.merged(context, Collections.singletonMap(key, value));
  }

  public Description copy() {
    try {
      return (Description) super.clone();
    } catch (CloneNotSupportedException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** A copy of every description in the tree. */
  public Description deepCopy() {
    Description copy = copy();
    copy.causes = causes.stream().map(Description::deepCopy).toList();
    return copy;
  }

  /** This one and all below it, depth first. */
  public List<Description> tree() {
    List<Description> all = new ArrayList<>();
    collect(all);
    return all;
  }

  private void collect(List<Description> all) {
    all.add(this);
    for (Description cause : causes) cause.collect(all);
  }

  public Description publicView() {
    Description view = new Description();
    view.category = category;
    view.status = status;
    view.retryable = retryable;
    view.retryAfterMs = retryAfterMs;
    view.correlationId = correlationId;
    if (isItselfInternal()) {
      view.fillFrom(closestCategory());
      return view;
    }
    view.code = code;
    view.message = message;
    view.domain = domain;
    view.details = details;
    view.sensitive = sensitive;
    view.violations = violations;
    view.hint = hint;
    view.helpUrl = helpUrl;
    view.truncated = truncated;
    return view;
  }
}
