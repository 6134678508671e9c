package errwire.boundary;

import static java.nio.charset.StandardCharsets.UTF_8;

import errwire.ApplicationError;
import errwire.Audience;
import errwire.Category;
import errwire.Encoding;
import errwire.Errors;
import errwire.Format;
import errwire.internal.Access;
import errwire.internal.Classifier;
import errwire.internal.Describer;
import errwire.internal.Description;
import errwire.internal.ErrorState;
import errwire.internal.Lists;
import errwire.internal.Printer;
import errwire.internal.Throwables;
import errwire.internal.Translation;
import errwire.internal.boundary.Decision;
import errwire.internal.json.Text;
import errwire.standard.DownstreamError;
import errwire.standard.DownstreamTimeoutError;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a caller learns of a failure, and reports it once. It is immutable, and every
 * adapter stands on one.
 */
public final class Boundary {
  private static final List<String> SEVERITIES = List.of("info", "warning", "error", "critical");

  private final Builder options;

  private Boundary(Builder options) {
    this.options = options;
  }

  /**
   * Starts from the defaults: the public audience, no forwarding, and serious failures on stderr.
   */
  public static Builder builder() {
    return new Builder();
  }

  /** Answers a failure, and reports it. It never throws. */
  public Answer answer(Throwable thrown, Request request) {
    return answer(thrown, request, UnaryOperator.identity());
  }

  /**
   * The same for an adapter. After {@code map}, {@code recognise} turns the framework's exceptions
   * into errors, and gives any other back.
   */
  public Answer answer(Throwable thrown, Request request, UnaryOperator<Throwable> recognise) {
    ApplicationError error = errorFor(thrown, request, recognise);
    Audience audience = audienceOf(request);
    ApplicationError sent = audience == Audience.PUBLIC ? forPublic(error) : error;
    Description description = Describer.describe(sent, new Encoding(audience, options.stack));
    boolean translates =
        audience == Audience.PUBLIC && !Access.state(sent).description.isItselfInternal();
    Translation texts =
        translates
            ? Translation.of(sent, Decision.languagesOf(request))
            : new Translation(description.message, description.hint, "");
    report(
        new Report(
            error, thrown, severityOf(error, description.status), description.status, request));
    Format format =
        options.format != null
            ? options.format
            : Decision.asksForProblem(request) ? Format.PROBLEM : Format.NATIVE;
    return new Decision(
        description, audience, texts, request, format, options.format == null, options.challenge);
  }

  /**
   * Reports a failure that comes after the response has started.
   *
   * @param complete whether the caller has a whole answer of 400 or more, or has hung up. Else the
   *     severity is {@code error} or above
   */
  public void reportLate(
      Throwable thrown,
      Request request,
      UnaryOperator<Throwable> recognise,
      int statusSent,
      boolean complete) {
    ApplicationError error = errorFor(thrown, request, recognise);
    String severity =
        severityOf(
            error, (audienceOf(request) == Audience.PUBLIC ? forPublic(error) : error).status());
    report(
        new Report(
            error,
            thrown,
            complete || severity.equals("critical") ? severity : "error",
            statusSent,
            request));
  }

  /**
   * The error for a framework's own failure. It keeps the status, and is internal unless {@code
   * expose} is on and the status is below 500.
   *
   * @param shown the text that the framework would have shown to the caller, or null
   */
  public ApplicationError statusError(int status, @Nullable String shown, Throwable thrown) {
    return statusError(Category.forStatus(status), status, shown, thrown);
  }

  /** The same where the framework tells the category, as a gRPC code does. */
  public ApplicationError statusError(
      Category category, int status, @Nullable String shown, Throwable thrown) {
    return Access.changed(
        Classifier.as(category, thrown),
        description -> {
          if (Description.isStatus(status)) description.status = status;
          description.code = category.defaultCode();
          if (!options.expose || description.status >= 500) return;
          description.visibility = "";
          description.message = Text.or(Text.mend(shown), category.defaultMessage());
        });
  }

  private ApplicationError errorFor(
      Throwable thrown, Request request, UnaryOperator<Throwable> recognise) {
    ApplicationError error;
    try {
      Throwable original = Throwables.unwrapped(thrown);
      Throwable mapped = Objects.requireNonNullElse(options.map.apply(original), original);
      error = Errors.from(recognise.apply(mapped));
      if (!isSame(mapped, original) && error.causes().isEmpty()) error = withCause(error, original);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError failure) {
      error =
          isSame(failure, thrown) ? Errors.from(thrown) : withCause(Errors.from(thrown), failure);
    }
    return error.correlationId().isPresent()
        ? error
        : Access.changed(error, description -> description.correlationId = request.correlationId());
  }

  @SuppressWarnings("ReferenceEquality") // An exception may define equals() by its members.
  private static boolean isSame(Throwable first, Throwable second) {
    return first == second;
  }

  private static ApplicationError withCause(ApplicationError error, Throwable cause) {
    ErrorState state = Access.state(error).copy();
    state.causes = Lists.join(state.causes, List.of(cause));
    return Access.copy(error, state);
  }

