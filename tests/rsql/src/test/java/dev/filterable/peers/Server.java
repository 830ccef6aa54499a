package dev.filterable.peers;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.EntityManager;
import jakarta.persistence.EntityManagerFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.jdbc.core.JdbcTemplate;

/** One Spring Boot application with both libraries, on one H2 database. All tests share it, and it ends with the JVM. */
final class Server {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final ApplicationContext CONTEXT = SpringApplication.run(
            Application.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.max-http-request-header-size=256KB",
            // rsql-jpa leaves the place of nulls to the database. This is where PostgreSQL puts them.
            "--spring.datasource.url=jdbc:h2:mem:peers;DEFAULT_NULL_ORDERING=HIGH;QUERY_CACHE_SIZE=0",
            "--spring.jpa.hibernate.ddl-auto=create",
            "--spring.main.banner-mode=off",
            "--logging.level.root=OFF",
            "--logging.level.org.springframework.boot=ERROR");
    private static final String BASE =
            "http://127.0.0.1:" + CONTEXT.getEnvironment().getProperty("local.server.port");

    @SpringBootApplication(proxyBeanMethods = false)
    static class Application {
        @Bean
        Fleet fleet(EntityManagerFactory factory) {
            try (EntityManager entityManager = factory.createEntityManager()) {
                entityManager.getTransaction().begin();
                new Fleet().entities().forEach(entityManager::persist);
                entityManager.getTransaction().commit();
            }
            // An equal fleet that Hibernate has not touched.
            return new Fleet();
        }
    }

    /** What is compared: the status and, of a list, the ids of the rows in order and the whole {@code page} object. */
    record Answer(int status, List<Long> ids, JsonNode page) {
        long total() {
            return page.required("totalElements").asLong();
        }
    }

    private Server() {}

    static String filter(String expression) {
        return "filter=" + URLEncoder.encode(expression, StandardCharsets.UTF_8);
    }

    static void execute(String sql) {
        CONTEXT.getBean(JdbcTemplate.class).execute(sql);
    }

    static Answer peer(String query) {
        return get("/peer?" + query);
    }

    /** Returns our answer, which must be the same from both back ends. */
    static Answer ours(String query) {
        Answer inMemory = get("/memory?" + query);
        assertThat(get("/jpa?" + query)).as("JPA against memory on %s", query).isEqualTo(inMemory);
        return inMemory;
    }

    static Answer get(String target) {
        try {
            HttpResponse<String> response = CLIENT.send(
                    HttpRequest.newBuilder(URI.create(BASE + target)).build(), HttpResponse.BodyHandlers.ofString());
            JsonNode body = JSON.readTree(response.body());
            List<Long> ids = new ArrayList<>();
            body.path("content").forEach(row -> ids.add(row.required("id").asLong()));
            return new Answer(response.statusCode(), ids, body.path("page"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interrupted);
        }
    }
}
