package errwire.spring.internal;

import errwire.Violation;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.stereotype.Controller;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.method.HandlerMethod;

/**
 * The violations that the proxy of a controller with Validated throws. Those of a service or an
 * entity are the program's own fault.
 */
final class ProxyViolations {
  private ProxyViolations() {}

  static List<Violation> of(Throwable thrown, BiFunction<MethodParameter, String, String> pathIn) {
    if (!(thrown instanceof ConstraintViolationException failed)
        || failed.getConstraintViolations() == null) return List.of();
    List<Violation> all = new ArrayList<>();
    for (ConstraintViolation<?> each : failed.getConstraintViolations()) {
      String path = pathOf(each, pathIn);
      if (path == null) return List.of();
      all.add(
          new Violation(
              path,
              each.getMessage(),
              each.getConstraintDescriptor().getAnnotation().annotationType().getSimpleName()));
    }
    return all;
  }

  /** Null unless it is about an argument of a controller's method. */
  private static @Nullable String pathOf(
      ConstraintViolation<?> violation, BiFunction<MethodParameter, String, String> pathIn) {
    Iterator<Path.Node> nodes = violation.getPropertyPath().iterator();
    Path.Node first = nodes.next();
    if (first.getKind() != ElementKind.METHOD
        || !AnnotatedElementUtils.hasAnnotation(violation.getRootBeanClass(), Controller.class))
      return null;
    Path.Node second = nodes.next();
    if (second.getKind() == ElementKind.CROSS_PARAMETER) return "";
    Method method =
        ReflectionUtils.findMethod(
            violation.getRootBeanClass(),
            first.getName(),
            first.as(Path.MethodNode.class).getParameterTypes().toArray(new Class<?>[0]));
    if (second.getKind() != ElementKind.PARAMETER || method == null) return null;
    StringBuilder path = new StringBuilder();
    nodes.forEachRemaining(
        node -> {
          if (node.isInIterable())
            path.append('[')
                .append(
                    Objects.toString(node.getIndex() != null ? node.getIndex() : node.getKey(), ""))
                .append(']');
          if (node.getKind() == ElementKind.PROPERTY)
            path.append(path.isEmpty() ? "" : ".").append(node.getName());
        });
    // A handler's parameters also have the annotations of the interface that it implements.
    return pathIn.apply(
        new HandlerMethod(violation.getRootBean(), method)
            .getMethodParameters()[second.as(Path.ParameterNode.class).getParameterIndex()],
        path.toString());
  }
}
