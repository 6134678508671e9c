package errwire.tests.spring;

import catalogs.orders.OrderNotFoundError;
import io.micrometer.observation.Observation;
import io.micrometer.observation.ObservationHandler;
import jakarta.servlet.Filter;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.Ordered;
import org.springframework.core.task.TaskDecorator;
import org.springframework.http.server.observation.ServerRequestObservationContext;
import org.springframework.scheduling.annotation.EnableAsync;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.http.SessionCreationPolicy;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.oauth2.core.DefaultOAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.core.OAuth2AuthenticatedPrincipal;
import org.springframework.security.oauth2.server.resource.introspection.BadOpaqueTokenException;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.web.cors.CorsConfiguration;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * A service with what real ones have around their controllers: Security, CORS, a transaction in a
 * filter, and Actuator's observations.
 */
@Configuration(proxyBeanMethods = false)
@EnableAutoConfiguration
@EnableMethodSecurity
@EnableAsync
@Import({
  Routes.class,
  Routes.Guarded.class,
  Forms.class,
  Forms.Proxied.class,
  Forms.Items.class,
  Forms.Store.class
})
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
        .oauth2ResourceServer(
            server -> server.opaqueToken(token -> token.introspector(Shop::owner)))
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

  private static OAuth2AuthenticatedPrincipal owner(String token) {
    if (!token.equals("ann")) throw new BadOpaqueTokenException("Expired");
    return new DefaultOAuth2AuthenticatedPrincipal(Map.of("sub", token), List.of());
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

  /** It asks to be the first, as filters for request IDs and access logs do. */
  @Bean
  FilterRegistrationBean<Filter> first() {
    FilterRegistrationBean<Filter> first = new FilterRegistrationBean<>(this::asFirst);
    first.setOrder(Ordered.HIGHEST_PRECEDENCE);
    return first;
  }

  private void asFirst(ServletRequest request, ServletResponse given, FilterChain chain)
      throws IOException, ServletException {
    HttpServletResponse response = (HttpServletResponse) given;
    switch (Objects.toString(((HttpServletRequest) request).getHeader("First"), "")) {
      case "names" -> {
        response.setHeader("X-Request-Id", "the-shop's");
        chain.doFilter(request, response);
      }
      case "buffers" -> {
        ContentCachingResponseWrapper buffered = new ContentCachingResponseWrapper(response);
        chain.doFilter(request, buffered);
        events.add("logged");
        buffered.copyBodyToResponse();
      }
      case "suspends" -> {
        request.startAsync().setTimeout(0);
        throw new OrderNotFoundError("7");
      }
      case "catches" -> {
        try {
          chain.doFilter(request, response);
        } catch (ServletException failure) {
          response.setStatus(418);
          response.getWriter().write("the shop's own");
        }
      }
      default -> chain.doFilter(request, response);
    }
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
