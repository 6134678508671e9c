package errwire.internal;

import errwire.internal.json.Text;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a foreign exception tells through its getters: numbers, booleans and texts, and never
 * objects.
 */
final class PlainFields {
  private static final int MAX_FIELDS = 32;
  private static final int MAX_CHARACTERS = 1024;
  private static final Pattern GETTER = Pattern.compile("(?:get|is)([A-Z]\\w*)");
  private static final Pattern LEFT_OUT =
      Pattern.compile(
          "passw|secret|token|key|auth|cookie|credential|url|uri|^(?:name|code|stack|sqlstate|(?:localized)?message)$",
          Pattern.CASE_INSENSITIVE);

  private static final ClassValue<Map<String, Method>> GETTERS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> getters = new TreeMap<>();
          for (Method method : type.getMethods()) {
            Matcher name = GETTER.matcher(method.getName());
            Class<?> gives = method.getReturnType();
            boolean plain =
                gives == String.class
                    || gives == Boolean.class
                    || Number.class.isAssignableFrom(gives)
                    || (gives.isPrimitive() && gives != void.class);
            if (!plain
                || !name.matches()
                || method.getParameterCount() > 0
                || Modifier.isStatic(method.getModifiers())
                || LEFT_OUT.matcher(name.group(1)).find()) continue;
            method.trySetAccessible();
            getters.put(
                Text.lower(name.group(1).substring(0, 1)) + name.group(1).substring(1), method);
          }
          return getters;
        }
      };

  private PlainFields() {}

  static Map<String, Object> of(Throwable thrown) {
    Map<String, Object> fields = new LinkedHashMap<>();
    getters(thrown)
        .forEach(
            (name, getter) -> {
              Object value = fields.size() < MAX_FIELDS ? valueOf(getter, thrown) : null;
              if (value instanceof String text)
                value = Mark.maskedText(Text.head(text, MAX_CHARACTERS));
              if (value != null && !value.equals("")) fields.put(name, value);
            });
    return fields;
  }

  private static Map<String, Method> getters(Throwable thrown) {
    try {
      return GETTERS.get(thrown.getClass());
    } catch (LinkageError namesAbsentClass) {
      return Map.of();
    }
  }

  private static @Nullable Object valueOf(Method getter, Throwable thrown) {
    try {
      return getter.invoke(thrown);
    } catch (ReflectiveOperationException unreadable) {
      return null;
    }
  }
}
