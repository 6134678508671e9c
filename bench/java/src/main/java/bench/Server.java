package bench;

import bench.bench.OrderNotFoundError;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Objects;
import java.util.UUID;
import org.slf4j.MDC;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * One service: with errwire, or with a plain filter that puts a request ID into the MDC. It prints
 * its URL, and then its CPU microseconds for each line of its input.
 */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Server {
  record Order(String id, String customer, int items) {}

  @Value("${errwire.enabled}")
  private boolean hasErrwire;

  @GetMapping("/healthy")
  Order healthy() {
    return new Order("ord-20260131-0042", "cus-7781", 3);
  }

  @GetMapping("/failing")
  Order failing() {
    throw hasErrwire
        ? new OrderNotFoundError("ord-20260131-0042", "cus-7781", 3)
        : new ResponseStatusException(
            HttpStatus.NOT_FOUND, "Order ord-20260131-0042 was not found.");
  }

  @Bean
  @ConditionalOnProperty(name = "errwire.enabled", havingValue = "false")
  Filter plainId() {
    return (request, response, chain) -> {
      String id =
          Objects.requireNonNullElseGet(
              ((HttpServletRequest) request).getHeader("X-Request-Id"),
              () -> UUID.randomUUID().toString());
      ((HttpServletResponse) response).setHeader("X-Request-Id", id);
      MDC.put("correlation_id", id);
      try {
        chain.doFilter(request, response);
      } finally {
        MDC.remove("correlation_id");
      }
    };
  }

  public static void main(String[] args) throws IOException {
    System.out.println(
        "http://127.0.0.1:"
            + SpringApplication.run(Server.class, args)
                .getEnvironment()
                .getProperty("local.server.port"));
    while (System.in.read() >= 0)
      System.out.println(
          ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1000);
    System.exit(0);
  }
}
