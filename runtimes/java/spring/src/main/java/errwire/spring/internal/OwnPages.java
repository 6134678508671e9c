package errwire.spring.internal;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.template.TemplateAvailabilityProviders;
import org.springframework.boot.autoconfigure.web.servlet.error.BasicErrorController;
import org.springframework.boot.autoconfigure.web.servlet.error.DefaultErrorViewResolver;
import org.springframework.boot.autoconfigure.web.servlet.error.ErrorViewResolver;
import org.springframework.boot.web.server.AbstractConfigurableWebServerFactory;
import org.springframework.boot.web.server.ErrorPage;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.context.ApplicationContext;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;

/** The error pages that a service has in place of Boot's: a controller, paths, or HTML views. */
final class OwnPages {
  private final ApplicationContext beans;
  private final boolean hasController;
  private final boolean hasTemplate;

  OwnPages(ApplicationContext beans) {
    this.beans = beans;
    hasController =
        beans.getBeanNamesForType(ErrorController.class, true, false).length
            > beans.getBeanNamesForType(BasicErrorController.class, true, false).length;
    hasTemplate = new TemplateAvailabilityProviders(beans).getProvider("error", beans) != null;
  }

  /** Whether one is for this status, or for this exception that reaches the container. */
  boolean take(HttpServletRequest request, int status, @Nullable Throwable escaped) {
    return hasController
        || hasPath(status, escaped)
        || (Objects.toString(request.getHeader(HttpHeaders.ACCEPT), "").contains("text/html")
            && hasView(request, status));
  }

  private boolean hasPath(int status, @Nullable Throwable escaped) {
    List<ErrorPage> pages =
        beans.getBeanProvider(AbstractConfigurableWebServerFactory.class).stream()
            .flatMap(server -> server.getErrorPages().stream())
            .toList();
    // One page for everything is Boot's.
    return pages.stream().filter(ErrorPage::isGlobal).count() > 1
        || pages.stream()
            .anyMatch(
                page ->
                    page.getException() == null
                        ? page.getStatusCode() == status
                        : page.getException().isInstance(escaped));
  }

  private boolean hasView(HttpServletRequest request, int status) {
    HttpStatus known =
        Objects.requireNonNullElse(HttpStatus.resolve(status), HttpStatus.INTERNAL_SERVER_ERROR);
    // A resolver of the service's own is not asked, since it would then run twice.
    return hasTemplate
        || beans.getBeanProvider(ErrorViewResolver.class).stream()
            .anyMatch(
                each ->
                    !(each instanceof DefaultErrorViewResolver)
                        || each.resolveErrorView(request, known, Map.of()) != null);
  }
}
