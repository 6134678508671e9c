/** The error, its categories, and {@link errwire.Errors}, which encodes, restores and prints it. */
@NullMarked
package errwire;

import org.jspecify.annotations.NullMarked;
