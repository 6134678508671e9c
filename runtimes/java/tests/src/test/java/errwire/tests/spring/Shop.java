package errwire.tests.spring;

import catalogs.orders.OrderNotFoundError;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.task.TaskDecorator;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.cors.CorsConfiguration;

/**
 * A service with what real ones have around their controllers: Security, CORS, a transaction in a
 * filter, and Actuator's observations.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableMethodSecurity
@EnableAsync
@Import({Routes.class, Routes.Guarded.class, Forms.class, Forms.Proxied.class, Forms.Store.class})
class Shop {
  /** The end of each transaction, and each task that the service's own decorator saw. */
  final List<String> events = new CopyOnWriteArrayList<>();

  /** For each request, the status and the exception that a tracer got. */
  final BlockingQueue<String> observed = new LinkedBlockingQueue<>();

  @Bean
  SecurityFilterChain security(HttpSecurity http) throws Exception {
    return http.csrf(csrf -> csrf.disable())
        .cors(cors -> cors.configurationSource(request -> anyCaller()))
        .sessionManagement(
            sessions -> sessions.sessionCreationPolicy(SessionCreationPolicy.STATELESS))
        .httpBasic(Customizer.withDefaults())
        .authorizeHttpRequests(
            requests ->
                requests
                    .requestMatchers("/private")
                    .authenticated()
                    .requestMatchers("/admin")
                    .hasRole("ADMIN")
                    .anyRequest()
                    .permitAll())
        .build();
  }

  private static CorsConfiguration anyCaller() {
    CorsConfiguration cors = new CorsConfiguration();
    cors.addAllowedMethod("*");
    return cors.applyPermitDefaultValues();
  }

  @Bean
  UserDetailsService users() {
    return new InMemoryUserDetailsManager(
        User.withUsername("ann").password("{noop}secret").roles("USER").build());
  }

  @Bean
  Filter transaction() {
    return (request, response, chain) -> {
      String path = ((HttpServletRequest) request).getRequestURI();
      if (path.equals("/filter/declared")) throw new OrderNotFoundError("7");
      if (path.equals("/filter/crash")) throw new IllegalStateException("PRIVATE");
      String end = "rollback";
      try {
        chain.doFilter(request, response);
        end = "commit";
      } finally {
        if (path.startsWith("/fail/")) events.add(end);
      }
    };
  }

  @Bean
  TaskDecorator ownDecorator() {
    return task -> {
      events.add("decorated");
      return task;
    };
  }

  @Bean
  ObservationHandler<ServerRequestObservationContext> tracer() {
    return new ObservationHandler<>() {
      @Override
      public boolean supportsContext(Observation.Context context) {
        return context instanceof ServerRequestObservationContext;
      }

      @Override
      public void onStop(ServerRequestObservationContext context) {
        // Spring stops the observation of a failed asynchronous request twice.
        if (context.containsKey(this)) return;
        context.put(this, true);
        Throwable error = context.getError();
        observed.add(
            context.getResponse().getStatus()
                + " "
                + (error == null
                    ? "none"
                    : NestedExceptionUtils.getMostSpecificCause(error).getClass().getSimpleName()));
      }
    };
  }
}
