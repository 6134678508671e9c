/** The binary form of an error, and google.rpc.Status. It needs no protobuf library. */
@SuppressWarnings("module") // The module that gets the internal package is built after this one.
module errwire.protobuf {
  requires transitive errwire;

  exports errwire.protobuf;
  exports errwire.protobuf.internal to
      errwire.grpc;
}
