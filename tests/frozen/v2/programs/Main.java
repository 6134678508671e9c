import errwire.ApplicationError;
import errwire.Encoding;
import errwire.Errors;
import errwire.Occurrence;
import errwire.boundary.Answer;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.protobuf.Protobuf;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import payments.Card;
import payments.CheckoutError;
import payments.Line;
import payments.LinesDeclinedError;
import payments.Money;
import payments.Network;
import payments.OutageError;
import payments.PaymentsCatalog;

/** Restores each stored error that the arguments name, and raises one of its own. */
class Main {
  public static void main(String[] files) throws IOException {
    Boundary boundary = Boundary.builder().onError(report -> {}).build();
    for (String file : files) {
      byte[] bytes = Files.readAllBytes(Path.of(file));
      ApplicationError error = file.endsWith(".bin") ? Protobuf.decode(bytes, PaymentsCatalog.INSTANCE) : Errors.decode(bytes, PaymentsCatalog.INSTANCE);
      if (!(error instanceof CheckoutError && error.getCause() instanceof OutageError)) throw error;
      LinesDeclinedError.Details details = ((LinesDeclinedError) error).details();
      System.out.println(String.join(" ", details.lines().get(0).price().amount().toString(), details.labels().get("\u00fc"), details.accepted().get(0), details.card().holder()));
      System.out.println(Errors.localizeHint(error, List.of(Locale.forLanguageTag("de-AT"))).orElseThrow());
      System.out.println(Errors.format(error).contains(details.card().holder()) ? "printed" : "masked");
      Answer answer = boundary.answer(error, Request.of("POST", "/pay"));
      System.out.println(answer.status() + " " + answer.description().get("code"));
    }

    List<Line> lines = List.of(new Line("TEA-7", 2).withPrice(new Money(new BigDecimal("9.950"), "EUR")), new Line("BAG", 1));
    LinesDeclinedError.Details details = new LinesDeclinedError.Details(new Money(new BigDecimal("19.90"), "EUR"), lines, Map.of("\u00fc", "gift"), List.of(Network.VISA), new Card(Network.AMEX, "HOLDER-NAME"), 2).withEmail("holder@example.com");
    System.out.writeBytes(Errors.encode(new LinesDeclinedError(details, Occurrence.of().withCorrelationId("req-1")), Encoding.PUBLIC));
  }
}
