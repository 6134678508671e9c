package errwire.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import catalogs.orders.LedgerBrokenError;
import catalogs.orders.OrderNotFoundError;
import catalogs.orders.OrdersCatalog;
import catalogs.orders.OrdersError;
import catalogs.payments.Card;
import catalogs.payments.CardsRefusedError;
import catalogs.payments.Network;
import catalogs.payments.RefusalError;
import catalogs.payments.Wallet;
import ch.qos.logback.classic.spi.ThrowableProxy;
import ch.qos.logback.classic.spi.ThrowableProxyUtil;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import errwire.ApplicationError;
import errwire.Audience;
import errwire.Category;
import errwire.Encoding;
import errwire.Errors;
import errwire.NotFoundError;
import errwire.Occurrence;
import errwire.Violation;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.UndeclaredThrowableException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** How errors live among Java's own exceptions and tools. */
class ExceptionsTest {
  private static ApplicationError hop(Throwable thrown) {
    return Errors.decode(Errors.encode(thrown), OrdersCatalog.INSTANCE);
  }

  private static List<String> prints(Throwable thrown) {
    StringWriter text = new StringWriter();
    thrown.printStackTrace(new PrintWriter(text));
    return List.of(text.toString(), ThrowableProxyUtil.asString(new ThrowableProxy(thrown)));
  }

  @Test
  void theStackStartsWhereTheErrorWasRaised() {
    assertThat(new OrderNotFoundError("7").getStackTrace()[0].getMethodName())
        .isEqualTo("theStackStartsWhereTheErrorWasRaised");
  }

  @Test
  void aRestoredErrorCapturesNoStack() {
    assertThat(Errors.decode("{\"code\":\"A\"}").getStackTrace()).isEmpty();
  }

  @Test
  void optionalDetailsAndContextAreTyped() {
    ApplicationError error =
        hop(
            new OrderNotFoundError(
                new OrderNotFoundError.Details("7").withNote("n"),
                Occurrence.of().withContext(new OrderNotFoundError.Context().withShard(3L))));
    assertThat(((OrderNotFoundError) error).details())
        .isEqualTo(new OrderNotFoundError.Details("7", "n"));
    assertThat(error.context()).isEqualTo(Map.of("shard", "3"));
  }

  @Test
  void setsAndDomainsAreSealedTypesThatFindTakes() {
    Throwable wrapped = new IllegalStateException("pay", new OrderNotFoundError("7"));
    assertThat(Errors.find(wrapped, OrdersError.class).map(OrdersError::code))
        .contains("ORDER_NOT_FOUND");
    assertThat(Errors.find(wrapped, RefusalError.class)).isEmpty();
    assertThat(RefusalError.class.getPermittedSubclasses()).hasSize(2);
  }

  @Test
  void suppressedExceptionsFollowTheCausesAndNeverChooseTheAnswer() {
    OrderNotFoundError error = new OrderNotFoundError("7", new IOException("cause"));
    error.addSuppressed(new IOException("close"));
    Exception wrapper = new Exception(error);
    wrapper.addSuppressed(new IOException("outer close"));
    assertThat(hop(wrapper).causes())
        .extracting(Throwable::getMessage)
        .containsExactlyInAnyOrder("cause", "close", "outer close")
        .startsWith("cause");
    Exception foreign = new Exception("boom");
    foreign.addSuppressed(new OrderNotFoundError("7"));
    assertThat(hop(foreign).code()).isEqualTo("UNKNOWN");
    assertThat(hop(foreign).getCause()).isInstanceOf(OrderNotFoundError.class);
  }

  @Test
  void theWrappersOfFuturesAndReflectionAreTransparent() {
    for (Throwable inner :
        List.of(new OrderNotFoundError("7"), new IllegalStateException("boom"))) {
      CompletableFuture<Object> failed = CompletableFuture.failedFuture(inner);
      for (Throwable wrapper :
          List.of(
              catchThrowable(failed::join),
              catchThrowable(failed::get),
              new InvocationTargetException(inner),
              new UndeclaredThrowableException(new ExecutionException(inner)))) {
        assertThat(Errors.describe(wrapper, Audience.INTERNAL))
            .isEqualTo(Errors.describe(inner, Audience.INTERNAL));
      }
    }
  }

  @Test
  void anExceptionWithASqlStateIsNoWrapperAndKeepsItsPlainFields() {
    ApplicationError error =
        Errors.from(new SQLException("duplicate", "23505", 17, new OrderNotFoundError("7")));
    assertThat(error.code()).isEqualTo("23505");
    assertThat(error.context()).isEqualTo(Map.of("errorCode", 17L));
    assertThat(error.toPublicMap()).containsEntry("code", "UNKNOWN");
  }

  @Test
  void wrapKeepsASubclassAndItsStack() {
    class Own extends NotFoundError {
      private static final long serialVersionUID = 1L;
    }
    Own error = new Own();
    ApplicationError wrapped = Errors.wrap(error, "load");
    assertThat(wrapped).isInstanceOf(Own.class);
    assertThat(wrapped.getStackTrace()).isEqualTo(error.getStackTrace());
    assertThat(wrapped.operations()).containsExactly("load");
    assertThat(error.operations()).isEmpty();
  }

