package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.contract.Answer;
import dev.filterable.contract.Client;
import java.net.URI;
import java.util.List;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;

/** A real application on Netty and a loopback port. Closing it fails if anything blocked an event loop meanwhile. */
record Server(ConfigurableApplicationContext context) implements AutoCloseable {
    /** As Boot 3 and Boot 4 name it. Only the tests of JPA want a database. */
    private static final String DATA_SOURCE_CONFIGURATIONS =
            "org.springframework.boot.autoconfigure.jdbc.DataSourceAutoConfiguration,"
                    + "org.springframework.boot.jdbc.autoconfigure.DataSourceAutoConfiguration";

    /** Boot 3 would otherwise guard every path as soon as Spring Security is on the class path. */
    @EnableAutoConfiguration(
            excludeName = {
                "org.springframework.boot.autoconfigure.security.reactive.ReactiveSecurityAutoConfiguration",
                "org.springframework.boot.autoconfigure.security.reactive.ReactiveUserDetailsServiceAutoConfiguration"
            })
    static class Application {}

    static Server start(List<Class<?>> beans, String... settings) {
        BlockingCalls.watch();
        return new Server(new SpringApplicationBuilder(Application.class)
                .sources(beans.toArray(Class<?>[]::new))
                .properties("server.address=127.0.0.1", "server.port=0", "server.shutdown=immediate")
                .properties("spring.main.banner-mode=off", "logging.level.root=off", "springdoc.api-docs.enabled=false")
                .properties("spring.reactor.netty.shutdown-quiet-period=0s")
                .properties("spring.autoconfigure.exclude=" + DATA_SOURCE_CONFIGURATIONS)
                .properties(settings)
                .run());
    }

    String url() {
        return "http://127.0.0.1:" + context.getEnvironment().getRequiredProperty("local.server.port");
    }

    Answer get(String target, String... headers) {
        return send("GET", target, headers);
    }

    Answer send(String method, String target, String... headers) {
        return new Client(URI.create(url())).send(method, target, headers);
    }

    @Override
    public void close() {
        List<Throwable> blocked = BlockingCalls.take();
        context.close();
        assertThat(blocked).as("blocking calls on an event loop").isEmpty();
    }
}
