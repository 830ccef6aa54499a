package dev.filterable.quarkus;

import org.jboss.resteasy.reactive.server.ExceptionUnwrapStrategy;
import org.jboss.resteasy.reactive.server.UnwrapException;

/** Quarkus looks inside only those exceptions that it is told about. The web contract wraps a refusal in this one. */
@UnwrapException(value = IllegalStateException.class, strategy = ExceptionUnwrapStrategy.ALWAYS)
public class Unwrapping {}
