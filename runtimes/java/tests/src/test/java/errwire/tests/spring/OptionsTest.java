package errwire.tests.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import catalogs.orders.SlowDownError;
import errwire.Errors;
import errwire.spring.BoundaryCustomizer;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.error.ErrorController;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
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
