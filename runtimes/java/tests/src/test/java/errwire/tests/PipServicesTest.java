package errwire.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import catalogs.orders.OrderNotFoundError;
import catalogs.orders.OrdersCatalog;
import errwire.ApplicationError;
import errwire.Category;
import errwire.Encoding;
import errwire.Errors;
import errwire.Format;
import errwire.Occurrence;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pipservices3.commons.convert.JsonConverter;
import org.pipservices3.commons.errors.ApplicationException;
import org.pipservices3.commons.errors.ApplicationExceptionFactory;
import org.pipservices3.commons.errors.ErrorDescription;
import org.pipservices3.commons.errors.ErrorDescriptionFactory;
import org.pipservices3.commons.errors.NotFoundException;

/** Errors both ways with the real package of Pip.Services. */
class PipServicesTest {
  private static ApplicationException theirs(Throwable thrown) throws IOException {
    return ApplicationExceptionFactory.create(
        JsonConverter.fromJson(
            ErrorDescription.class,
            new String(Errors.encode(thrown, Encoding.INTERNAL, Format.PIP), UTF_8)));
  }

  private static ApplicationError ours(ApplicationException thrown) throws IOException {
    return Errors.decode(
        JsonConverter.toJson(ErrorDescriptionFactory.create(thrown)), OrdersCatalog.INSTANCE);
  }

  @Test
  void theyRestoreOurs() throws IOException {
    ApplicationException error =
        theirs(new OrderNotFoundError("7", Occurrence.of().withCorrelationId("r-1")));
    assertThat(error).isInstanceOf(NotFoundException.class).hasMessage("Order 7 was not found.");
    assertThat(
            List.of(error.getCode(), error.getCorrelationId(), error.getDetails().get("orderId")))
        .containsExactly("ORDER_NOT_FOUND", "r-1", "7");
  }

  @Test
  void weRestoreTheirs() throws IOException {
    OrderNotFoundError error =
        (OrderNotFoundError)
            ours(
                new NotFoundException("r-1", "ORDER_NOT_FOUND", "No order.")
                    .withDetails("orderId", "7"));
    assertThat(
            List.of(
                error.details().orderId(), error.getMessage(), error.correlationId().orElseThrow()))
        .containsExactly("7", "No order.", "r-1");
  }

  /** Their factory gives each error the status of its class, whatever the description says. */
  @Test
  void everyCategoryBecomesOneOfTheirClassesAndKeepsItsCodeThereAndBack() throws IOException {
    for (Category category : Category.values()) {
      ApplicationException there = theirs(Errors.builder(category).code("MINE").build());
      assertThat(there).isNotExactlyInstanceOf(ApplicationException.class);
      assertThat(ours(there))
          .extracting(
              ApplicationError::code, ApplicationError::categoryName, ApplicationError::status)
          .containsExactly("MINE", there.getCategory(), there.getStatus());
    }
  }
}
