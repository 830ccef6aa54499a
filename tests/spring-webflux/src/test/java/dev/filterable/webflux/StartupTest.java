package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.BookFilters;
import dev.filterable.contract.Shop;
import dev.filterable.spring.ListQueryOf;
import dev.filterable.spring.Speaks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.MethodParameter;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

class StartupTest {
    @RestController
    static class UnknownDialect {
        @GetMapping("/books")
        void list(@Speaks(named = "tinny") ListQuery<Book> query) {}
    }

    @RestController
    static class StreamOfPages {
        @GetMapping("/books")
        Flux<ResultPage<Book>> list(@Speaks(Dialect.AWX) ListQuery<Book> query) {
            return Flux.just(Shop.books(query));
        }
    }

    @RestController
    @EnableReactiveMethodSecurity
    static class SecuredWithoutMono {
        @GetMapping("/books")
        @PreAuthorize("hasRole('ADMIN')")
        ResultPage<Book> list(@Speaks(Dialect.AWX) ListQuery<Book> query) {
            return Shop.books(query);
        }
    }

    @RestController
    static class NoExchange {
        @GetMapping("/books")
        @Speaks(Dialect.AWX)
        @ListQueryOf(Book.class)
        void list() {}
    }

    static Stream<Arguments> faultyControllers() {
        return Stream.of(
                Arguments.of(UnknownDialect.class, "'tinny', which was not found", "Did you mean"),
                Arguments.of(NoExchange.class, "no ServerWebExchange", "Add that parameter"),
                Arguments.of(StreamOfPages.class, "a stream of pages", "Return a Mono"),
                Arguments.of(SecuredWithoutMono.class, "has method security", "Wrap its result in a Mono"));
    }

    @ParameterizedTest
    @MethodSource("faultyControllers")
    void aFaultyEndpointFailsWithItsFix(Class<?> controller, String fault, String fix) {
        assertThatThrownBy(() -> Server.start(List.of(controller)))
                .hasMessageContainingAll(controller.getName() + "#list", fault, fix);
    }

    /** An application that was written for release 0.1.0, which left WebFlux to it. */
    @RestController
    static class WiredByHand implements WebFluxConfigurer, HandlerMethodArgumentResolver {
        @GetMapping("/books")
        String list(ListQuery<Book> query) {
            return query.origin().dialect() + " " + query.paging().limit();
        }

        @Override
        public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
            resolvers.addCustomResolver(this);
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter.getParameterType() == ListQuery.class;
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
            return Mono.<Object>fromCallable(() -> BookFilters.parse(
                            Dialect.NAUTOBOT, exchange.getRequest().getURI().getRawQuery()))
                    .subscribeOn(Schedulers.boundedElastic());
        }
    }

    @Test
    void aMethodWithTheApplicationsOwnResolverNeedsNoDialect() {
        try (Server server = Server.start(List.of(WiredByHand.class))) {
            assertThat(server.get("/books?limit=3").body()).isEqualTo("NAUTOBOT 3");
        }
    }
}
