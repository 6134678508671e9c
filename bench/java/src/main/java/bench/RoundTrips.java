package bench;

import bench.bench.BenchCatalog;
import bench.bench.OrderNotFoundError;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.ObjectWriter;
import errwire.Audience;
import errwire.Encoding;
import errwire.Errors;
import errwire.Occurrence;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.pipservices3.commons.convert.JsonConverter;
import org.pipservices3.commons.errors.ApplicationException;
import org.pipservices3.commons.errors.ApplicationExceptionFactory;
import org.pipservices3.commons.errors.ErrorDescription;
import org.pipservices3.commons.errors.ErrorDescriptionFactory;
import org.pipservices3.commons.errors.NotFoundException;
import org.zalando.problem.Problem;
import org.zalando.problem.ProblemBuilder;
import org.zalando.problem.Status;
import org.zalando.problem.jackson.ProblemModule;

/**
 * Times the Java runtime beside its peers, and prints the nanoseconds of one call in each round as
 * JSON. A round is a fresh JVM for each.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseSerialGC")
public class RoundTrips {
  private static final int ROUNDS = 3;
  private static final String ID = "4bf92f35-77b3-4da6-a3ce-929d0e0e4736";
  private static final Encoding NO_STACK = new Encoding(Audience.INTERNAL, false);
  private static final Map<String, String> NAMES =
      Map.of("pip", "Pip.Services", "zalando", "zalando/problem");

  public record Details(String orderId, String customer, long attempt) {}

  public record Plain(
      String type,
      String category,
      int status,
      String domain,
      String code,
      String message,
      boolean retryable,
      Details details,
      @JsonProperty("correlation_id") String correlationId) {}

  private final OrderNotFoundError error =
      new OrderNotFoundError(
          "ord-20260131-0042", "cus-7781", 3, Occurrence.of().withCorrelationId(ID));
  private final ObjectMapper problems = new ObjectMapper().registerModule(new ProblemModule());
  private final ObjectReader reader = new ObjectMapper().readerFor(Plain.class);
  private final ObjectWriter writer = new ObjectMapper().writerFor(Plain.class);
  private Plain plain;
  private ApplicationException theirs;
  private Problem problem;

  @Setup
  public void prepare() throws IOException {
    plain = reader.readValue(Errors.encode(error, NO_STACK));
    theirs = new NotFoundException(ID, error.code(), error.getMessage());
    theirs.setStackTrace(new StackTraceElement[0]);
    ProblemBuilder builder =
        Problem.builder()
            .withType(URI.create("urn:bench:" + error.code()))
            .withStatus(Status.NOT_FOUND)
            .withDetail(error.getMessage())
            .with("correlation_id", ID);
    error
        .detailsAsMap()
        .forEach(
            (key, value) -> {
              theirs.withDetails(key, value);
              builder.with(key, value);
            });
    problem = builder.build();
    if (!errwire().equals(error.details())
        || !floor().equals(plain)
        || !(pip() instanceof NotFoundException)
        || !ID.equals(zalando().getParameters().get("correlation_id")))
      throw new IllegalStateException("A round trip lost something");
  }

  /** The typed details are made when they are first asked for, so this asks. */
  @Benchmark
  public OrderNotFoundError.Details errwire() {
    return ((OrderNotFoundError)
            Errors.decode(Errors.encode(error, NO_STACK), BenchCatalog.INSTANCE))
        .details();
  }

  @Benchmark
  public Plain floor() throws IOException {
    return reader.readValue(writer.writeValueAsBytes(plain));
  }

  @Benchmark
  public ApplicationException pip() throws IOException {
    return ApplicationExceptionFactory.create(
        JsonConverter.fromJson(
            ErrorDescription.class, JsonConverter.toJson(ErrorDescriptionFactory.create(theirs))));
  }

  @Benchmark
  public Problem zalando() throws IOException {
    return problems.readValue(problems.writeValueAsBytes(problem), Problem.class);
  }

  public static void main(String[] args) throws IOException, RunnerException {
    Map<String, List<Double>> rounds = new HashMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      for (RunResult result :
          new Runner(
                  new OptionsBuilder()
                      .verbosity(VerboseMode.SILENT)
                      .shouldFailOnError(true)
                      .build())
              .run()) {
        String method = result.getPrimaryResult().getLabel();
        rounds
            .computeIfAbsent(NAMES.getOrDefault(method, method), name -> new ArrayList<>())
            .add(result.getPrimaryResult().getScore());
      }
    }
    System.out.println(new ObjectMapper().writeValueAsString(rounds));
  }
}
