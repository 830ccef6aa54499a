package dev.filterable.spring.internal.endpoint;

import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.spring.internal.json.JsonViews;
import org.jspecify.annotations.Nullable;

/**
 * What the application gives to all of its list methods.
 *
 * @param context the {@code filterable.*} settings
 * @param dialect the dialect of the methods that name none
 * @param pageables null if Spring Data is not on the class path
 * @param loader finds plug-in dialects
 */
public record EndpointDefaults(
        RequestContext context,
        @Nullable QueryDialect dialect,
        JsonViews views,
        PagingArguments.@Nullable Reader pageables,
        ClassLoader loader) {}
