package com.fasterxml.jackson.annotation;

/** Stands in for Jackson's, so that the testee builds with the JDK alone. */
public @interface JsonValue {}
