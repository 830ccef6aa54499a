package dev.filterable.webflux;

import dev.filterable.Dialect;
import dev.filterable.ListQuery;
import dev.filterable.ResultPage;
import dev.filterable.contract.Book;
import dev.filterable.contract.Port;
import dev.filterable.contract.Shop;
import dev.filterable.contract.TinyDialect;
import dev.filterable.rest.Envelope;
import dev.filterable.spring.ByKey;
import dev.filterable.spring.ReactiveCreatePermission;
import dev.filterable.spring.ReactiveRequestContextCustomizer;
import dev.filterable.spring.Speaks;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Mono;

/** The application that the web adapters' contract describes. */
@Import({
    ContractApplication.InEachDialect.class,
    ContractApplication.InNamedDialects.class,
    ContractApplication.CatchAll.class
})
class ContractApplication {
    static Server start(Map<String, String> settings, String... more) {
        List<String> all = new ArrayList<>(List.of(more));
        settings.forEach((name, value) -> all.add(name + "=" + value));
        all.add("spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE");
        return Server.start(List.of(ContractApplication.class), all.toArray(String[]::new));
    }

    @Bean
    WebFilter signIn() {
        return (exchange, chain) -> {
            Mono<Principal> user =
                    Mono.justOrEmpty(header(exchange, Shop.USER_HEADER)).map(name -> () -> name);
            return chain.filter(exchange.mutate().principal(user).build());
        };
    }

    @Bean
    ReactiveRequestContextCustomizer byRole() {
        return (context, exchange) -> Mono.just(Shop.customize(context, header(exchange, Shop.ROLE_HEADER)));
    }

    @Bean
    ReactiveCreatePermission editorsCreate() {
        return (exchange, schema) -> Mono.just(Shop.mayCreate(header(exchange, Shop.ROLE_HEADER)));
    }

    private static String header(ServerWebExchange exchange, String name) {
        return exchange.getRequest().getHeaders().getFirst(name);
    }

    @RestController
    @RequestMapping("/{dialect}")
    @Speaks(pathVariable = "dialect")
    static class InEachDialect {
        @GetMapping({"/books", "/books/"})
        ResultPage<Book> books(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @PostMapping("/books")
        void create() {}

        @GetMapping({"/books/{id}", "/books/{id}/"})
        Mono<ResultPage<Book>> book(@ByKey ListQuery<Book> query) {
            return Mono.just(Shop.books(query));
        }

        @GetMapping("/ports")
        ResultPage<Port> ports(ListQuery<Port> query) {
            return Shop.ports(query);
        }

        @GetMapping("/ports/{name}")
        ResultPage<Port> port(@ByKey("name") ListQuery<Port> query) {
            return Shop.ports(query);
        }

        @GetMapping("/summaries")
        Mono<Envelope<Book>> summaries(ListQuery<Book> query) {
            return Mono.just(Shop.summaries(query));
        }

        @GetMapping("/summaries/{id}")
        Envelope<Book> summary(@ByKey ListQuery<Book> query) {
            return Shop.summaries(query);
        }

        @GetMapping("/mapped")
        Mono<ResultPage<Shop.Summary>> mapped(ListQuery<Book> query) {
            return Mono.just(Shop.mapped(query));
        }

        @GetMapping("/mapped/{id}")
        ResultPage<Shop.Summary> mappedRow(@ByKey ListQuery<Book> query) {
            return Shop.mapped(query);
        }

        @GetMapping("/titles")
        Mono<ResponseEntity<Envelope<Book>>> titles(ListQuery<Book> query) {
            return Mono.just(ResponseEntity.status(203).header("X-Shop", "open").body(Shop.titles(query)));
        }

        @GetMapping("/own")
        ResponseEntity<ResultPage<Book>> own(
                ListQuery<Book> query,
                @RequestParam("api-key") Optional<String> key,
                @RequestParam Optional<String> title,
                @RequestParam("order_by") Optional<String> order,
                @RequestParam Optional<String> filter) {
            return ResponseEntity.ok()
                    .header("X-Seen", key.stream().toArray(String[]::new))
                    .body(Shop.books(query));
        }

        @GetMapping("/later")
        CompletableFuture<ResultPage<Book>> later(ListQuery<Book> query) {
            return Shop.later(query);
        }

        @GetMapping("/failing")
        ResultPage<Book> failing(ListQuery<Book> query) {
            return Shop.failing();
        }

        @GetMapping("/failing-wrapped")
        ResultPage<Book> failingWrapped(ListQuery<Book> query) {
            return Shop.failingWrapped();
        }

        @GetMapping("/broken")
        ResultPage<Book> broken(ListQuery<Book> query) {
            return Shop.broken();
        }

        @GetMapping("/caller")
        String caller(ListQuery<Book> query) {
            return Shop.caller(query);
        }
    }

    @RestController
    static class InNamedDialects {
        @GetMapping("/some/{dialect}/books")
        @Speaks(value = Dialect.AWX, named = TinyDialect.NAME, pathVariable = "dialect")
        ResultPage<Book> some(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GetMapping("/by-annotation")
        ResultPage<Book> byAnnotation(@Speaks(Dialect.NAUTOBOT) ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GetMapping("/by-plug-in")
        ResultPage<Book> byPlugIn(@Speaks(named = TinyDialect.NAME) ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GetMapping("/by-setting")
        ResultPage<Book> bySetting(ListQuery<Book> query) {
            return Shop.books(query);
        }

        @GetMapping("/unrelated")
        String unrelated() {
            return "no list";
        }
    }

    @RestControllerAdvice
    static class CatchAll {
        @ExceptionHandler
        ResponseEntity<String> caught(Exception thrown) {
            return ResponseEntity.internalServerError().body("caught " + thrown.getMessage());
        }
    }
}
