package org.jspecify.annotations;

/** Stands in for JSpecify's, so that the testee builds with the JDK alone. */
public @interface NullMarked {}