  private Audience audienceOf(Request request) {
    try {
      return options.audience.apply(request) == Audience.INTERNAL
          ? Audience.INTERNAL
          : Audience.PUBLIC;
    } catch (Exception | AssertionError | LinkageError failure) {
      return Audience.PUBLIC;
    }
  }

  private ApplicationError forPublic(ApplicationError error) {
    if (!error.remote()
        || options.forwardsAll
        || error.domain().filter(options.forwarded::contains).isPresent()) return error;
    boolean timedOut =
        error.categoryName().equals(Category.TIMEOUT.wireName())
            || error.categoryName().equals(Category.NO_RESPONSE.wireName());
    ApplicationError substitute = timedOut ? new DownstreamTimeoutError() : new DownstreamError();
    Description theirs = Access.state(error).description;
    Description ours = Access.state(substitute).description;
    ours.correlationId = theirs.correlationId;
    ours.retryable = theirs.retryable;
    ours.retryAfterMs = theirs.retryAfterMs;
    return substitute;
  }

  private static String severityOf(ApplicationError error, int status) {
    return error.severity().filter(SEVERITIES::contains).orElse(status >= 500 ? "error" : "info");
  }

  private void report(Report report) {
    try {
      options.onError.accept(report);
    } catch (Exception | AssertionError | LinkageError | StackOverflowError failure) {
      // The response stays as it is, and neither failure is lost.
      log(report);
      log(
          new Report(
              Errors.wrap(failure, "onError"),
              failure,
              "error",
              report.status(),
              report.request()));
    }
  }

  private static void log(Report report) {
    if (report.isSerious()) System.err.writeBytes((report.toJson() + "\n").getBytes(UTF_8));
  }

  /** The options of a boundary. */
  public static final class Builder {
    private static final Pattern TOKEN = Pattern.compile("[\\w!#$%&'*+.^`|~-]+");

    private Function<Request, Audience> audience = request -> Audience.PUBLIC;
    private Set<String> forwarded = Set.of();
    private boolean forwardsAll;
    private Function<Throwable, ? extends @Nullable Throwable> map = thrown -> thrown;
    private Consumer<Report> onError = Boundary::log;
    private @Nullable Format format;
    private String challenge = "Bearer realm=\"api\"";
    private boolean expose;
    private boolean stack = true;

    private Builder() {}

    /** Who the callers are. */
    public Builder audience(Audience audience) {
      return audience(request -> audience);
    }

    /** Who each caller is. Where the function fails, it is the public. */
    public Builder audience(Function<Request, Audience> audience) {
      this.audience = audience;
      return this;
    }

    /** The domains whose errors reach the public as themselves when a dependency sent them. */
    public Builder forward(Collection<String> domains) {
      forwarded = Set.copyOf(domains);
      return this;
    }

    /** Lets every dependency's error reach the public. */
    public Builder forwardAll() {
      forwardsAll = true;
      return this;
    }

    /**
     * Replaces what was thrown, such as a driver's exception with a declared error. Null keeps it.
     */
    public Builder map(Function<Throwable, ? extends @Nullable Throwable> map) {
      this.map = map;
      return this;
    }

    /** Gets every failure once, in place of the default log. */
    public Builder onError(Consumer<Report> onError) {
      this.onError = onError;
      return this;
    }

    /** Answers in this format, whatever {@code Accept} says. */
    public Builder format(Format format) {
      this.format = format;
      return this;
    }

    /**
     * The challenge of a 401.
     *
     * @throws IllegalArgumentException where a header cannot hold it
     */
    public Builder challenge(String scheme, Map<String, String> parameters) {
      StringJoiner text = new StringJoiner(", ", token(scheme) + " ", "").setEmptyValue(scheme);
      parameters.forEach(
          (name, value) -> {
            if (!value.matches("[ -~]*"))
              throw new IllegalArgumentException(
                  "The challenge's parameter " + token(name) + " is not printable ASCII");
            text.add(
                token(name) + "=\"" + value.replace("\\", "\\\\").replace("\"", "\\\"") + "\"");
          });
      challenge = text.toString();
      return this;
    }

    private static String token(String name) {
      if (TOKEN.matcher(name).matches()) return name;
      throw new IllegalArgumentException(
          "The challenge's name \"" + Printer.printable(name) + "\" is not an HTTP token");
    }

    /**
     * Whether the public sees the text that the framework would have shown for its own errors below
     * 500.
     */
    public Builder expose(boolean expose) {
      this.expose = expose;
      return this;
    }

    /** Whether the internal audience gets stacks, as it does by default. */
    public Builder stack(boolean stack) {
      this.stack = stack;
      return this;
    }

    /** A boundary with the options as they now are. */
    public Boundary build() {
      Builder copy =
          new Builder()
              .audience(audience)
              .forward(forwarded)
              .map(map)
              .onError(onError)
              .expose(expose)
              .stack(stack);
      copy.forwardsAll = forwardsAll;
      copy.format = format;
      copy.challenge = challenge;
      return new Boundary(copy);
    }
  }
}
