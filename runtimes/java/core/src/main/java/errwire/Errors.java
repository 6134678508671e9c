package errwire;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.internal.Access;
import errwire.internal.Classifier;
import errwire.internal.Describer;
import errwire.internal.JsonForm;
import errwire.internal.Lists;
import errwire.internal.Mark;
import errwire.internal.Printer;
import errwire.internal.Restorer;
import errwire.internal.Throwables;
import errwire.internal.Translation;
import errwire.internal.Values;
import errwire.internal.formats.Bodies;
import errwire.internal.json.Limits;
import errwire.internal.json.Refusal;
import errwire.internal.json.Text;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Encodes, restores, finds and prints errors. Encoding and decoding never throw. */
public final class Errors {
  private Errors() {}

  /** Starts an error that no catalog declares. */
  public static ErrorBuilder builder(Category category) {
    return new ErrorBuilder(category);
  }

  /** The JSON form in UTF-8, with everything in it: for another service of your own. */
  public static byte[] encode(Throwable thrown) {
    return encode(thrown, Encoding.INTERNAL);
  }

  /** The JSON form in UTF-8. */
  public static byte[] encode(Throwable thrown, Encoding encoding) {
    return encode(thrown, encoding, Format.NATIVE);
  }

  /** The JSON of a format, in UTF-8. */
  public static byte[] encode(Throwable thrown, Encoding encoding, Format format) {
    return Bodies.write(Describer.describe(thrown, encoding), format);
  }

  /** The description as JSON values, to put into a message of your own. It has no stacks. */
  public static Map<String, @Nullable Object> describe(Throwable thrown, Audience audience) {
    return JsonForm.fitted(Describer.describe(thrown, new Encoding(audience, false)));
  }

  /**
   * Restores the JSON form as the closest class. What cannot be read gives {@link
   * errwire.standard.UnreadableError}.
   */
  public static ApplicationError decode(byte[] json, Catalog... catalogs) {
    try {
      return Restorer.restore(JsonForm.read(json), Arrays.asList(catalogs));
    } catch (Refusal refusal) {
      return Restorer.unreadable(refusal);
    }
  }

  /** Restores the JSON form from text. */
  public static ApplicationError decode(String json, Catalog... catalogs) {
    return decode(Text.mend(json).getBytes(UTF_8), catalogs);
  }

  /**
   * The error that an exception answers as: the coded one below its wrappers, or else its
   * classification.
   */
  public static ApplicationError from(Throwable thrown) {
    return Classifier.errorOf(thrown);
  }

  /**
   * The first exception of a class, a set or a domain, among this one and its causes, depth first.
   */
  public static <T> Optional<T> find(Throwable thrown, Class<T> type) {
    Set<Throwable> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Throwable> open = new ArrayDeque<>(List.of(thrown));
    while (!open.isEmpty() && seen.size() < Limits.WALK) {
      Throwable next = open.pop();
      if (type.isInstance(next)) return Optional.of(type.cast(next));
      if (!seen.add(next)) continue;
      List<Throwable> causes = Throwables.causes(next);
      for (int at = causes.size() - 1; at >= 0; at--) open.push(causes.get(at));
    }
    return Optional.empty();
  }

  /** The last of the chain of first causes, or the exception itself where it has none. */
  public static Throwable rootCause(Throwable thrown) {
    return Throwables.rootCause(thrown, Set.of());
  }

  /**
   * A copy of the error that the exception answers as, of the same class, with an operation in
   * front.
   */
  public static ApplicationError wrap(Throwable thrown, String operation) {
    return wrap(thrown, operation, Map.of());
  }

  /** The same, with more context. Of two values for one key, the error's own stays. */
  public static ApplicationError wrap(
      Throwable thrown, String operation, Map<String, ? extends @Nullable Object> context) {
    return Access.changed(
        from(thrown),
        description -> {
          if (!operation.isEmpty())
            description.operations =
                Lists.join(List.of(Text.mend(operation)), description.operations);
          description.context = Values.merged(description.toWire(context), description.context);
        });
  }

  /**
   * The message in the first of these languages that its catalog has, or else in the default one.
   */
  public static String localize(Throwable thrown, List<Locale> locales) {
    return Translation.of(from(thrown), tags(locales)).message();
  }

  /** The hint in the first of these languages that it has. */
  public static Optional<String> localizeHint(Throwable thrown, List<Locale> locales) {
    return Optional.of(Translation.of(from(thrown), tags(locales)).hint())
        .filter(hint -> !hint.isEmpty());
  }

  /** Text for an operator: every member, cause and stack, with sensitive details masked. */
  public static String format(Throwable thrown) {
    return Printer.print(
        JsonForm.withinLimit(Mark.masked(Describer.describe(thrown, Encoding.INTERNAL))));
  }

  /**
   * The internal description as JSON values for a structured logger, with sensitive details masked.
   */
  public static Map<String, @Nullable Object> toLogMap(Throwable thrown) {
    return JsonForm.fitted(Mark.masked(Describer.describe(thrown, Encoding.INTERNAL)));
  }

  private static List<String> tags(List<Locale> locales) {
    return locales.stream().map(Locale::toLanguageTag).toList();
  }
}
