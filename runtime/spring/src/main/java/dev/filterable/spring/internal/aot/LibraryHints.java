package dev.filterable.spring.internal.aot;

import dev.filterable.QueryDialect;
import dev.filterable.spring.internal.json.GsonPages;
import dev.filterable.spring.internal.json.Jackson3Pages;
import dev.filterable.spring.internal.webflux.AdapterInternals;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.springframework.aot.hint.MemberCategory;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.aot.hint.RuntimeHintsRegistrar;

/** Registers what the library and its dependencies find by name, whatever the application lists. */
final class LibraryHints implements RuntimeHintsRegistrar {
    private static final String WEBFLUX = "web.reactive.result.method.annotation.";

    @Override
    public void registerHints(RuntimeHints hints, @Nullable ClassLoader loader) {
        // The address parser words its errors from this bundle.
        hints.resources().registerResourceBundle("inet.ipaddr.IPAddressResources");
        hints.resources().registerPattern("META-INF/services/" + QueryDialect.class.getName());
        ServiceLoader.load(QueryDialect.class, loader).stream().forEach(plugIn -> hints.reflection()
                .registerType(plugIn.type(), MemberCategory.INVOKE_PUBLIC_CONSTRUCTORS));
        hints.reflection()
                .registerTypeIfPresent(
                        loader, "dev.filterable.jpa.internal.sql.H2Functions", MemberCategory.INVOKE_PUBLIC_METHODS);
        registerFields(hints, loader, "http.converter.AbstractJacksonHttpMessageConverter", Jackson3Pages.MAPPER_FIELD);
        registerFields(hints, loader, "http.codec.JacksonCodecSupport", Jackson3Pages.MAPPER_FIELD);
        registerFields(hints, loader, "http.codec.json.GsonEncoder", GsonPages.GSON_FIELD);
        registerFields(hints, loader, WEBFLUX + "RequestMappingHandlerAdapter", AdapterInternals.METHOD_RESOLVER);
        registerFields(
                hints,
                loader,
                WEBFLUX + "ControllerMethodResolver",
                AdapterInternals.EXCEPTION_HANDLERS,
                AdapterInternals.ARGUMENT_RESOLVERS);
    }

    private static void registerFields(
            RuntimeHints hints, @Nullable ClassLoader loader, String springClass, String... fields) {
        hints.reflection().registerTypeIfPresent(loader, "org.springframework." + springClass, type -> List.of(fields)
                .forEach(type::withField));
    }
}
