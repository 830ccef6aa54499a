package dev.filterable.processor;

import static com.google.testing.compile.Compiler.javac;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.junit.jupiter.api.Test;

/** The processor runs here as Gradle runs it: in a wrapped environment whose {@link Filer} watches each file. */
class BuildToolsTest {
    private interface Watcher {
        void created(String name, List<String> origins) throws IOException;
    }

    /** Gradle's wrapper is a class that holds javac's environment in a private field. */
    private record Delegating(ProcessingEnvironment delegate) implements ProcessingEnvironment {
        @Override
        public Map<String, String> getOptions() {
            return delegate.getOptions();
        }

        @Override
        public Messager getMessager() {
            return delegate.getMessager();
        }

        @Override
        public Filer getFiler() {
            return delegate.getFiler();
        }

        @Override
        public Elements getElementUtils() {
            return delegate.getElementUtils();
        }

        @Override
        public Types getTypeUtils() {
            return delegate.getTypeUtils();
        }

        @Override
        public SourceVersion getSourceVersion() {
            return delegate.getSourceVersion();
        }

        @Override
        public Locale getLocale() {
            return delegate.getLocale();
        }
    }

    private static final String HOST =
            """
            package net;

            @dev.filterable.Filterable(dialects = dev.filterable.Dialect.AWX)
            record Host(long id, Rack rack, State state) {
                enum State {
                    UP;

                    @com.fasterxml.jackson.annotation.JsonValue
                    String label() {
                        return "up";
                    }
                }
            }
            """;
    private static final String RACK =
            """
            package net;

            @dev.filterable.Filterable(dialects = dev.filterable.Dialect.BLUECAT)
            record Rack(long id, java.util.List<Host> hosts, String label) {
                public String label() {
                    return label.substring(0, 2);
                }
            }
            """;

    private final List<Boolean> claims = new ArrayList<>();

    @Test
    void itIsDeclaredIsolating() throws IOException {
        try (InputStream declaration =
                FilterableProcessor.class.getResourceAsStream("/META-INF/gradle/incremental.annotation.processors")) {
            assertThat(new String(declaration.readAllBytes(), UTF_8).strip())
                    .isEqualTo(FilterableProcessor.class.getName() + ",isolating");
        }
    }

    @Test
    void eachFileHasItsOwnTypeAsItsOnlyOrigin() {
        Map<String, List<String>> origins = new TreeMap<>();

        Compilation compilation = compile(origins::put);

        assertThat(compilation.errors()).isEmpty();
        assertThat(origins)
                .isEqualTo(Map.of(
                        "net.HostFilters", List.of("net.Host"),
                        "net.RackFilters", List.of("net.Rack"),
                        "META-INF/filterable/openapi/awx/net.Host.json", List.of("net.Host"),
                        "META-INF/filterable/openapi/bluecat/net.Rack.json", List.of("net.Rack")));
    }

    @Test
    void itClaimsNoAnnotationAndCausesOneFurtherRound() {
        compile((name, origins) -> {});

        // The sources, the generated classes, and the empty round that ends every compilation.
        assertThat(claims).containsExactly(false, false, false);
    }

    @Test
    void itSeesAMaskingGetterThroughAProxy() {
        assertThat(compile((name, origins) -> {}).notes()).singleElement().satisfies(note -> assertThat(
                        note.getMessage(Locale.ROOT))
                .startsWith("[FilterableMasked] Rack.label"));
    }

    @Test
    void itSeesAMaskingGetterThroughADelegatingClass() {
        assertThat(compileIn(Delegating::new).notes()).hasSize(1);
    }

    @Test
    void aWrapperThatHidesTheCompilerCostsOnlyThatNote() {
        Compilation compilation = compileIn(real -> {
            Supplier<ProcessingEnvironment> hidden = () -> real;
            return proxy(
                    ProcessingEnvironment.class, (self, method, arguments) -> method.invoke(hidden.get(), arguments));
        });

        assertThat(compilation.diagnostics()).isEmpty();
        assertThat(compilation.generatedSourceFiles()).hasSize(2);
    }

    @Test
    void aFailureIsAnErrorOnTheTypeConcerned() {
        Compilation compilation = compile((name, origins) -> {
            if (name.equals("net.HostFilters")) {
                throw new IOException("No space left");
            }
            throw new IllegalStateException("A bug");
        });

        assertThat(compilation.errors())
                .map(error -> error.getSource().getName() + " " + error.getMessage(Locale.ROOT))
                .satisfiesExactly(
                        host -> assertThat(host).contains("Host.java [FilterableCannotWrite]", "No space left"),
                        rack -> assertThat(rack).contains("Rack.java [FilterableCrash]", "A bug"));
    }

    private Compilation compile(Watcher watcher) {
        return compileIn(real -> watched(real, watcher));
    }

    private Compilation compileIn(UnaryOperator<ProcessingEnvironment> wrapper) {
        Processor real = new FilterableProcessor();
        Processor wrapped = proxy(Processor.class, (self, method, arguments) -> {
            if (method.getName().equals("init")) {
                arguments[0] = wrapper.apply((ProcessingEnvironment) arguments[0]);
            }
            Object result = method.invoke(real, arguments);
            if (method.getName().equals("process")) {
                claims.add((Boolean) result);
            }
            return result;
        });
        return javac().withProcessors(wrapped)
                .compile(
                        JavaFileObjects.forSourceString("net.Host", HOST),
                        JavaFileObjects.forSourceString("net.Rack", RACK));
    }

    private static ProcessingEnvironment watched(ProcessingEnvironment real, Watcher watcher) {
        Filer filer = proxy(Filer.class, (self, method, arguments) -> {
            Element[] origins = (Element[]) arguments[arguments.length - 1];
            watcher.created(
                    arguments[arguments.length - 2].toString(),
                    Arrays.stream(origins).map(Object::toString).toList());
            return method.invoke(real.getFiler(), arguments);
        });
        return proxy(
                ProcessingEnvironment.class,
                (self, method, arguments) ->
                        method.getName().equals("getFiler") ? filer : method.invoke(real, arguments));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(BuildToolsTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }
}
