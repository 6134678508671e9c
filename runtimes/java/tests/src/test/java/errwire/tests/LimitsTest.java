package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import catalogs.payments.ADecimalError;
import catalogs.payments.PaymentsCatalog;
import errwire.ApplicationError;
import errwire.Category;
import errwire.ConflictError;
import errwire.Errors;
import errwire.Occurrence;
import errwire.Violation;
import errwire.http.HttpErrors;
import errwire.protobuf.Protobuf;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The worst inputs within and past the limits, in the tests' heap of 256 MB. The time-out only
 * tells linear work from quadratic.
 */
@Timeout(60)
class LimitsTest {
  private static String members(int count) {
    return IntStream.range(0, count)
        .mapToObj(at -> "\"k" + at + "\":1")
        .collect(Collectors.joining(",", "{", "}"));
  }

  @Test
  void denseInputIsReadAndRelayed() {
    for (String value :
        List.of(
            "[" + "{},".repeat(340_000) + "0]",
            "[" + "0.1234567890123456789,".repeat(45_000) + "0]",
            members(90_000),
            "\"" + "\\n".repeat(500_000) + "\"",
            "0." + "7".repeat(1_000_000))) {
      byte[] json = ("{\"code\":\"A\",\"details\":{\"a\":" + value + "}}").getBytes(UTF_8);
      for (ApplicationError error :
          List.of(Errors.decode(json), HttpErrors.fromHttp(400, Map.of(), json))) {
        assertThat(error.detailsAsMap().keySet()).containsExactly("a");
        assertThat(Errors.decode(Errors.encode(error)).code()).isEqualTo("A");
        assertThat(Protobuf.decode(Protobuf.encode(error)).code()).isEqualTo("A");
      }
    }
  }

  @Test
  void aMillionDigitsAreADecimal() {
    String digits = "-" + "1234567890".repeat(100_000) + ".50";
    ADecimalError error =
        (ADecimalError)
            Errors.decode(
                "{\"code\":\"A_DECIMAL\",\"message\":\"m\",\"details\":{\"value\":\""
                    + digits
                    + "\"}}",
                PaymentsCatalog.INSTANCE);
    assertThat(error.details().value().unscaledValue().mod(BigInteger.valueOf(100_000)))
        .isEqualTo(100_000 - 89_050);
  }

  @Test
  void longHeadersStacksAndChainsDoNotOverflowTheStack() {
    for (String value :
        List.of(
            "Bearer error=\"" + "\\a".repeat(8000) + "\"",
            "a ".repeat(8000),
            "a_".repeat(100_000))) {
      assertThat(
              HttpErrors.fromHttp(
                      401,
                      Map.of(
                          "WWW-Authenticate", List.of(value), "X-Amzn-Errortype", List.of(value)),
                      new byte[0])
                  .status())
          .isEqualTo(401);
    }
    assertThat(
            Errors.decode(
                    "{\"code\":\"A\",\"stack_trace\":\""
                        + ("at " + "a/.".repeat(130) + "\\n").repeat(2500)
                        + "\"}")
                .getStackTrace())
        .hasSize(1024);
    String opened = "{\"causes\":[".repeat(50_000);
    assertThat(Errors.decode(opened + "]}".repeat(50_000)))
        .hasMessageContaining("64 levels of causes");
    assertThat(Errors.decode(opened)).hasMessageContaining("it is not JSON");
  }

  @Test
  void aVastMessageIsCutInPrint() {
    String printed = Errors.format(new ConflictError("x".repeat(3_000_000)));
    assertThat(printed.length()).isLessThan(1 << 20);
    assertThat(printed).contains("truncated: true");
  }

  @Test
  void aMillionViolationsBesideManyCausesAreCut() {
    Occurrence crowded =
        Occurrence.of()
            .withCauses(Collections.nCopies(999, new IllegalStateException("cause")))
            .withViolations(Collections.nCopies(1_000_000, new Violation("items[0]", "is bad")));
    ApplicationError restored = Protobuf.decode(Protobuf.encode(new ConflictError("", crowded)));
    assertThat(restored.truncated()).isTrue();
    assertThat(restored.violations()).hasSizeBetween(10_000, 100_000);
  }

  @Test
  void valuesThatMultiplyAreCut() {
    Object value = "x";
    for (int level = 0; level < 31; level++) value = List.of(value, value, value);
    ApplicationError error = Errors.builder(Category.INTERNAL).details(Map.of("a", value)).build();
    assertThat(Errors.decode(Errors.encode(error)).truncated()).isTrue();
  }
}
