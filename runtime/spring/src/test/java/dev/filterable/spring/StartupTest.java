package dev.filterable.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.Limits;
import dev.filterable.ListQuery;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.autoconfigure.FilterableAutoConfiguration;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.boot.SpringBootVersion;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.context.annotation.AnnotatedBeanDefinitionReader;
import org.springframework.core.env.MapPropertySource;
import org.springframework.scheduling.annotation.Async;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

class StartupTest {
    record Plain(long id) {}

    @RestController
    static class NotAnnotated {
        @GetMapping
        void list(@Speaks(Dialect.AWX) ListQuery<Plain> query) {}
    }

    @RestController
    static class NoDialect {
        @GetMapping
        void list(ListQuery<Book> query) {}
    }

    @RestController
    static class TwoDialects {
        @GetMapping
        void list(@Speaks({Dialect.AWX, Dialect.BLUECAT}) ListQuery<Book> query) {}
    }

    @RestController
    static class UnknownName {
        @GetMapping
        void list(@Speaks(named = "odata") ListQuery<Book> query) {}
    }

    @RestController
    static class NoVariable {
        @GetMapping("/{dialekt}/books")
        void list(@Speaks(pathVariable = "dialect") ListQuery<Book> query) {}
    }

    @RestController
    static class NoKeyVariable {
        @GetMapping("/books/{isbn}")
        void list(@ByKey @Speaks(Dialect.AWX) ListQuery<Book> query) {}
    }

    @Filterable
    record Keyless(String text) {}

    @RestController
    static class NoKey {
        @GetMapping("/texts/{id}")
        void list(@ByKey @Speaks(Dialect.AWX) ListQuery<Keyless> query) {}
    }

    @RestController
    static class NoRowType {
        @GetMapping
        void list(@Speaks(Dialect.AWX) ListQuery<?> query) {}
    }

    @RestController
    static class TwoQueries {
        @GetMapping
        void list(ListQuery<Book> books, ListQuery<Shop.Shelf> shelves) {}
    }

