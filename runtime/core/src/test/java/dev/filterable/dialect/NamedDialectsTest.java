package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.QueryDialect;
import dev.filterable.rest.Dialects;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedDialectsTest {
    public static class Plain implements QueryDialect {
        @Override
        public String id() {
            return "plain";
        }

        @Override
        public void parse(DialectRequest request) {}
    }

    public static final class Twin extends Plain {}

    public static final class Impostor extends Plain {
        @Override
        public String id() {
            return "awx";
        }
    }

    public static final class Escaping extends Plain {
        @Override
        public String id() {
            return "../up";
        }
    }

    @TempDir
    Path jar;

    private QueryDialect named(String name, Class<?>... registered) throws IOException {
        Path services = Files.createDirectories(jar.resolve("META-INF/services"));
        Files.write(
                services.resolve(QueryDialect.class.getName()),
                Stream.of(registered).map(Class::getName).toList());
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, getClass().getClassLoader())) {
            return Dialects.named(name, loader);
        }
    }

    @Test
    void aRegisteredDialectIsFoundAndCannotReplaceABuiltInOne() throws IOException {
        assertThat(named("plain", Plain.class, Impostor.class)).isInstanceOf(Plain.class);
        assertThat(named("awx", Plain.class, Impostor.class)).isSameAs(Dialect.AWX);
    }

    @Test
    void aNameThatIsUnknownOrAmbiguousOrUnsafeIsRefused() {
        assertThatThrownBy(() -> named("plian", Plain.class))
                .hasMessageContaining("Did you mean 'plain'?")
                .hasMessageContaining("META-INF/services");
        assertThatThrownBy(() -> named("plain", Plain.class, Twin.class))
                .hasMessageContaining("More than one")
                .hasMessageContaining("Twin");
        assertThatThrownBy(() -> named("../up", Escaping.class)).hasMessageContaining("lower-case letter");
    }
}
