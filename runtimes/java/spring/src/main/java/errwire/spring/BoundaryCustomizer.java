package errwire.spring;

import errwire.boundary.Boundary;

/** A bean that sets the options which are functions. It is applied after the properties. */
@FunctionalInterface
public interface BoundaryCustomizer {
  /** Changes the options of the service's boundary. */
  void customize(Boundary.Builder options);
}
