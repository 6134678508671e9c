/** What a Spring Boot service may add to the boundary that it gets with no code. */
@NullMarked
package errwire.spring;

import org.jspecify.annotations.NullMarked;
