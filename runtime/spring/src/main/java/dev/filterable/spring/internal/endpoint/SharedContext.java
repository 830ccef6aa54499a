package dev.filterable.spring.internal.endpoint;

import dev.filterable.RequestContext;

/** The {@code filterable.*} settings, as the context that holds for every caller. It keeps that type out of the beans. */
public record SharedContext(RequestContext context) {}
