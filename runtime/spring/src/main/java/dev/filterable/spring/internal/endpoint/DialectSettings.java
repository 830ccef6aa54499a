package dev.filterable.spring.internal.endpoint;

import dev.filterable.QueryDialect;
import dev.filterable.web.EndpointException;
import dev.filterable.web.ListEndpoint;
import java.util.Objects;
import org.springframework.core.io.ResourceLoader;

/** Reads the names of dialects in the {@code filterable.*} settings. */
public final class DialectSettings {
    private DialectSettings() {}

    /** Returns the class loader in which the application's plug-in dialects are found. */
    public static ClassLoader loaderOf(ResourceLoader application) {
        return Objects.requireNonNullElse(application.getClassLoader(), DialectSettings.class.getClassLoader());
    }

    public static QueryDialect dialect(String setting, String name, ClassLoader loader) {
        try {
            return ListEndpoint.dialectNamed(name, loader);
        } catch (IllegalArgumentException unknown) {
            throw new EndpointException(
                    "The setting " + setting + " names the dialect '" + name + "', which was not found.",
                    String.valueOf(unknown.getMessage()));
        }
    }
}
