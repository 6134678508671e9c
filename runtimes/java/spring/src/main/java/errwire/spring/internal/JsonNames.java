package errwire.spring.internal;

import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import com.fasterxml.jackson.databind.util.NameTransformer;
import java.lang.reflect.Type;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;

/** Turns a path of Java's names into one of the names that the service's ObjectMapper reads. */
final class JsonNames {
  private static final Pattern STEP = Pattern.compile("\\[([^\\]]*)\\]|([^.\\[]+)");

  private JsonNames() {}

  static String of(BeanFactory beans, Type root, String path) {
    ObjectMapper mapper = beans.getBeanProvider(ObjectMapper.class).getIfUnique(ObjectMapper::new);
    DeserializationConfig config = mapper.getDeserializationConfig();
    StringBuilder named = new StringBuilder();
    JavaType type = mapper.constructType(root);
    // What the unwrapped objects on the way do to the names of their properties.
    NameTransformer renaming = NameTransformer.NOP;
    for (Matcher step = STEP.matcher(path); step.find(); ) {
      if (type != null && type.isReferenceType()) type = type.getReferencedType();
      String dot = named.isEmpty() ? "" : ".";
      String place = step.group(1);
      if (place != null) {
        // An item of a set has no place.
        if (!place.isEmpty())
          named.append(type != null && type.isMapLikeType() ? dot + place : step.group());
        type = type == null ? null : type.getContentType();
        continue;
      }
      BeanPropertyDefinition property = type == null ? null : property(config, type, step.group());
      type = property == null ? null : property.getPrimaryType();
      NameTransformer unwrapping =
          property == null || property.getPrimaryMember() == null
              ? null
              : config
                  .getAnnotationIntrospector()
                  .findUnwrappingNameTransformer(property.getPrimaryMember());
      if (unwrapping != null) {
        renaming = NameTransformer.chainedTransformer(renaming, unwrapping);
      } else {
        named
            .append(dot)
            .append(renaming.transform(property == null ? step.group() : property.getName()));
        renaming = NameTransformer.NOP;
      }
    }
    return named.toString();
  }

  /** The type's own property, or else that of the first subtype which has one of this name. */
  private static @Nullable BeanPropertyDefinition property(
      DeserializationConfig config, JavaType owner, String name) {
    Stream<JavaType> subtypes =
        config
            .getSubtypeResolver()
            .collectAndResolveSubtypesByClass(
                config, config.introspectClassAnnotations(owner).getClassInfo())
            .stream()
            .map(subtype -> config.constructType(subtype.getType()));
    return Stream.concat(Stream.of(owner), subtypes)
        .flatMap(type -> config.introspect(type).findProperties().stream())
        .filter(
            each ->
                each.getInternalName().equals(name)
                    // The field isGift has the getter isGift, which Jackson takes for gift.
                    || (each.hasGetter() && each.getGetter().getName().equals(name)))
        .findFirst()
        .orElse(null);
  }
}
