package errwire.tests.spring;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Map;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.BindParam;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Each way in which Spring runs Bean Validation. The shop's JSON is in snake_case. */
@RestController
class Forms {
  record Item(@JsonProperty("sku") @NotBlank String stockUnit, @Min(1) int unitCount) {}

  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "by")
  @JsonSubTypes(@JsonSubTypes.Type(name = "card", value = Card.class))
  interface Payment {}

  record Card(@NotBlank String cardNumber) implements Payment {}

  record Address(@Size(min = 1) String postCode) {}

  static final class Wrapping {
    @AssertTrue private boolean isGift;

    public boolean isGift() {
      return isGift;
    }

    public void setGift(boolean gift) {
      isGift = gift;
    }
  }

  record Order(
      List<@Valid Item> lineItems,
      Map<String, @Valid Item> giftsByName,
      @Valid Payment payment,
      @Valid @JsonUnwrapped(prefix = "to_") Address address,
      @Valid Wrapping wrapping) {}

  record Page(@BindParam("page_size") @Min(1) int size) {}

  record Search(@Min(1) int pageSize) {}

  private final Store store;

  Forms(Store store) {
    this.store = store;
  }

  @PostMapping("/order")
  void order(@Valid @RequestBody Order order) {}

  @PostMapping("/items")
  void items(@RequestParam("dry_runs") @Min(1) int runs, @RequestBody List<@Valid Item> items) {}

  @GetMapping("/search")
  void search(@Valid Search search) {}

  @GetMapping("/page")
  void page(@Valid Page page) {}

  abstract static class Resource<T> {
    @PostMapping("/inherited")
    void create(@Valid @RequestBody T created) {}
  }

  @RestController
  static class Items extends Resource<Item> {}

  @GetMapping("/result")
  @NotBlank
  String result() {
    return "";
  }

  @GetMapping("/store")
  void store() {
    store.take(0);
  }

  @RestController
  @Validated
  static class Proxied {
    @PostMapping("/proxied")
    public void items(
        @RequestParam("dry_runs") @Min(1) int runs, @RequestBody List<@Valid Item> items) {}
  }

  @Validated
  static class Store {
    public void take(@Min(1) int count) {}
  }
}
