package shop;

import errwire.spring.SpringErrors;
import java.math.BigDecimal;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import shop.payments.HoldReleasedError;
import shop.shipping.ParcelCancelledError;
import shop.shipping.ShippingCatalog;

/** Holds the money for each order while the shipping service sends it. */
@SpringBootApplication(proxyBeanMethods = false)
@RestController
public class Payments {
  private static final BigDecimal HOLD = new BigDecimal("25.00");

  private final RestClient shipping;

  Payments(RestClient.Builder builder) {
    shipping =
        builder
            .baseUrl("http://" + System.getenv("SHIPPING_ADDRESS"))
            .apply(SpringErrors.restoring(ShippingCatalog.INSTANCE))
            .build();
  }

  @PutMapping("/orders/{id}")
  void charge(@PathVariable String id, @RequestBody byte[] item) {
    try {
      shipping.put().uri("/orders/{id}", id).body(item).retrieve().toBodilessEntity();
    } catch (ParcelCancelledError cancelled) {
      throw new HoldReleasedError(cancelled.details().orderId(), HOLD, cancelled);
    }
  }

  public static void main(String[] args) {
    var settings = SpringApplication.run(Payments.class, args).getEnvironment();
    System.out.println("127.0.0.1:" + settings.getProperty("local.server.port"));
  }
}
