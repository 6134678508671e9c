package errwire.tests.grpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import catalogs.orders.OrdersCatalog;
import errwire.boundary.Boundary;
import errwire.boundary.Report;
import errwire.grpc.GrpcErrors;
import io.grpc.CallOptions;
import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.MethodDescriptor;
import io.grpc.MethodDescriptor.MethodType;
import io.grpc.Server;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.ServerCalls;
import io.grpc.stub.StreamObserver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;

/**
 * A server on loopback with one handler behind a unary and a two-way method, and a stock channel to
 * it that retries.
 */
final class Rpc implements AutoCloseable {
  private static final MethodDescriptor.Marshaller<String> TEXT =
      new MethodDescriptor.Marshaller<>() {
        @Override
        public InputStream stream(String value) {
          return new ByteArrayInputStream(value.getBytes(UTF_8));
        }

        @Override
        public String parse(InputStream stream) {
          try {
            return new String(stream.readAllBytes(), UTF_8);
          } catch (IOException failure) {
            throw new UncheckedIOException(failure);
          }
        }
      };

  static final MethodDescriptor<String, String> UNARY =
      MethodDescriptor.newBuilder(TEXT, TEXT)
          .setType(MethodType.UNARY)
          .setFullMethodName("shop.Orders/Get")
          .build();
  static final MethodDescriptor<String, String> STREAM =
      UNARY.toBuilder()
          .setType(MethodType.BIDI_STREAMING)
          .setFullMethodName("shop.Orders/Watch")
          .build();

  private static final Map<String, ?> RETRIES =
      Map.of(
          "maxAttempts",
          4.0,
          "initialBackoff",
          "0.001s",
          "maxBackoff",
          "0.001s",
          "backoffMultiplier",
          1.0,
          "retryableStatusCodes",
          List.of("UNAVAILABLE"));

  final BlockingQueue<Report> reports = new LinkedBlockingQueue<>();
  final ManagedChannel stock;
  final Channel restoring;
  private final Server server;
  private final ExecutorService handlers = Executors.newCachedThreadPool();

  /** Without options it has no errwire. The stream sends one message before the handler runs. */
  Rpc(Boundary.Builder options, Consumer<StreamObserver<String>> handler) throws IOException {
    NettyServerBuilder builder =
        NettyServerBuilder.forAddress(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0))
            .executor(handlers);
    builder.addService(
        ServerServiceDefinition.builder("shop.Orders")
            .addMethod(
                UNARY, ServerCalls.asyncUnaryCall((request, response) -> handler.accept(response)))
            .addMethod(
                STREAM,
                ServerCalls.asyncBidiStreamingCall(
                    response ->
                        onEach(
                            request -> {
                              response.onNext("first");
                              handler.accept(response);
                            })))
            .build());
    if (options != null)
      builder.intercept(GrpcErrors.serverInterceptor(options.onError(reports::add).build()));
    server = builder.build().start();
    stock =
        ManagedChannelBuilder.forAddress("127.0.0.1", server.getPort())
            .usePlaintext()
            .defaultServiceConfig(
                Map.of(
                    "methodConfig",
                    List.of(Map.of("name", List.of(Map.of()), "retryPolicy", RETRIES))))
            .build();
    restoring =
        ClientInterceptors.intercept(stock, GrpcErrors.clientInterceptor(OrdersCatalog.INSTANCE));
  }

  private static StreamObserver<String> onEach(Consumer<String> take) {
    return new StreamObserver<>() {
      @Override
      public void onNext(String value) {
        take.accept(value);
      }

      @Override
      public void onError(Throwable failure) {}

      @Override
      public void onCompleted() {}
    };
  }

  static void call(Channel channel, boolean streams, Consumer<String> take) {
    if (streams)
      ClientCalls.blockingServerStreamingCall(channel, STREAM, CallOptions.DEFAULT, "")
          .forEachRemaining(take);
    else take.accept(ClientCalls.blockingUnaryCall(channel, UNARY, CallOptions.DEFAULT, ""));
  }

  /** Returns once the handlers have. */
  @Override
  public void close() {
    stock.shutdownNow();
    try {
      server.shutdown().awaitTermination(60, SECONDS);
      handlers.shutdown();
      handlers.awaitTermination(60, SECONDS);
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }
}
