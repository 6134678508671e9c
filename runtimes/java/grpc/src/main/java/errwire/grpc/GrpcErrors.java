package errwire.grpc;

import errwire.Catalog;
import errwire.boundary.Boundary;
import io.grpc.ClientInterceptor;
import io.grpc.ServerInterceptor;
import java.util.List;

/** The two sides of a gRPC call, unary or streaming. */
public final class GrpcErrors {
  private GrpcErrors() {}

  /**
   * Gives each call a correlation ID, and answers what a handler throws or gives to {@code
   * onError}. Add it last, so that it runs first.
   */
  public static ServerInterceptor serverInterceptor(Boundary boundary) {
    return new BoundaryInterceptor(boundary);
  }

  /**
   * Sends the correlation ID, and makes the restored error the cause of a failed call's status,
   * where {@code Errors.from} and {@code Errors.find} get it.
   */
  public static ClientInterceptor clientInterceptor(Catalog... catalogs) {
    return new RestoringInterceptor(List.of(catalogs));
  }
}
