package peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.StringValue;
import errwire.Audience;
import errwire.boundary.Boundary;
import errwire.grpc.GrpcErrors;
import errwire.spring.BoundaryCustomizer;
import io.grpc.ServerServiceDefinition;
import io.grpc.netty.shaded.io.grpc.netty.NettyServerBuilder;
import io.grpc.stub.ServerCalls;
import jakarta.servlet.http.HttpServletRequest;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.Http11NioProtocol;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.web.embedded.tomcat.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** The peer in Java. peer.ts says what a peer does. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Main {
  static final ObjectMapper JSON = new ObjectMapper();
  private static final Http11NioProtocol INTERNAL = new Http11NioProtocol();

  @GetMapping("/fail")
  @ResponseStatus(HttpStatus.NO_CONTENT)
  void fail(@RequestParam String plan) {
    Plan.carryOut(plan);
  }

  @Bean
  static WebServerFactoryCustomizer<TomcatServletWebServerFactory> internalPort() {
    Connector connector = new Connector(INTERNAL);
    connector.setPort(0);
    connector.setProperty("address", "127.0.0.1");
    INTERNAL.setMaxHttpRequestHeaderSize(1 << 16);
    return factory -> factory.addAdditionalTomcatConnectors(connector);
  }

  @Bean
  static BoundaryCustomizer audienceByPort() {
    return options ->
        options.audience(
            request ->
                request.source(HttpServletRequest.class).orElseThrow().getLocalPort()
                        == INTERNAL.getLocalPort()
                    ? Audience.INTERNAL
                    : Audience.PUBLIC);
  }

  private static String serveGrpc(Audience audience) throws IOException {
    ServerCalls.UnaryMethod<StringValue, StringValue> fail =
        (request, response) -> {
          Plan.carryOut(request.getValue());
          response.onNext(StringValue.getDefaultInstance());
          response.onCompleted();
        };
    return "127.0.0.1:"
        + NettyServerBuilder.forAddress(new InetSocketAddress("127.0.0.1", 0))
            .addService(
                ServerServiceDefinition.builder("interop.Peer")
                    .addMethod(Client.FAIL, ServerCalls.asyncUnaryCall(fail))
                    .build())
            .intercept(
                GrpcErrors.serverInterceptor(
                    Boundary.builder().audience(audience).forward(List.of("partner")).build()))
            .build()
            .start()
            .getPort();
  }

  private static void print(Object value) throws IOException {
    System.out.writeBytes((JSON.writeValueAsString(value) + "\n").getBytes(UTF_8));
  }

  public static void main(String[] args) throws IOException {
    String port =
        SpringApplication.run(Main.class).getEnvironment().getProperty("local.server.port");
    Map<String, String> http =
        Map.of("public", "127.0.0.1:" + port, "internal", "127.0.0.1:" + INTERNAL.getLocalPort());
    print(
        Map.of(
            "http",
            http,
            "grpc",
            Map.of(
                "public", serveGrpc(Audience.PUBLIC), "internal", serveGrpc(Audience.INTERNAL))));
    BufferedReader calls = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = calls.readLine(); line != null; line = calls.readLine())
      print(Client.replyTo(JSON.readTree(line)));
    System.exit(0);
  }
}