  @Test
  void printsShowRemoteCausesWithTheirStacks() {
    ApplicationError restored =
        Errors.decode(
            """
        {"category":"Internal","retryable":false,"message":"top","stack_trace":"Error: top\\n    at load (/app/a.js:3:9)","causes":[
          {"message":"first","stack_trace":"Traceback:\\n  File \\"b.py\\", line 8, in outer\\n  File \\"b.py\\", line 4, in query"},
          {"message":"second","stack_trace":"main.find\\n\\t/src/c.go:5 +0x1d"}]}
        """);
    for (String text : prints(new LedgerBrokenError(restored))) {
      assertThat(text)
          .contains(
              "Caused by: errwire.InternalError: top",
              "load(/app/a.js:3)",
              "first",
              "second",
              "main.find(/src/c.go:5)")
          .containsSubsequence("query(b.py:4)", "outer(b.py:8)");
    }
    assertThat(hop(new OrderNotFoundError("7")).getStackTrace()[0].getMethodName())
        .isEqualTo("printsShowRemoteCausesWithTheirStacks");
  }

  @Test
  void jacksonWritesThePublicViewWithNoSetUp() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    Throwable error = new OrderNotFoundError("7", new IOException("private"));
    assertThat(mapper.readTree(mapper.writeValueAsString(Map.of("e", error))).get("e"))
        .isEqualTo(mapper.readTree(Errors.encode(error, Encoding.PUBLIC)));
    assertThat(mapper.writeValueAsString(new LedgerBrokenError()))
        .doesNotContain("ledger", "stack");
  }

  @Test
  void serializationKeepsTheClassAndEveryMember() throws Exception {
    Throwable raised =
        new OrderNotFoundError(
            "7",
            Occurrence.of()
                .withCause(new IOException("cause"))
                .withContext("a", List.of(1))
                .withViolation(new Violation("f", "d")));
    for (Throwable error : List.of(raised, hop(raised))) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(error);
      }
      OrderNotFoundError read =
          (OrderNotFoundError)
              new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
      assertThat(read.details().orderId()).isEqualTo("7");
      assertThat(Errors.encode(read)).isEqualTo(Errors.encode(error));
      assertThat(Errors.localize(read, List.of(Locale.GERMANY))).startsWith("Bestellung 7");
    }
  }

  @Test
  void aRecordPrintsWithoutItsSensitiveFields() {
    CardsRefusedError.Details details =
        new CardsRefusedError.Details().withCard(new Card(Network.VISA, "SECRET"));
    assertThat(details.toString()).isEqualTo("Details[card={network=visa, number=[redacted]}]");
  }

  @Test
  void aRecordInTheContextLosesItsSensitiveFields() {
    Card card = new Card(Network.VISA, "SECRET");
    CardsRefusedError.Details details =
        new CardsRefusedError.Details()
            .withCard(card)
            .withSpare(card)
            .withWallets(Map.of("a", new Wallet("own", List.of(card))));
    Occurrence occurrence = Occurrence.of().withContext("used", List.of(card)).withContext(details);
    Map<String, String> network = Map.of("network", "visa");
    Map<String, Object> wallet = Map.of("label", "own", "cards", List.of(network));
    assertThat(new OrderNotFoundError("7", occurrence).context())
        .isEqualTo(
            Map.of("used", List.of(network), "card", network, "wallets", Map.of("a", wallet)));
    assertThat(Errors.encode(new CardsRefusedError(details))).asString().contains("SECRET");
  }

  @Test
  void javasOwnValuesHaveTheirWireForms() {
    record Point(int x, Optional<String> label) {}
    Map<String, Object> values =
        Map.of(
            "record",
            new Point(1, Optional.empty()),
            "array",
            new int[] {1},
            "float",
            0.1f,
            "big",
            BigInteger.ONE,
            "date",
            LocalDate.of(2026, 1, 31),
            "time",
            OffsetDateTime.parse("2026-01-31T09:00+01:00"),
            "enum",
            TimeUnit.DAYS,
            "path",
            Path.of("a"));
    assertThat(
            new TreeMap<>(Errors.builder(Category.INTERNAL).details(values).build().detailsAsMap()))
        .hasToString(
            "{array=[1], big=1, date=2026-01-31, enum=DAYS, float=0.1, path=a, record={x=1, label=null}, time=2026-01-31T08:00:00.000Z}");
  }

  @Test
  void anExceptionWhoseMethodsFailIsStillWritten() {
    class Broken extends Exception {
      private static final long serialVersionUID = 1L;

      @Override
      public String getMessage() {
        throw new IllegalStateException();
      }

      @Override
      public synchronized Throwable getCause() {
        throw new IllegalStateException();
      }
    }
    assertThat(hop(new OrderNotFoundError("7", new Broken())).getCause())
        .hasMessage("An unknown error occurred.");
  }

  @Test
  void aComponentThatJacksonNeverWritesIsLeftOut() {
    record User(
        String name,
        @JsonIgnore String hash,
        @JsonProperty(access = JsonProperty.Access.WRITE_ONLY) String password,
        @JsonIgnore(false) int age) {}
    ApplicationError error =
        Errors.builder(Category.CONFLICT)
            .details(Map.of("user", new User("ann", "h", "p", 7)))
            .build();
    assertThat(error.detailsAsMap()).hasToString("{user={name=ann, age=7}}");
  }
}
