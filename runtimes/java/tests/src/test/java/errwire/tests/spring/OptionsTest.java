package errwire.tests.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import catalogs.orders.SlowDownError;
import errwire.Errors;
import errwire.spring.BoundaryCustomizer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.server.ErrorPage;
import org.springframework.boot.web.server.ErrorPageRegistrar;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** Services that are set up in other ways than the shop. */
class OptionsTest {
  private static final String LEAN = "management.endpoints.access.default=none";

  /** Security guards /error here, as it does unless told otherwise. */
  @EnableAutoConfiguration
  @Import(Routes.class)
  static class Mapping {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
      return http.authorizeHttpRequests(
              requests -> requests.requestMatchers("/fail/*").permitAll().anyRequest().denyAll())
          .build();
    }

    @Bean
    BoundaryCustomizer mapping() {
      return options ->
          options.map(thrown -> thrown instanceof TimeoutException ? new SlowDownError() : null);
    }
  }

  @EnableAutoConfiguration
  @Import(Routes.class)
  @RestController
  static class OwnPage implements ErrorController {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
      return http.build();
    }

    @RequestMapping("/error")
    String page() {
      return "the shop's page";
    }
  }

  /** It has a page for some statuses and exceptions, and leaves the rest to Boot. */
  @EnableAutoConfiguration
  @Import(Routes.class)
  static class SomePages {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
      return http.build();
    }

    @Bean
    static ErrorPageRegistrar pages() {
      return pages ->
          pages.addErrorPages(
              new ErrorPage(HttpStatus.NOT_FOUND, "/ok"),
              new ErrorPage(TimeoutException.class, "/ok"));
    }
  }

  @Test
  void errorPagesAndViewsOfTheServiceKeepWhatTheyHad(@TempDir Path files) throws Exception {
    Files.writeString(Files.createDirectory(files.resolve("error")).resolve("5xx.html"), "sorry");
    try (Service service =
        new Service(
            SomePages.class, LEAN, "spring.web.resources.static-locations=" + files.toUri())) {
      assertThat(service.ask("GET /nowhere").body()).isEqualTo("fine");
      assertThat(service.ask("GET /fail/timeout").body()).isEqualTo("fine");
      for (String way : List.of("crash", "maintenance"))
        assertThat(service.ask("GET /fail/" + way, "Accept", "text/html").body())
            .isEqualTo("sorry");
      assertThat(service.reports).isEmpty();

      assertThat(service.ask("GET /fail/crash").body()).contains("UNKNOWN");
      assertThat(service.ask("GET /fail/declared").body()).contains("ORDER_NOT_FOUND");
      assertThat(service.ask("GET /fail/status", "Accept", "text/html").body())
          .contains("CONFLICT");
    }
  }

  @Test
  void propertiesAndBeansAreTheOptions() throws Exception {
    try (Service service =
        new Service(
            Mapping.class,
            LEAN,
            "errwire.expose=true",
            "errwire.format=problem",
            "errwire.forward=*",
            "errwire.challenge.parameters.realm=shop")) {
      assertThat(service.ask("GET /fail/status").body())
          .contains("\"detail\":\"PRIVATE taken\"", "\"status\":409");
      assertThat(service.ask("GET /fail/annotated").body()).contains("PRIVATE archive");
      assertThat(service.ask("GET /fail/crash").body()).doesNotContain("PRIVATE");
      assertThat(service.ask("GET /fail/timeout").headers())
          .containsEntry("x-error-code", List.of("orders/SLOW_DOWN"))
          .containsEntry("retry-after", List.of("2"));
      assertThat(service.ask("GET /fail/dependency").headers())
          .containsEntry("www-authenticate", List.of("Bearer realm=\"shop\""));
    }
  }

  @Test
  void anErrorControllerOfTheServiceKeepsAllButErrwiresErrors() throws Exception {
    try (Service service =
        new Service(OwnPage.class, LEAN, "errwire.audience=internal", "errwire.stack=false")) {
      for (String way : List.of("crash", "status", "sent"))
        assertThat(service.ask("GET /fail/" + way).body()).isEqualTo("the shop's page");
      String body = service.ask("GET /fail/declared").body();
      assertThat(Errors.decode(body).getCause()).hasMessage("PRIVATE");
      assertThat(body).doesNotContain("stack_trace");
      assertThat(service.reports).hasSize(1);
    }
  }

  @Test
  void aMisspeltPropertyStopsTheService() {
    assertThatThrownBy(() -> new Service(OwnPage.class, LEAN, "errwire.audiense=public").close())
        .rootCause()
        .hasMessageContaining("errwire.audiense");
  }
}
