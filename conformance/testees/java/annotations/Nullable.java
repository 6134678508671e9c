package org.jspecify.annotations;

import java.lang.annotation.ElementType;
import java.lang.annotation.Target;

/** Stands in for JSpecify's, so that the testee builds with the JDK alone. */
@Target(ElementType.TYPE_USE)
public @interface Nullable {}
