package errwire.spring.internal;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.lang.reflect.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Turns a path of Java's names into one of the names that the service's ObjectMapper reads. */
final class JsonNames {
  private static final Pattern STEP = Pattern.compile("\\[([^\\]]*)\\]|([^.\\[]+)");

  private JsonNames() {}

  static String of(BeanFactory beans, Type root, String path) {
    ObjectMapper mapper = beans.getBeanProvider(ObjectMapper.class).getIfUnique(ObjectMapper::new);
    StringBuilder named = new StringBuilder();
    JavaType type = mapper.constructType(root);
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      if (type != null && type.isReferenceType()) type = type.getReferencedType();
      String dot = named.isEmpty() ? "" : ".";
      String place = step.group(1);
      if (place == null) {
        BeanPropertyDefinition property = property(mapper, type, step.group());
        named.append(dot).append(property == null ? step.group() : property.getName());
        type = property == null ? null : property.getPrimaryType();
      } else {
        // An item of a set has no place.
        if (!place.isEmpty())
          named.append(type != null && type.isMapLikeType() ? dot + place : step.group());
        type = type == null ? null : type.getContentType();
      }
    }
    return named.toString();
  }

  private static @Nullable BeanPropertyDefinition property(
      ObjectMapper mapper, @Nullable JavaType owner, String name) {
    if (owner == null) return null;
    return mapper.getDeserializationConfig().introspect(owner).findProperties().stream()
        .filter(each -> each.getInternalName().equals(name))
        .findFirst()
        .orElse(null);
  }
}
