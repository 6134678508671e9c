package errwire.spring.internal;

import errwire.ApplicationError;
import errwire.Category;
import errwire.Occurrence;
import errwire.Violation;
import errwire.boundary.Boundary;
import errwire.http.HttpErrors;
import errwire.internal.Access;
import errwire.internal.Answers;
import errwire.internal.Classifier;
import errwire.internal.Throwables;
import errwire.internal.boundary.Calls;
import errwire.internal.formats.Delays;
import errwire.standard.ValidationFailedError;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.client.RestClientResponseException;

/** Turns Spring's own exceptions into errors. */
final class Recogniser {
  static final int NO_STATUS = 0;

  /**
   * What Tomcat, Jetty and Spring throw for the caller's connection, and never for a dependency's.
   */
  private static final Set<String> HANG_UPS =
      Set.of(
          "org.apache.catalina.connector.ClientAbortException",
          "org.eclipse.jetty.io.EofException",
          "org.springframework.web.context.request.async.AsyncRequestNotUsableException");

  private final Boundary boundary;
  private final Validations validations;

  Recogniser(Boundary boundary, Validations validations) {
    this.boundary = boundary;
    this.validations = validations;
  }

  /**
   * Whether it answers as one of errwire's errors. A status that is stated above one comes first.
   */
  static boolean isCoded(Throwable thrown) {
    return Answers.coded(thrown) != null && withStatus(thrown) == null;
  }

  /** The first that states a failure's status, among it and its causes above any coded error. */
  private static @Nullable Throwable withStatus(Throwable thrown) {
    return Throwables.chain(thrown).stream()
        .takeWhile(each -> !(each instanceof ApplicationError))
        .filter(each -> statusOf(each) >= 400)
        .findFirst()
        .orElse(null);
  }

  static boolean isHangUp(Throwable thrown) {
    return Answers.coded(thrown) == null
        && Throwables.chain(thrown).stream()
            .anyMatch(each -> HANG_UPS.contains(each.getClass().getName()));
  }

  /**
   * {@code sent} is the status that Spring chose for {@code thrown}, which {@code map} may have
   * replaced.
   */
  @SuppressWarnings("ReferenceEquality") // An exception may define equals() by its members.
  Throwable recognise(Throwable mapped, Throwable thrown, int sent, String retryAfter) {
    if (isCoded(mapped)) return mapped;
    if (isHangUp(mapped)) return Classifier.as(Category.CANCELLED, mapped);
    List<Violation> violations = validations.of(mapped);
    // Spring's exception is no cause, since its text quotes the values that were refused.
    if (!violations.isEmpty())
      return new ValidationFailedError(Occurrence.of().withViolations(violations));
    if (mapped instanceof RestClientResponseException theirs) {
      return Calls.withStackOf(
          theirs,
          HttpErrors.fromHttp(
              theirs.getStatusCode().value(),
              Objects.requireNonNullElse(theirs.getResponseHeaders(), HttpHeaders.EMPTY),
              theirs.getResponseBodyAsByteArray()));
    }
    Throwable stating = Objects.requireNonNullElse(withStatus(mapped), mapped);
    int status =
        mapped == Throwables.unwrapped(thrown) && sent != NO_STATUS && sent != 500
            ? sent
            : statusOf(stating);
    if (status < 400) return mapped;
    ApplicationError error = boundary.statusError(status, shownText(stating), mapped);
    Long delay = Delays.ofRetryAfter(retryAfter, "");
    return delay == null
        ? error
        : Access.changed(error, description -> description.retryAfterMs = delay);
  }

  private static int statusOf(Throwable thrown) {
    if (thrown instanceof ErrorResponse error) return error.getStatusCode().value();
    ResponseStatus stated =
        AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
    return stated == null ? NO_STATUS : stated.code().value();
  }

  private static @Nullable String shownText(Throwable thrown) {
    if (thrown instanceof ErrorResponse error) return error.getBody().getDetail();
    ResponseStatus stated =
        AnnotatedElementUtils.findMergedAnnotation(thrown.getClass(), ResponseStatus.class);
    return stated == null ? null : stated.reason();
  }
}
