package errwire.internal.boundary;

import errwire.internal.gen.HeaderLists;
import errwire.internal.json.Text;

/** Which of the headers that a service stated go with the response that it meant to send. */
public final class StatedHeaders {
  private StatedHeaders() {}

  public static boolean stays(String name, boolean statedForFailure) {
    String lower = Text.lower(name);
    if (HeaderLists.OF_BODY.contains(lower)) return false;
    return statedForFailure
        || !(HeaderLists.OF_SUCCESS.contains(lower)
            || HeaderLists.OF_SUCCESS_ENDINGS.stream().anyMatch(lower::endsWith));
  }
}
