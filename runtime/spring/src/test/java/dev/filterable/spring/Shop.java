package dev.filterable.spring;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.CrossOrigin;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;

/** The parts that the tests' applications are put together from. */
final class Shop {
    private Shop() {}

    @Filterable
    record Shelf(long id, String label) {}

    record Summary(long id, String shortTitle, Integer pageCount) {
        static Summary of(Book book) {
            return new Summary(book.id(), book.title(), book.pageCount());
        }
    }

    @RestController
    @Speaks(pathVariable = "dialect")
    static class AllDialects {
        @CrossOrigin("https://front.test")
        @GetMapping({"/{dialect}/books", "/{dialect}/books/"})
        ResultPage<Book> books(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @PostMapping("/{dialect}/books")
        void create() {}

        @GetMapping("/{dialect}/own")
        ResponseEntity<ResultPage<Book>> own(
                ListQuery<Book> query,
                @RequestParam(name = "api-key", defaultValue = "none") String key,
                @RequestParam(required = false) String title,
                @RequestParam(required = false) String filter,
                @RequestParam(name = "order_by", required = false) String order,
                String tenant) {
            return ResponseEntity.ok().header("Seen", key + " " + tenant).body(InMemory.list(query, Book.ALL));
        }

        @GetMapping("/{dialect}/failing")
        ResultPage<Book> failing(ListQuery<Book> query) {
            Problem problem = new Problem(Problem.Code.TOO_EXPENSIVE, "", "The filter took too long.");
            throw new IllegalStateException(new InvalidFilterException(null, List.of(problem)));
        }

        @GetMapping("/{dialect}/later")
        CompletableFuture<ResultPage<Book>> later(ListQuery<Book> query) {
            return CompletableFuture.supplyAsync(() -> InMemory.list(query, Book.ALL));
        }
    }

    @RestController
    @Speaks(Dialect.AWX)
    static class OneDialect {
        @GetMapping("/by-class")
        ResultPage<Book> byClass(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @Speaks(Dialect.NAUTOBOT)
        @GetMapping("/by-method")
        ResultPage<Book> byMethod(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @Speaks(Dialect.NAUTOBOT)
        @GetMapping("/by-parameter")
        ResultPage<Book> byParameter(@Speaks(Dialect.BLUECAT) ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }

        @GetMapping("/summaries")
        Envelope<Book> summaries(ListQuery<Book> query) {
            return Envelope.of(InMemory.list(query, Book.ALL)).withRows(Summary::of);
        }

        @GetMapping("/titles")
        ResponseEntity<?> titles(ListQuery<Book> query) {
            return ResponseEntity.status(206)
                    .body(Envelope.of(InMemory.list(query, Book.ALL)).withRows(Book::title));
        }

        @GetMapping("/bare")
        List<Summary> bare(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL).rows().stream()
                    .map(Summary::of)
                    .toList();
        }

        @GetMapping(path = "/by-view", params = "view=short")
        ResultPage<Book> byView(ListQuery<Book> query) {
            return InMemory.list(query, Book.ALL);
        }
    }

    abstract static class Collection<T> {
        abstract List<T> rows();

        @GetMapping
        ResultPage<T> list(ListQuery<T> query) {
            return InMemory.list(query, rows());
        }
    }

    @RestController
    @RequestMapping("/books")
    static class Books extends Collection<Book> {
        @Override
        List<Book> rows() {
            return Book.ALL;
        }
    }

    @RestController
    @RequestMapping("/shelves")
    static class Shelves extends Collection<Shelf> {
        @Override
        List<Shelf> rows() {
            return List.of(new Shelf(7, "top"), new Shelf(8, "bottom"));
        }
    }

    @RestController
    static class Unrelated {
        @GetMapping("/summary")
        Summary summary(@RequestParam(defaultValue = "none") String title) {
            return new Summary(1, title, null);
        }

        @GetMapping("/broken")
        void broken() {
            throw new IllegalStateException("broken");
        }

        @PostMapping("/post-only")
        void postOnly() {}
    }

    @RestControllerAdvice
    static class CatchAll {
        @ExceptionHandler(Exception.class)
        ResponseEntity<String> any(Exception thrown) {
            return ResponseEntity.internalServerError().body("caught " + thrown.getMessage());
        }
    }

    /** Does what logging, locale and security filters do. */
    static class ReadsParameters implements jakarta.servlet.Filter {
        @Override
        public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
                throws IOException, ServletException {
            request.setAttribute("language", request.getParameter("lang"));
            chain.doFilter(request, response);
        }
    }
}
