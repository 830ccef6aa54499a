package dev.filterable.contract;

import dev.filterable.Access;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.KeyLookup;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.ResultPage;
import dev.filterable.rest.Envelope;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The data and the logic of the application under test. An adapter's routes each call one of these methods. */
@SuppressWarnings("DoNotCallSuggester") // Some routes exist in order to fail.
public final class Shop {
    /** The header whose value the application turns into the request's principal. */
    public static final String USER_HEADER = "X-User";

    /** The header that the application passes to {@link #customize} and {@link #mayCreate}. */
    public static final String ROLE_HEADER = "X-Role";

    /** The settings of the application that {@link WebContract} tests. */
    public static final Map<String, String> SETTINGS = Map.of("filterable.dialect", "concrete");

    /** The settings of the application that {@link SettingsContract} tests. */
    public static final Map<String, String> OTHER_SETTINGS = Map.of(
            "filterable.dialect", TinyDialect.NAME,
            "filterable.strict", "false",
            "filterable.default-page-size", "2",
            "filterable.max-page-size", "3",
            "filterable.max-depth", "1",
            "filterable.own-parameters", "lang,theme",
            "filterable.errors", "problem-details",
            "filterable.answer-options", "false",
            "filterable.limits.predicates", "2",
            "filterable.limits.query-length", "100");

    static final Problem TOO_SLOW = new Problem(Problem.Code.TOO_EXPENSIVE, "", "The filter took too long.");

    static final List<Port> PORTS = Stream.of(
                    "eth0/1", "a b+c", "v1.json", ".", "..", "", "Élan 😀", "50%", "a;b", "a\\b", "~2F", "?#", "a\nb")
            .map(Port::new)
            .toList();

    private static final Author HERBERT = new Author(7, "herbert");
    private static final Author SAGAN = new Author(8, "sagan");

    private static final List<Book> BOOKS = List.of(
            new Book(1, "Dune", 412, HERBERT, Book.Genre.FICTION, "Acme"),
            new Book(2, "Dune Messiah", 256, HERBERT, Book.Genre.FICTION, "Acme"),
            new Book(3, "100% Cosmos", null, SAGAN, Book.Genre.SCIENCE, "Acme"),
            new Book(4, "Élan", 90, null, Book.Genre.SCIENCE, "Acme"),
            new Book(5, "C++; a=b&c", 120, null, Book.Genre.SCIENCE, "Acme"));

    private static final KeyLookup KEYS =
            InMemory.keys(schema -> schema.rowType() == Author.class ? List.of(HERBERT, SAGAN) : BOOKS);

    private static final Access GUESTS = Access.all().without(BookFilters.PAGE_COUNT);

    /** The application's own rendering of a book. */
    public record Summary(long id, String shortTitle) {}

    private Shop() {}

    public static ResultPage<Book> books(ListQuery<Book> query) {
        return InMemory.list(query, BOOKS);
    }

    public static ResultPage<Port> ports(ListQuery<Port> query) {
        return InMemory.list(query, PORTS);
    }

    public static Envelope<Book> summaries(ListQuery<Book> query) {
        return Envelope.of(books(query)).withRows(book -> new Summary(book.id(), book.title()));
    }

    public static ResultPage<Summary> mapped(ListQuery<Book> query) {
        return books(query).map(book -> new Summary(book.id(), book.title()));
    }

    public static Envelope<Book> titles(ListQuery<Book> query) {
        return Envelope.of(books(query)).withRows(Book::title);
    }

    /**
     * Lists on another thread, so that what the back end throws arrives in a {@code CompletionException}. It waits a
     * moment, because a framework may treat a future that is already complete as a plain result.
     */
    public static CompletableFuture<ResultPage<Book>> later(ListQuery<Book> query) {
        return CompletableFuture.supplyAsync(
                () -> books(query), CompletableFuture.delayedExecutor(30, TimeUnit.MILLISECONDS));
    }

    /** Refuses as a back end does that does not know the request's dialect. */
    public static ResultPage<Book> failing() {
        throw new InvalidFilterException(null, List.of(TOO_SLOW));
    }

    /** Refuses from behind a data access layer that wraps exceptions. */
    public static ResultPage<Book> failingWrapped() {
        throw new IllegalStateException(new InvalidFilterException(null, List.of(TOO_SLOW)));
    }

    /** Fails for a reason that is not the caller's. */
    public static ResultPage<Book> broken() {
        throw new IllegalStateException("broken");
    }

    public static String caller(ListQuery<Book> query) {
        return "caller " + Objects.requireNonNull(query.source()).context().caller();
    }

    /** Adds the lookup of keys for everyone, and hides the page count from guests. */
    public static RequestContext customize(RequestContext context, @Nullable String role) {
        RequestContext withKeys = context.withKeys(KEYS);
        return "guest".equals(role) ? withKeys.withAccess(GUESTS) : withKeys;
    }

    public static boolean mayCreate(@Nullable String role) {
        return "editor".equals(role);
    }
}
