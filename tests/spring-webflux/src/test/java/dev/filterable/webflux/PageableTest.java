package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.contract.Answer;
import dev.filterable.contract.Book;
import dev.filterable.contract.Client;
import dev.filterable.spring.PagedList;
import dev.filterable.spring.Pages;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.Speaks;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Pageable;
import org.springframework.data.web.PagedModel;
import org.springframework.data.web.ReactivePageableHandlerMethodArgumentResolver;
import org.springframework.data.web.SortDefault;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.userdetails.ReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import reactor.core.publisher.Mono;

/** An application that registers Spring Data's resolver itself, as it must in WebFlux. */
class PageableTest {
    private static final List<Book> BOOKS = IntStream.rangeClosed(1, 9)
            .mapToObj(id -> new Book(id, "Book " + id, 100 - id, null, Book.Genre.FICTION, "supplier"))
            .toList();
    private static final AtomicInteger CUSTOMIZER_CALLS = new AtomicInteger();
    private static final String ADMIN = basic("admin");

    private static Server server;

    @RestController
    @Speaks(Dialect.BLUECAT)
    static class Books {
        @GetMapping("/old")
        String old(Pageable pageable) {
            return pageable.toString();
        }

        @GetMapping("/pageable")
        String pageable(@SortDefault("title") Pageable pageable, ListQuery<Book> query) {
            return pageable.toString();
        }

        @GetMapping("/guarded")
        @PreAuthorize("hasRole('ADMIN')")
        Mono<String> guarded(ListQuery<Book> query, Pageable pageable) {
            return Mono.just(pageable.toString());
        }

        @GetMapping("/page")
        Mono<PagedModel<Long>> page(ListQuery<Book> query, Pageable pageable) {
            return Mono.just(
                    new PagedModel<>(Pages.of(InMemory.list(query, BOOKS)).map(Book::id)));
        }

        @GetMapping("/list")
        Mono<ResponseEntity<List<Long>>> list(ListQuery<Book> query) {
            return Mono.just(
                    ResponseEntity.ok(PagedList.of(InMemory.list(query, BOOKS).map(Book::id))));
        }

        @GetMapping("/bare-list")
        PagedList<Long> bareList(ListQuery<Book> query) {
            return PagedList.of(InMemory.list(query, BOOKS).map(Book::id));
        }
    }

    @EnableWebFluxSecurity
    @EnableReactiveMethodSecurity
    static class Setup implements WebFluxConfigurer {
        @Override
        public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
            resolvers.addCustomResolver(new ReactivePageableHandlerMethodArgumentResolver());
        }

        @Bean
        SecurityWebFilterChain everyPathIsOpen(ServerHttpSecurity http) {
            return http.authorizeExchange(paths -> paths.anyExchange().permitAll())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        ReactiveUserDetailsService users() {
            return name -> Mono.just(User.withUsername(name)
                    .password("{noop}" + name)
                    .roles(name.toUpperCase(Locale.ROOT))
                    .build());
        }

        @Bean
        ReactiveRequestContextCustomizer smallPages() {
            return (context, exchange) -> {
                CUSTOMIZER_CALLS.incrementAndGet();
                return Mono.just(context.withSettings(context.settings().withDefaultPageSize(2)));
            };
        }
    }

    private static String basic(String user) {
        return "Authorization: Basic " + HttpHeaders.encodeBasicAuth(user, user, StandardCharsets.UTF_8);
    }

    @BeforeAll
    static void start() {
        server = Server.start(List.of(Books.class, Setup.class), "spring.data.web.pageable.max-page-size=4");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void thePageableComesFromTheQueryWhichIsParsedOnce() {
        CUSTOMIZER_CALLS.set(0);
        assertThat(server.get("/pageable?page=3&size=50").body())
                .isEqualTo("Page request [number: 3, size 4, sort: title: ASC,id: ASC]");
        assertThat(CUSTOMIZER_CALLS).hasValue(1);
        assertThat(server.get("/pageable?sort=supplier").status()).isEqualTo(400);
    }

    @Test
    void otherMethodsKeepSpringDatasResolver() {
        assertThat(server.get("/old?size=50&sort=supplier").body())
                .isEqualTo("Page request [number: 0, size 50, sort: supplier: ASC]");
    }

    @Test
    void methodSecurityComesFirst() {
        assertThat(server.get("/guarded?sort=nope", basic("guest")).status()).isEqualTo(403);
        assertThat(server.get("/guarded?sort=nope", ADMIN).body()).contains("pageCount");
        assertThat(server.get("/guarded?sort=pageCount,desc", ADMIN).body())
                .isEqualTo("Page request [number: 0, size 2, sort: pageCount: DESC,id: ASC]");
    }

    @Test
    void aPageHasItsTotalInADialectThatGivesNoneUnasked() {
        JsonNode page =
                server.get("/page?page=1&sort=pageCount&filter=id:gt(2)").json();
        assertThat(page.get("content")).hasToString("[7,6]");
        assertThat(page.at("/page/totalElements").asInt()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/list", "/bare-list"})
    void aPagedListHasItsHeaders(String path) {
        Answer answer = server.get(path + "?limit=5");
        assertThat(answer.body()).isEqualTo("[1,2,3,4,5]");
        assertThat(answer.headers()).containsEntry("X-Total-Count", "9");
        assertThat(answer.headers().get("Link"))
                .startsWith("<http://" + Client.HOST + path + "?offset=5&limit=5>; rel=\"next\",");
    }
}
