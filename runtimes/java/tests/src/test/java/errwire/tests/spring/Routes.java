package errwire.tests.spring;

import catalogs.orders.LedgerBrokenError;
import catalogs.orders.OrderNotFoundError;
import errwire.Correlation;
import errwire.Errors;
import errwire.UnavailableError;
import errwire.tests.RawPeer;
import jakarta.servlet.http.HttpServletResponse;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeoutException;
import org.slf4j.MDC;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.scheduling.annotation.Async;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.web.ErrorResponseException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.context.request.async.DeferredResult;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;
import org.springframework.web.servlet.mvc.method.annotation.StreamingResponseBody;

/**
 * The shop's ways to succeed and to fail. Every text that the public must not read holds PRIVATE.
 */
@RestController
class Routes {
  @ResponseStatus(code = HttpStatus.GONE, reason = "PRIVATE archive")
  static final class Archived extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  @GetMapping({"/ok", "/private", "/admin"})
  String ok() {
    return "fine";
  }

  @GetMapping("/redirect")
  void redirect(HttpServletResponse response) throws IOException {
    response.sendRedirect("/ok");
  }

  @GetMapping("/own-id")
  ResponseEntity<String> ownId() {
    return ResponseEntity.ok().header("X-Request-Id", "the-shop's").body("fine");
  }

  @GetMapping("/number/{number}")
  int number(@PathVariable("number") int number) {
    return number;
  }

  @GetMapping("/fail/{way}")
  void fail(@PathVariable("way") String way, HttpServletResponse response) throws Exception {
    response.addHeader("Set-Cookie", "a=1");
    response.addHeader("Set-Cookie", "b=2");
    switch (way) {
      case "declared" -> throw new OrderNotFoundError("7", new IllegalStateException("PRIVATE"));
      case "over-status" ->
          throw new OrderNotFoundError(
              "7", new ResponseStatusException(HttpStatus.CONFLICT, "PRIVATE"));
      case "status-over" ->
          throw new ResponseStatusException(
              HttpStatus.CONFLICT,
              "PRIVATE",
              Errors.decode(Errors.encode(new OrderNotFoundError("7"))));
      case "annotated-over" ->
          throw new IllegalStateException(new Archived().initCause(new OrderNotFoundError("7")));
      case "cut-off" -> {
        try (RawPeer peer = new RawPeer("")) {
          RestClient.create().get().uri(peer.uri("/")).retrieve().toBodilessEntity();
        }
      }
      case "over-eof" -> throw new UnavailableError("PRIVATE", new EOFException());
      case "handled" -> throw new LedgerBrokenError();
      case "timeout" -> throw new TimeoutException("PRIVATE");
      case "assertion" -> throw new AssertionError("PRIVATE");
      case "status" -> throw new ResponseStatusException(HttpStatus.CONFLICT, "PRIVATE taken");
      case "annotated" -> throw new Archived();
      case "dependency" ->
          throw HttpClientErrorException.create(
              HttpStatus.UNAUTHORIZED, "PRIVATE", null, null, null);
      case "maintenance" -> {
        ErrorResponseException error = new ErrorResponseException(HttpStatus.SERVICE_UNAVAILABLE);
        error.getHeaders().add("Retry-After", "120");
        throw error;
      }
      case "sent" -> {
        response.setHeader("WWW-Authenticate", "Bearer error=\"insufficient_scope\"");
        response.sendError(403, "PRIVATE");
        return;
      }
      case "after-sent" -> response.sendError(400);
      case "own-id" -> response.setHeader("X-Request-Id", "the-shop's");
      case "begun" -> {
        response.setHeader("ETag", "\"1\"");
        response.setContentType("text/csv");
        response.getWriter().write("PRIVATE");
      }
      case "stream", "answered" -> {
        response.setStatus(way.equals("stream") ? 200 : 400);
        if (way.equals("answered")) response.setContentLength(4);
        response.getOutputStream().write("half".getBytes(StandardCharsets.UTF_8));
        response.flushBuffer();
      }
      default -> {}
    }
    throw new IllegalStateException("PRIVATE");
  }

  @GetMapping("/endless")
  void endless(HttpServletResponse response) throws IOException {
    while (true) response.getOutputStream().write(new byte[8192]);
  }

  @GetMapping("/never")
  DeferredResult<String> never() {
    return new DeferredResult<>(1L);
  }

  @GetMapping("/events/{sent}")
  SseEmitter events(@PathVariable("sent") int sent) throws IOException {
    SseEmitter events = new SseEmitter();
    for (int at = 0; at < sent; at++) events.send("event");
    events.completeWithError(new OrderNotFoundError("7"));
    return events;
  }

  @GetMapping("/download/{size}")
  StreamingResponseBody download(@PathVariable("size") int size) {
    return body -> {
      if (size > 0) body.write(new byte[size]);
      throw new IllegalStateException("PRIVATE");
    };
  }

  @PostMapping("/upload")
  void upload(@RequestParam("file") MultipartFile file) {}

  @GetMapping("/own-challenge")
  ResponseEntity<Void> ownChallenge() {
    return ResponseEntity.status(401).header("WWW-Authenticate", "Bearer").build();
  }

  @ExceptionHandler
  ResponseEntity<String> own(LedgerBrokenError error) {
    return ResponseEntity.status(418).body("the shop's own");
  }

  /** Those that Spring puts behind a proxy. */
  @RestController
  static class Guarded {
    @GetMapping("/method")
    @PreAuthorize("hasRole('ADMIN')")
    public String method() {
      return "fine";
    }

    @GetMapping("/async/id")
    @Async
    public CompletableFuture<String> id() {
      return CompletableFuture.completedFuture(
          Correlation.current().orElse("none") + " " + MDC.get("correlation_id"));
    }

    @GetMapping("/async/declared")
    @Async
    public CompletableFuture<String> declared() {
      throw new OrderNotFoundError("7");
    }
  }
}
