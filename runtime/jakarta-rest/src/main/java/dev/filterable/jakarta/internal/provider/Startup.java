package dev.filterable.jakarta.internal.provider;

import dev.filterable.jakarta.internal.route.Routes;
import jakarta.ws.rs.ConstrainedTo;
import jakarta.ws.rs.RuntimeType;
import jakarta.ws.rs.core.Feature;
import jakarta.ws.rs.core.FeatureContext;
import jakarta.ws.rs.ext.Provider;

/** Reads the settings, and leaves them in the application's configuration, where the other providers find them. */
@Provider
@ConstrainedTo(RuntimeType.SERVER)
public final class Startup implements Feature {
    @Override
    public boolean configure(FeatureContext context) {
        context.property(Routes.PROPERTY, Routes.start(context.getConfiguration()));
        return true;
    }
}
