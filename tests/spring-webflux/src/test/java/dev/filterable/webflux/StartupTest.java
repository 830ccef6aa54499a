package dev.filterable.webflux;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.Shop;
import dev.filterable.spring.Speaks;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;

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

    static Stream<Arguments> faultyControllers() {
        return Stream.of(
                Arguments.of(UnknownDialect.class, "'tinny', which was not found", "Did you mean"),
                Arguments.of(StreamOfPages.class, "a stream of pages", "Return a Mono"),
                Arguments.of(SecuredWithoutMono.class, "has method security", "Wrap its result in a Mono"));
    }

    @ParameterizedTest
    @MethodSource("faultyControllers")
    void aFaultyEndpointFailsWithItsFix(Class<?> controller, String fault, String fix) {
        assertThatThrownBy(() -> Server.start(List.of(controller)))
                .hasMessageContainingAll(controller.getName() + "#list", fault, fix);
    }
}
