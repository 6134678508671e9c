/** The rules by which a service answers a failure, for any transport. */
@NullMarked
package errwire.boundary;

import org.jspecify.annotations.NullMarked;
