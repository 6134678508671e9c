/** The boundary's filters and their set-up. Nothing here is for a service's own code. */
@NullMarked
package errwire.spring.internal;

import org.jspecify.annotations.NullMarked;
