/** The binary form of an error, and google.rpc.Status, as bytes. */
@NullMarked
package errwire.protobuf;

import org.jspecify.annotations.NullMarked;
