package errwire.spring;

import errwire.Catalog;
import errwire.spring.internal.Logged;
import errwire.spring.internal.RestCalls;
import java.util.function.Consumer;
import org.springframework.core.task.TaskDecorator;
import org.springframework.web.client.RestClient;

/** For the clients and the executors that a service makes itself. */
public final class SpringErrors {
  private SpringErrors() {}

  /**
   * For {@code RestClient.Builder.apply}. The client then sends the correlation ID, and throws an
   * {@link errwire.ApplicationError} for a status of 400 or more and for a call without an answer.
   */
  public static Consumer<RestClient.Builder> restoring(Catalog... catalogs) {
    return new RestCalls(catalogs);
  }

  /** Takes the correlation ID, and its place in the MDC, to an executor's threads. */
  public static TaskDecorator taskDecorator() {
    return Logged::propagate;
  }
}
