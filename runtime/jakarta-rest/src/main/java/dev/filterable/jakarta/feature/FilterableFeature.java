package dev.filterable.jakarta.feature;

import dev.filterable.Experimental;
import dev.filterable.jakarta.internal.provider.OptionsFilter;
import dev.filterable.jakarta.internal.provider.PageFilter;
import dev.filterable.jakarta.internal.provider.QueryReader;
import dev.filterable.jakarta.internal.provider.RefusalMapper;
import dev.filterable.jakarta.internal.provider.RouteBinder;
import dev.filterable.jakarta.internal.provider.Startup;
import dev.filterable.jakarta.internal.provider.WrappedRefusalMapper;
import dev.filterable.jakarta.internal.route.Runtimes;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import java.util.List;

/**
 * Adds Filterable's providers to an application. Jersey loads this feature as a service and Quarkus finds the providers
 * itself, so you register it only if you have switched the loading of services off.
 */
@Experimental
public final class FilterableFeature implements Feature {
    private static final List<Class<?>> PROVIDERS = List.of(
            Startup.class,
            RouteBinder.class,
            OptionsFilter.class,
            QueryReader.class,
            PageFilter.class,
            RefusalMapper.class);

    /** Makes the feature. */
    public FilterableFeature() {}

    @Override
    public boolean configure(FeatureContext context) {
        if (context.getConfiguration().getRuntimeType() != RuntimeType.SERVER) {
            return false;
        }
        for (Class<?> provider : PROVIDERS) {
            if (!context.getConfiguration().isRegistered(provider)) {
                context.register(provider);
            }
        }
        if (Runtimes.JERSEY) {
            context.register(WrappedRefusalMapper.class);
        }
        return true;
    }
}