    @RestController
    static class ViewWithoutJackson {
        @GetMapping
        @JsonView(Object.class)
        Envelope<Book> list(@Speaks(Dialect.AWX) ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL));
        }
    }

    @RestController
    static class TwoViews {
        @GetMapping
        @JsonView({Object.class, String.class})
        void list(@Speaks(Dialect.AWX) ListQuery<Book> query) {}
    }

    @RestController
    static class AnnotationNamesPlainType {
        @GetMapping
        @ListQueryOf(Plain.class)
        void list() {}
    }

    @RestController
    static class AnnotationAndParameter {
        @GetMapping
        @ListQueryOf(Book.class)
        void list(ListQuery<Book> query) {}
    }

    @RestController
    static class CachedWithoutItsQuery {
        @GetMapping
        @Cacheable("books")
        @ListQueryOf(Book.class)
        void list() {}
    }

    @Async
    @RestController
    static class OffTheRequestsThread {
        @GetMapping
        @ListQueryOf(Book.class)
        void list() {}
    }

    /** No processor sees a class inside a method, so it is as if none had run. */
    private static Class<?> neverProcessed() {
        @Filterable
        record Skipped(long id) {}

        @RestController
        @SuppressWarnings("unused") // Spring finds the method by its annotation.
        class Controller {
            @GetMapping
            void list(@Speaks(Dialect.AWX) ListQuery<Skipped> query) {}
        }
        return Controller.class;
    }

    static Stream<Arguments> faultyControllers() {
        return Stream.of(
                Arguments.of(neverProcessed(), "SkippedFilters was never generated", "<annotationProcessorPaths>"),
                Arguments.of(NotAnnotated.class, "is not @Filterable", "Annotate Plain"),
                Arguments.of(NoDialect.class, "names no dialect", "filterable.dialect"),
                Arguments.of(TwoDialects.class, "several dialects", "pathVariable"),
                Arguments.of(UnknownName.class, "'odata', which was not found", "Add the dialect's jar"),
                Arguments.of(NoVariable.class, "/{dialekt}/books lacks", "Add the variable"),
                Arguments.of(NoKeyVariable.class, "takes its key from {id}", "name another in @ByKey"),
                Arguments.of(NoKey.class, "no single key or UUID on Keyless", "Give the type one key field"),
                Arguments.of(NoRowType.class, "no known type", "ListQuery<Book>"),
                Arguments.of(TwoQueries.class, "more than one ListQuery", "Keep just one"),
                Arguments.of(AnnotationNamesPlainType.class, "is not @Filterable", "Annotate Plain"),
                Arguments.of(AnnotationAndParameter.class, "also has @ListQueryOf", "Remove the annotation"),
                Arguments.of(CachedWithoutItsQuery.class, "the rows of another", "Move @Cacheable"),
                Arguments.of(OffTheRequestsThread.class, "has no request", "Move @Async"),
                Arguments.of(ViewWithoutJackson.class, "not written by Jackson", "withRows"),
                Arguments.of(TwoViews.class, "several classes in @JsonView", "Name one view"));
    }

    private static GenericWebApplicationContext contextOf(Class<?> controller, Map<String, Object> settings) {
        GenericWebApplicationContext context = new GenericWebApplicationContext();
        context.getEnvironment().getPropertySources().addFirst(new MapPropertySource("test", settings));
        new AnnotatedBeanDefinitionReader(context)
                .register(FilterableAutoConfiguration.class, RequestMappingHandlerMapping.class);
        context.registerBean(controller);
        return context;
    }

    private static void start(Class<?> controller, Map<String, Object> settings) {
        try (GenericWebApplicationContext context = contextOf(controller, settings)) {
            context.refresh();
        }
    }

    @ParameterizedTest
    @MethodSource("faultyControllers")
    void aFaultyEndpointFailsWithItsFix(Class<?> controller, String fault, String fix) {
        assertThatThrownBy(() -> start(controller, Map.of()))
                .hasMessageContainingAll(controller.getName() + "#list", fault, fix);
    }

    @ParameterizedTest
    @CsvSource({
        "filterable.max-page-size,0,filterable.max-page-size must be at least 1",
        "filterable.limits.nesting,500,from 0 to 200",
        "filterable.max-depth,11,from 0 to 10",
        "filterable.dialect,odata,filterable.dialect"
    })
    void aBadSettingFails(String name, String value, String message) {
        assertThatThrownBy(() -> start(Shop.AllDialects.class, Map.of(name, value)))
                .hasStackTraceContaining(message);
    }

    @Test
    void aCustomizerForWebFluxFailsSinceItWouldHideNothing() {
        try (GenericWebApplicationContext context = contextOf(Shop.AllDialects.class, Map.of())) {
            // Lazy, because this class path has no Reactor to make one with.
            context.registerBean(
                    "guests", ReactiveRequestContextCustomizer.class, () -> null, bean -> bean.setLazyInit(true));
            assertThatThrownBy(context::refresh).hasStackTraceContaining("Make it a RequestContextCustomizer");
        }
    }

    @Test
    void everySettingIsDescribedForIdesWithItsTrueDefault() throws IOException {
        Map<String, JsonNode> settings = new HashMap<>();
        for (URL file : Collections.list(
                getClass().getClassLoader().getResources("META-INF/spring-configuration-metadata.json"))) {
            try (InputStream json = file.openStream()) {
                new ObjectMapper()
                        .readTree(json)
                        .path("properties")
                        .forEach(setting -> settings.put(setting.get("name").asText(), setting));
            }
        }
        settings.keySet().removeIf(name -> !name.startsWith("filterable."));

        assertThat(settings).containsKeys("filterable.dialect", "filterable.strict", "filterable.max-page-size");
        assertThat(settings.values()).allMatch(setting -> setting.hasNonNull("description"));
        for (Limits.Limit limit : Limits.Limit.values()) {
            String name =
                    "filterable.limits." + limit.name().toLowerCase(Locale.ROOT).replace('_', '-');
            assertThat(settings.get(name).get("defaultValue").asInt())
                    .as(name)
                    .isEqualTo(Limits.defaults().get(limit));
        }
    }

    @Test
    void theTestsRunOnTheSpringBootThatTheBuildNames() {
        String expected = System.getProperty("expected.boot");
        assumeTrue(expected != null, "Only Maven names a version.");
        assertThat(SpringBootVersion.getVersion()).isEqualTo(expected);
    }
}
