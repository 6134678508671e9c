package errwire.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import catalogs.payments.Card;
import catalogs.payments.CardsRefusedError;
import catalogs.payments.Money;
import catalogs.payments.PaymentsCatalog;
import catalogs.suite.SuiteCatalog;
import errwire.ApplicationError;
import errwire.Audience;
import errwire.Catalog;
import errwire.Category;
import errwire.Encoding;
import errwire.Errors;
import errwire.Format;
import errwire.Occurrence;
import errwire.Violation;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.http.HttpErrors;
import errwire.protobuf.Protobuf;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/**
 * Damages valid input for each decoder. It is seeded and short, unless FUZZ_SECONDS says how long
 * to go on.
 */
class FuzzTest {
  private static final Catalog[] CATALOGS = {PaymentsCatalog.INSTANCE, SuiteCatalog.INSTANCE};
  private static final List<String> TOKENS =
      List.of(
          "{",
          "[",
          "]}",
          "\"",
          "\\ud800",
          "null",
          "1e999",
          "-0",
          "9007199254740993",
          "\"causes\":[{}],",
          "\"sensitive\":1,",
          "\"errors\":[[{\"a\":\"b\"}]],",
          "\"details\":[],",
          "\"error\":{},",
          "%zz",
          "=\"\\");
  private static final List<String> HEADERS =
      List.of(
          "Retry-After",
          "WWW-Authenticate",
          "X-Error-Code",
          "X-Amzn-Errortype",
          "Content-Type",
          "Retry-After-Ms");
  private static final List<String> VALUES =
      List.of(
          "Sat, 31 Jan 2026 08:01:00 GMT",
          "Bearer error=\"a\", scope=b",
          "suite/PL%41IN",
          "a#B:c",
          "application/problem+json",
          "12.5");

  private final int seconds = Integer.parseInt(System.getenv().getOrDefault("FUZZ_SECONDS", "0"));
  private final long seed = seconds == 0 ? 15 : System.nanoTime();
  private final Random random = new Random(seed);

  private static List<byte[]> seeds() {
    Throwable cause =
        Errors.builder(Category.TIMEOUT)
            .details(Map.of("a", List.of(1.5, Map.of("b", true))))
            .build();
    Throwable error =
        new CardsRefusedError(
            new CardsRefusedError.Details()
                .withCard(new Card("visa", "4111"))
                .withBalance(new Money(BigDecimal.TEN, "EUR")),
            Occurrence.of()
                .withCause(cause)
                .withViolation(new Violation("a[0]", "b", "c"))
                .withRetryAfter(Duration.ofMillis(1500)));
    Encoding encoding = new Encoding(Audience.INTERNAL, false);
    List<byte[]> seeds =
        new ArrayList<>(
            List.of(
                Protobuf.encode(error, encoding),
                "{\"code\":\"A\",\"stack_trace\":\"x\\n\\tat a.B.c(B.java:1)\\n at f (a.js:1:2)\"}"
                    .getBytes(UTF_8)));
    for (Format format : Format.values()) seeds.add(Errors.encode(error, encoding, format));
    for (Audience audience : Audience.values())
      seeds.add(
          Protobuf.encodeStatus(
              Boundary.builder()
                  .audience(audience)
                  .stack(false)
                  .build()
                  .answer(error, Request.of("GET", "/").withCorrelationId("r"))));
    return seeds;
  }

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private String damaged(String whole) {
    StringBuilder bytes = new StringBuilder(whole);
    for (int left = random.nextInt(4); left > 0 && !bytes.isEmpty(); left--) {
      int at = random.nextInt(bytes.length());
      int end = Math.min(bytes.length(), at + random.nextInt(24));
      switch (random.nextInt(4)) {
        case 0 -> bytes.setCharAt(at, (char) random.nextInt(256));
        case 1 -> bytes.delete(at, end);
        case 2 -> bytes.insert(at, bytes.substring(at, end));
        default -> bytes.insert(Math.max(bytes.indexOf(",", at) + 1, at), any(TOKENS));
      }
    }
    return bytes.toString();
  }

  @Test
  void nothingThrowsAndWhatIsRestoredIsRelayedWhole() {
    List<byte[]> seeds = seeds();
    Instant end = Instant.now().plusSeconds(seconds);
    int runs = 0;
    for (; runs < 3000 || Instant.now().isBefore(end); runs++) {
      byte[] input = damaged(new String(any(seeds), ISO_8859_1)).getBytes(ISO_8859_1);
      int header = random.nextInt(HEADERS.size());
      Map<String, List<String>> headers =
          Map.of(HEADERS.get(header), List.of(damaged(VALUES.get(header))));
      Throwable failure =
          catchThrowable(
              () -> {
                for (ApplicationError error :
                    List.of(
                        Errors.decode(input, CATALOGS),
                        Protobuf.decode(input, CATALOGS),
                        Protobuf.decodeStatus(input, CATALOGS),
                        HttpErrors.fromHttp(409, headers, input, CATALOGS))) check(error);
              });
      assertThat(failure)
          .as("seed %d, input %s, %s", seed, Base64.getEncoder().encodeToString(input), headers)
          .isNull();
    }
    if (seconds > 0) System.out.println(runs + " inputs for each of four decoders");
  }

  private static void check(ApplicationError error) {
    Object description = Errors.describe(error, Audience.INTERNAL);
    assertThat(Errors.describe(Errors.decode(Errors.encode(error)), Audience.INTERNAL))
        .isEqualTo(description);
    assertThat(Errors.describe(Protobuf.decode(Protobuf.encode(error)), Audience.INTERNAL))
        .isEqualTo(description);
    assertThat(Errors.format(error)).isNotEmpty();
    if (error instanceof CardsRefusedError typed) assertThat(typed.details()).isNotNull();
  }
}
