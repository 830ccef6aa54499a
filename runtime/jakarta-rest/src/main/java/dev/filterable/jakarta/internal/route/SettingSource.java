package dev.filterable.jakarta.internal.route;

import dev.filterable.web.EndpointException;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.microprofile.config.ConfigProvider;
import org.eclipse.microprofile.config.spi.ConfigProviderResolver;

/** Finds the text of a setting, and names the setting if that text cannot be used. */
final class SettingSource {
    private static final String PREFIX = "filterable.";

    private final Map<String, Object> properties;
    private final boolean hasMicroProfileConfig = MicroProfile.isPresent();

    SettingSource(Map<String, Object> properties) {
        this.properties = properties;
    }

    <V> Optional<V> read(String name, Function<String, V> convert) {
        return textOf(PREFIX + name)
                .map(String::strip)
                .filter(text -> !text.isEmpty())
                .map(text -> {
                    try {
                        return convert.apply(text);
                    } catch (IllegalArgumentException unusable) {
                        throw new EndpointException(
                                "The setting " + PREFIX + name + " cannot be '" + text + "'.",
                                String.valueOf(unusable.getMessage()));
                    }
                });
    }

    /** Returns a value as the setting changes it, or as it is if the setting is absent. */
    <V> V apply(String name, V value, BiFunction<V, String, V> change) {
        return read(name, text -> change.apply(value, text)).orElse(value);
    }

    private Optional<String> textOf(String key) {
        Object value = properties.get(key);
        if (value instanceof Collection<?> items) {
            return Optional.of(items.stream().map(String::valueOf).collect(Collectors.joining(",")));
        } else if (value != null) {
            return Optional.of(value.toString());
        }
        return hasMicroProfileConfig ? MicroProfile.textOf(key) : Optional.empty();
    }

    private static final class MicroProfile {
        /** The API may be missing, or be there with no implementation. */
        static boolean isPresent() {
            try {
                ConfigProviderResolver.instance();
                return true;
            } catch (NoClassDefFoundError | IllegalStateException absent) {
                return false;
            }
        }

        static Optional<String> textOf(String key) {
            return ConfigProvider.getConfig().getOptionalValue(key, String.class);
        }
    }
}
