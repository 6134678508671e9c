/** Typed errors that keep their type across the wire. It needs nothing but the JDK at run time. */
@SuppressWarnings("module") // The modules that get the internal packages are built after this one.
module errwire {
  requires static transitive org.jspecify;
  requires static com.fasterxml.jackson.annotation;
  requires transitive java.net.http;
  requires java.sql;

  exports errwire;
  exports errwire.boundary;
  exports errwire.codegen;
  exports errwire.http;
  exports errwire.standard;
  exports errwire.internal to
      errwire.protobuf,
      errwire.grpc,
      errwire.spring;
  exports errwire.internal.boundary to
      errwire.protobuf,
      errwire.grpc,
      errwire.spring;
  exports errwire.internal.formats to
      errwire.protobuf,
      errwire.grpc,
      errwire.spring;
  exports errwire.internal.json to
      errwire.protobuf,
      errwire.grpc,
      errwire.spring;
}
