package dev.filterable.spring.internal.aot;

import dev.filterable.QueryDialect;
import dev.filterable.spring.internal.json.Jackson3Pages;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Registers what the library and its dependencies find by name, whatever the application lists. */
final class LibraryHints implements RuntimeHintsRegistrar {
    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        // The address parser words its errors from this bundle.
        hints.resources().registerResourceBundle("inet.ipaddr.IPAddressResources");
        hints.resources().registerPattern("META-INF/services/" + QueryDialect.class.getName());
        ServiceLoader.load(QueryDialect.class, loader).stream().forEach(plugIn -> hints.reflection()
                .registerType(plugIn.type(), MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS));
        hints.reflection()
                .registerTypeIfPresent(
                        loader, "dev.filterable.jpa.internal.sql.H2Functions", MemberCategory.INVOKE_PUBLIC_METHODS)
                .registerTypeIfPresent(
                        loader,
                        "org.springframework.http.converter.AbstractJacksonHttpMessageConverter",
                        converter -> converter.withField(Jackson3Pages.MAPPER_FIELD));
    }
}
