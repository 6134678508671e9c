/** Interceptors for grpc-java. */
@NullMarked
package errwire.grpc;

import org.jspecify.annotations.NullMarked;
