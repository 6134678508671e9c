package peer;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.protobuf.Any;
import com.google.protobuf.DynamicMessage;
import com.google.protobuf.StringValue;
import com.google.protobuf.util.JsonFormat;
import com.google.rpc.ErrorDetailsProto;
import errwire.Correlation;
import errwire.Errors;
import errwire.grpc.GrpcErrors;
import errwire.spring.SpringErrors;
import io.grpc.CallOptions;
import io.grpc.ManagedChannel;
import io.grpc.ManagedChannelBuilder;
import io.grpc.Metadata;
import io.grpc.MethodDescriptor;
import io.grpc.protobuf.ProtoUtils;
import io.grpc.protobuf.StatusProto;
import io.grpc.stub.ClientCalls;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.HttpMethod;
import org.springframework.http.client.JdkClientHttpRequestFactory;
import org.springframework.web.client.RestClient;
import peer.billing.AccountLockedError;
import peer.billing.BillingCatalog;
import peer.billing.PaymentDeclinedError;

final class Client {
  private static final MethodDescriptor.Marshaller<StringValue> TEXT =
      ProtoUtils.marshaller(StringValue.getDefaultInstance());
  static final MethodDescriptor<StringValue, StringValue> FAIL =
      MethodDescriptor.newBuilder(TEXT, TEXT)
          .setType(MethodDescriptor.MethodType.UNARY)
          .setFullMethodName("interop.Peer/Fail")
          .build();
  private static final RestClient HTTP =
      RestClient.builder()
          .requestFactory(
              new JdkClientHttpRequestFactory(
                  HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build()))
          .apply(SpringErrors.restoring(BillingCatalog.INSTANCE))
          .build();

  private Client() {}

  static void send(JsonNode call) {
    String via = call.get("via").asText();
    String target = call.get("target").asText();
    var headers = call.path("headers").properties();
    if (via.equals("http")) {
      HTTP.method(HttpMethod.valueOf(call.path("method").asText("GET")))
          .uri(URI.create(target))
          .headers(all -> headers.forEach(each -> all.add(each.getKey(), each.getValue().asText())))
          .retrieve()
          .toBodilessEntity();
      return;
    }
    Metadata metadata = new Metadata();
    headers.forEach(
        each ->
            metadata.put(
                Metadata.Key.of(each.getKey(), Metadata.ASCII_STRING_MARSHALLER),
                each.getValue().asText()));
    ManagedChannelBuilder<?> builder = ManagedChannelBuilder.forTarget(target).usePlaintext();
    if (via.equals("grpc"))
      builder.intercept(GrpcErrors.clientInterceptor(BillingCatalog.INSTANCE));
    ManagedChannel channel =
        builder.intercept(MetadataUtils.newAttachHeadersInterceptor(metadata)).build();
    try {
      ClientCalls.blockingUnaryCall(
          channel, FAIL, CallOptions.DEFAULT, StringValue.of(call.path("request").asText()));
    } finally {
      channel.shutdownNow();
    }
  }

  static Object replyTo(JsonNode call) throws IOException {
    Correlation.Scope scope = Correlation.open(call.path("id").textValue());
    try (scope) {
      send(call);
      return null;
    } catch (RuntimeException thrown) {
      return call.get("via").asText().equals("stock") ? stockStatus(thrown) : restored(thrown);
    }
  }

  /** StatusProto refuses details whose code is not the transport's. */
  private static Object stockStatus(RuntimeException thrown) throws IOException {
    com.google.rpc.Status status = StatusProto.fromThrowable(thrown);
    Map<String, Object> details = new HashMap<>();
    for (Any detail : status.getDetailsList()) {
      String name = detail.getTypeUrl().replaceFirst(".*/", "");
      var type =
          ErrorDetailsProto.getDescriptor().findMessageTypeByName(name.replace("google.rpc.", ""));
      details.put(
          name,
          type == null
              ? null
              : Main.JSON.readTree(
                  JsonFormat.printer().print(DynamicMessage.parseFrom(type, detail.getValue()))));
    }
    return Map.of("code", status.getCode(), "message", status.getMessage(), "details", details);
  }

  private static Object restored(RuntimeException thrown) throws IOException {
    List<Object> computed = new ArrayList<>();
    Errors.find(thrown, PaymentDeclinedError.class)
        .map(PaymentDeclinedError::details)
        .ifPresent(
            declined ->
                computed.addAll(
                    List.of(
                        declined.amount() + 1,
                        declined.at().toEpochMilli(),
                        declined.tries().get(0) + declined.tries().get(1),
                        !declined.final_())));
    Errors.find(thrown, AccountLockedError.class)
        .ifPresent(locked -> computed.add(locked.details().account() + 1));
    return Map.of(
        "type",
        Errors.from(thrown).getClass().getSimpleName(),
        "computed",
        computed.stream().map(String::valueOf).toList(),
        "description",
        Main.JSON.readTree(Errors.encode(thrown)));
  }
}
