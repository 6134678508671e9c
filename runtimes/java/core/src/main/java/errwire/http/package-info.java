/** Restores the errors of HTTP responses, for java.net.http and for any other client. */
@NullMarked
package errwire.http;

import org.jspecify.annotations.NullMarked;
