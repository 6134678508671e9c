package errwire.spring.internal;

import errwire.Violation;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.core.GenericTypeResolver;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.FieldError;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.CookieValue;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.annotation.HandlerMethodValidationException;

/** The violations of a request that failed validation, under the names that the caller used. */
final class Validations {
  private static final boolean HAS_JACKSON =
      isPresent("com.fasterxml.jackson.databind.ObjectMapper");
  private static final boolean HAS_BEAN_VALIDATION =
      isPresent("jakarta.validation.ConstraintViolationException");
  private static final List<Class<? extends Annotation>> NAMING =
      List.of(
          RequestParam.class,
          PathVariable.class,
          RequestHeader.class,
          CookieValue.class,
          RequestPart.class);

  private final BeanFactory beans;

  Validations(BeanFactory beans) {
    this.beans = beans;
  }

  private static boolean isPresent(String name) {
    return ClassUtils.isPresent(name, Validations.class.getClassLoader());
  }

  /**
   * None where the exception is no fault of the request, as a failed check of a return value is
   * not.
   */
  List<Violation> of(Throwable thrown) {
    List<Violation> all = new ArrayList<>();
    if (thrown instanceof BindException failed) {
      MethodParameter parameter =
          failed instanceof MethodArgumentNotValidException argument
              ? argument.getParameter()
              : null;
      failed
          .getAllErrors()
          .forEach(
              each ->
                  all.add(
                      violation(
                          parameter == null ? fieldOf(each) : pathIn(parameter, fieldOf(each)),
                          each)));
    } else if (thrown instanceof HandlerMethodValidationException failed
        && !failed.isForReturnValue()) {
      failed
          .getParameterValidationResults()
          .forEach(
              result ->
                  result
                      .getResolvableErrors()
                      .forEach(each -> all.add(violation(pathOf(result, each), each))));
      failed.getCrossParameterValidationResults().forEach(each -> all.add(violation("", each)));
    } else if (HAS_BEAN_VALIDATION) {
      all.addAll(ProxyViolations.of(thrown, this::pathIn));
    }
    // The validator's own order changes from run to run.
    all.sort(
        Comparator.comparing(Violation::field)
            .thenComparing(Violation::code)
            .thenComparing(Violation::description));
    return all;
  }

  private static String fieldOf(MessageSourceResolvable error) {
    return error instanceof FieldError field ? field.getField() : "";
  }

  private String pathOf(ParameterValidationResult result, MessageSourceResolvable error) {
    Object place =
        result.getContainerIndex() != null ? result.getContainerIndex() : result.getContainerKey();
    String item = place == null ? "" : "[" + place + "]";
    String field = result instanceof ParameterErrors ? fieldOf(error) : "";
    return pathIn(
        result.getMethodParameter(),
        item.isEmpty() || field.isEmpty() ? item + field : item + "." + field);
  }

  /** The caller's name for a path of Java names below a parameter. */
  private String pathIn(MethodParameter parameter, String path) {
    boolean isBody = parameter.hasParameterAnnotation(RequestBody.class);
    // A controller may inherit a handler whose parameter is of a type variable.
    Type type =
        GenericTypeResolver.resolveType(
            parameter.nestedIfOptional().getNestedGenericParameterType(),
            parameter.getContainingClass());
    String below =
        HAS_JACKSON && (isBody || parameter.hasParameterAnnotation(RequestPart.class))
            ? JsonNames.of(beans, type, path)
            : formNames(ResolvableType.forType(type), path);
    String name = isBody ? "" : nameOf(parameter, path.isEmpty() || path.startsWith("["));
    return name.isEmpty() || below.isEmpty() || below.startsWith("[")
        ? name + below
        : name + "." + below;
  }

  /** The path with each name that a BindParam states. */
  private static String formNames(ResolvableType owner, String path) {
    String name = path.split("[.\\[]", 2)[0];
    Field field = ReflectionUtils.findField(owner.toClass(), name);
    if (field == null) return path;
    BindParam stated = field.getAnnotation(BindParam.class);
    String rest = path.substring(name.length());
    return (stated == null || stated.value().isEmpty() ? name : stated.value())
        + (rest.startsWith(".")
            ? "." + formNames(ResolvableType.forField(field, owner), rest.substring(1))
            : rest);
  }

  /** A form's object has no name of its own: its fields are the request's parameters. */
  private static String nameOf(MethodParameter parameter, boolean isValue) {
    MergedAnnotations annotations = MergedAnnotations.from(parameter.getParameterAnnotations());
    String declared = parameter.getParameter().getName();
    return NAMING.stream()
        .map(type -> (MergedAnnotation<?>) annotations.get(type))
        .filter(MergedAnnotation::isPresent)
        .findFirst()
        .map(found -> found.getString("name"))
        .map(name -> name.isEmpty() ? declared : name)
        .orElse(
            isValue && BeanUtils.isSimpleProperty(parameter.getParameterType()) ? declared : "");
  }

  private static Violation violation(String path, MessageSourceResolvable error) {
    // Spring's text for this one names Java's classes and quotes the value.
    if (error instanceof FieldError field && field.isBindingFailure())
      return new Violation(path, "The value is not of the expected type.", "typeMismatch");
    return new Violation(path, error.getDefaultMessage(), plainest(error.getCodes()));
  }

  private static @Nullable String plainest(String @Nullable [] codes) {
    return codes == null || codes.length == 0 ? null : codes[codes.length - 1];
  }
}
