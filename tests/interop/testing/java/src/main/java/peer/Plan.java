package peer;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import errwire.Category;
import errwire.Correlation;
import errwire.ErrorBuilder;
import errwire.Errors;
import errwire.Occurrence;
import errwire.Violation;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import peer.billing.AccountLockedError;
import peer.billing.BillingCatalog;
import peer.billing.LedgerBrokenError;
import peer.billing.PaymentDeclinedError;

final class Plan {
  private Plan() {}

  static void carryOut(String text) {
    JsonNode plan;
    try {
      plan = Main.JSON.readTree(text);
    } catch (JsonProcessingException unreadable) {
      throw new IllegalArgumentException(unreadable);
    }
    switch (plan.get("do").asText()) {
      case "decline" -> {
        Throwable locked =
            Errors.wrap(
                new AccountLockedError(7, new RuntimeException("row 7 is locked")), "charge");
        Occurrence occurrence =
            Occurrence.of()
                .withCause(locked)
                .withContext(new PaymentDeclinedError.Context("north"));
        throw new PaymentDeclinedError(
            (1L << 53) + 1,
            Instant.ofEpochMilli(1_769_846_400_123L),
            List.of(1L, 2L),
            true,
            occurrence);
      }
      case "break ledger" -> throw new LedgerBrokenError();
      case "throw foreign" -> throw new RuntimeException("row 7 is locked");
      case "name the ID" -> {
        Thread.yield();
        throw new errwire.InternalError(Correlation.current().orElse(""));
      }
      case "raise" -> raise(plan);
      case "refuse" ->
          throw builder(plan)
              .occurrence(
                  Occurrence.of()
                      .withViolation(new Violation("items[0].sku", "It is too long.", "TOO_LONG")))
              .build();
      case "relay" -> throw Errors.decode(plan.get("text").asText(), BillingCatalog.INSTANCE);
      case "call" -> Client.send(plan.get("call"));
      default -> {}
    }
  }

  private static ErrorBuilder builder(JsonNode plan) {
    return Errors.builder(
        Arrays.stream(Category.values())
            .filter(each -> each.wireName().equals(plan.get("category").asText()))
            .findFirst()
            .orElseThrow());
  }

  private static void raise(JsonNode plan) {
    Occurrence occurrence = Occurrence.of();
    for (int level = 0; level < plan.path("causes").asInt(); level++)
      occurrence =
          Occurrence.of()
              .withCause(builder(plan).message("cause " + level).occurrence(occurrence).build());
    if (plan.has("delay"))
      occurrence = occurrence.withRetryAfter(Duration.ofMillis(plan.get("delay").asLong()));
    throw builder(plan)
        .message(plan.get("text").asText().repeat(plan.path("times").asInt(1)))
        .code(plan.path("code").asText())
        .occurrence(occurrence)
        .build();
  }
}
