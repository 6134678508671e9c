package errwire.internal;

import errwire.ApplicationError;
import errwire.internal.json.Text;
import java.util.List;
import java.util.Set;

/**
 * An error's texts for a reader.
 *
 * @param language that of the message; empty where the error's domain has no translations
 */
public record Translation(String message, String hint, String language) {
  public static Translation of(ApplicationError error, List<String> tags) {
    ErrorState state = Access.state(error);
    Description own = state.description;
    Declaration declared = Declaration.of(error);
    if (declared == null || declared.locale.isEmpty())
      return new Translation(own.message, own.hint, "");
    String language = match(tags, declared.locale, declared.messages.keySet());
    String message =
        declared.messages.isEmpty()
            ? ""
            : declared.messages.getOrDefault(language, declared.message).render(state.details);
    String hintLanguage = match(tags, declared.locale, declared.hints.keySet());
    String hint =
        declared.hints.isEmpty()
            ? ""
            : declared.hints.getOrDefault(hintLanguage, declared.hint).render(state.details);
    return new Translation(Text.or(message, own.message), Text.or(hint, own.hint), language);
  }

  private static String match(List<String> tags, String standard, Set<String> others) {
    List<String> known = Lists.join(List.of(standard), others);
    for (String given : tags) {
      String tag = given.replace('_', '-');
      String longest = "";
      for (String each : known) {
        boolean starts =
            tag.regionMatches(true, 0, each, 0, each.length())
                && (tag.length() == each.length() || tag.charAt(each.length()) == '-');
        if (starts && each.length() > longest.length()) longest = each;
      }
      if (!longest.isEmpty()) return longest;
    }
    return standard;
  }
}
