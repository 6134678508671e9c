package errwire.internal.formats;

import errwire.internal.json.Text;
import java.util.HashMap;
import java.util.Map;

/** Names that match whatever their ASCII letter case, hyphens and underscores. */
final class Names {
  private Names() {}

  static String plain(String name) {
    return name.startsWith("_") ? name : Text.lower(name.replace("-", "").replace("_", ""));
  }

  /**
   * The keys by their plain names. Of two with one name, the later in the order of their characters
   * counts.
   */
  static Map<String, String> index(Map<String, ?> members) {
    Map<String, String> keys = new HashMap<>();
    for (String key : members.keySet())
      keys.merge(plain(key), key, (first, next) -> first.compareTo(next) > 0 ? first : next);
    return keys;
  }
}
