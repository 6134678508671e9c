/** What generated code calls. Nothing else should. */
@NullMarked
package errwire.codegen;

import org.jspecify.annotations.NullMarked;
