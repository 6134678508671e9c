package errwire.internal;

import errwire.internal.json.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Between Java's frames and a stack's text. */
public final class Stacks {
  /** As many as the JVM records by default. */
  private static final int MAX_FRAMES = 1024;

  private static final int MAX_LINE = 400;
  private static final Pattern JAVA =
      Pattern.compile("at (?:[^ (]*/)?([^ (/]+)\\.([^ .(/]+)\\(([^:()]*)(?::(\\d{1,9}))?\\)");
  private static final Pattern V8 =
      Pattern.compile("at (?:([^(]+) \\()?([^()]+):(\\d{1,9}):\\d+\\)?");
  private static final Pattern PYTHON =
      Pattern.compile("File \"([^\"]+)\", line (\\d{1,9}), in (.+)");
  private static final Pattern GO = Pattern.compile("(\\S+\\.(?:go|s)):(\\d{1,9})(?: .*)?");

  private Stacks() {}

  static StackTraceElement[] frames(Throwable thrown) {
    try {
      return Arrays.stream(thrown.getStackTrace())
          .filter(Objects::nonNull)
          .toArray(StackTraceElement[]::new);
    } catch (RuntimeException unreadable) {
      return new StackTraceElement[0];
    }
  }

  static String print(String type, StackTraceElement[] frames) {
    if (frames.length == 0) return "";
    StringBuilder text = new StringBuilder(type);
    for (StackTraceElement frame : frames) text.append("\n\tat ").append(frame);
    return Text.mend(text.toString());
  }

  /**
   * The frames of another service's stack, innermost first. Of a stack in no known shape, each line
   * is one.
   */
  public static StackTraceElement[] parse(String stack) {
    List<String> lines =
        stack
            .lines()
            .limit(4L * MAX_FRAMES)
            .map(line -> Printer.printable(Text.head(line.strip(), MAX_LINE)))
            .toList();
    Deque<StackTraceElement> frames = new ArrayDeque<>();
    String before = "";
    for (String line : lines) {
      Matcher found = JAVA.matcher(line);
      if (found.matches()) {
        frames.add(
            new StackTraceElement(
                found.group(1),
                found.group(2),
                found.group(3),
                found.group(4) == null ? -1 : Integer.parseInt(found.group(4))));
      } else if (found.usePattern(V8).matches()) {
        frames.add(
            frame(Objects.toString(found.group(1), "<anonymous>"), found.group(2), found.group(3)));
      } else if (found.usePattern(PYTHON).matches()) {
        frames.push(frame(found.group(3), found.group(1), found.group(2)));
      } else if (found.usePattern(GO).matches()) {
        frames.add(frame(before, found.group(1), found.group(2)));
      }
      before = line;
    }
    Stream<StackTraceElement> all =
        frames.isEmpty()
            ? lines.stream().filter(line -> !line.isEmpty()).map(line -> frame(line, null, "-1"))
            : frames.stream();
    return all.limit(MAX_FRAMES).toArray(StackTraceElement[]::new);
  }

  private static StackTraceElement frame(String function, @Nullable String file, String line) {
    return new StackTraceElement("<remote>", function, file, Integer.parseInt(line));
  }
}
