package limits;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import errwire.ApplicationError;
import errwire.Audience;
import errwire.Encoding;
import errwire.Errors;
import errwire.NotFoundError;
import errwire.boundary.Boundary;
import errwire.boundary.Request;
import errwire.http.HttpErrors;
import errwire.protobuf.Protobuf;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;

/** One job in the Java runtime. program.ts says what it takes and prints. */
public final class Main {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Main() {}

  private static byte[] summary(ApplicationError error) {
    return (error.code()
            + ": "
            + error.getMessage().substring(0, Math.min(200, error.getMessage().length())))
        .getBytes(UTF_8);
  }

  private static Callable<byte[]> prepare(boolean once, String action, String input, int size)
      throws IOException {
    if (action.equals("fetch")) {
      HttpClient client =
          HttpErrors.wrap(HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build());
      return () -> {
        try {
          return client
              .send(HttpRequest.newBuilder(URI.create(input)).build(), BodyHandlers.ofByteArray())
              .body();
        } catch (ApplicationError error) {
          return Errors.format(error).getBytes(UTF_8);
        }
      };
    }
    if (action.startsWith("decode")) {
      byte[] bytes = Files.readAllBytes(Path.of(input));
      return () ->
          summary(action.equals("decode-json") ? Errors.decode(bytes) : Protobuf.decode(bytes));
    }
    Throwable error = new Shapes(size).named(input);
    Encoding encoding = new Encoding(Audience.INTERNAL, once);
    Boundary boundary =
        Boundary.builder().audience(Audience.INTERNAL).onError(report -> {}).build();
    Class<? extends Throwable> sought =
        input.equals("foreign-chain") ? IllegalStateException.class : NotFoundError.class;
    return switch (action) {
      case "json" -> () -> Errors.encode(error, encoding);
      case "binary" -> () -> Protobuf.encode(error, encoding);
      case "grpc" -> () -> Protobuf.encodeStatus(boundary.answer(error, Request.of("POST", "/")));
      case "format" -> () -> Errors.format(error).getBytes(UTF_8);
      case "find" ->
          () ->
              (Errors.find(error, sought).orElseThrow().getMessage()
                      + " "
                      + Errors.rootCause(error).getMessage())
                  .getBytes(UTF_8);
      default -> throw new IllegalArgumentException(action);
    };
  }

  /** The whole process's, so that the collector and the compiler count. */
  private static long cpuNanos() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
  }

  public static void main(String[] args) throws Exception {
    boolean once = args[0].equals("once");
    Callable<byte[]> job = prepare(once, args[1], args[2], Integer.parseInt(args[3]));
    // The collector's passes over the input are not the job's work.
    System.gc();
    long start = cpuNanos();
    byte[] answer = job.call();
    double nanos = cpuNanos() - start;
    long bytes =
        1024
            * Long.parseLong(
                Files.readString(Path.of("/proc/self/status"))
                    .replaceFirst("(?s).*VmHWM:\\s*(\\d+).*", "$1"));
    if (!once) {
      nanos = Double.MAX_VALUE;
      for (int round = 0; round < 8; round++) {
        int calls = 0;
        start = THREADS.getCurrentThreadCpuTime();
        for (; THREADS.getCurrentThreadCpuTime() - start < 40e6; calls++) job.call();
        nanos = Math.min(nanos, (double) (THREADS.getCurrentThreadCpuTime() - start) / calls);
      }
      long before = THREADS.getCurrentThreadAllocatedBytes();
      job.call();
      bytes = THREADS.getCurrentThreadAllocatedBytes() - before;
    }
    System.out.println(nanos / 1e6 + " " + bytes);
    System.out.writeBytes(answer);
  }
}
