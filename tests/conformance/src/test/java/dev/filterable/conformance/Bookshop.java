package dev.filterable.conformance;

import dev.filterable.Filterable;
import dev.filterable.InMemory;
import dev.filterable.InvalidFilterException;
import dev.filterable.Lookup;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.annotation.FilterField;
import dev.filterable.dialect.ErrorBody;
import dev.filterable.rest.Dialects;
import dev.filterable.rest.Envelope;
import dev.filterable.rest.Queries;
import dev.filterable.rest.Responses;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A correct server in every dialect, with another model than the inventory and values that mislead. */
final class Bookshop implements Api {
    enum Binding {
        PAPERBACK,
        HARDBACK,
        EBOOK
    }

    enum Level {
        STARTER,
        MIDDLE,
        EXPERT
    }

    @Filterable
    record Shelf(
            long id,
            UUID uid,
            @FilterField(naturalKey = true) String slug,
            @FilterField(treeParent = true) @Nullable Shelf parent) {}

    @Filterable
    record Author(
            long id, UUID uid, @FilterField(naturalKey = true, search = true) String name, @Nullable LocalDate born) {}

    @Filterable
    record Topic(long id, UUID uid, @FilterField(naturalKey = true) String slug, int weight) {}

    /** The ISBN, edition and batch are text that looks like an integer, a decimal and a date. */
    @Filterable(regex = true)
    record Book(
            long id,
            UUID uid,
            @FilterField(search = true) String title,
            @Nullable String subtitle,
            String isbn,
            String edition,
            String batch,
            Binding binding,
            @FilterField(ranked = true) Level level,
            @Nullable BigDecimal price,
            @Nullable Integer stock,
            @Nullable Boolean signed,
            @Nullable LocalDate published,
            @FilterField(modificationTime = true) Instant modificationDate,
            @Nullable Author author,
            @Nullable Shelf shelf,
            List<Topic> topics) {}

    /** Keyed by UUID, with few lookups. */
    @Filterable(lookups = {Lookup.EXACT, Lookup.IN, Lookup.ICONTAINS, Lookup.GTE})
    record Loan(UUID id, String reader, int days, @FilterField(lookups = {}) String remark) {}

    /** Keyed by text, under a name that the kit does not know. */
    @Filterable
    record Voucher(@FilterField(key = true) String code, int percent) {}

    /** Texts that are hard to cut. The mood and the hint cannot be filtered by equality. */
    @Filterable
    record Label(
            long id,
            String blank,
            String letter,
            String face,
            @Nullable String unset,
            @FilterField(lookups = {Lookup.CONTAINS, Lookup.STARTSWITH, Lookup.ENDSWITH}) String mood,
            @FilterField(lookups = {Lookup.CONTAINS, Lookup.STARTSWITH, Lookup.ENDSWITH}) String hint) {}

    private static final List<String> WORDS = List.of(
            "Dune",
            "dune",
            "night",
            "Night Train",
            "Éclair",
            "éclair",
            "eclair",
            "100%",
            "100 proof",
            "a_b",
            "axb",
            "C++",
            "R&D",
            "it's",
            "say \"so\"",
            "one,two",
            "back\\slash",
            "İzmir",
            "Straße",
            "ΟΔΟΣ",
            "null",
            "x*y",
            "or else",
            " padded ",
            "two\nlines",
            "海辺",
            "<script>alert(1)</script>",
            "item 9",
            "item 10");

    private final Map<Schema<?>, List<?>> rows = new LinkedHashMap<>();
    private final Map<String, Schema<?>> collections = new HashMap<>();
    private final Random random;
    private final List<Author> authors = new ArrayList<>();
    private final List<Shelf> shelves = new ArrayList<>();
    private final List<Topic> topics = new ArrayList<>();
    private final List<Book> books = new ArrayList<>();
    private RequestContext context = RequestContext.defaults().withKeys(InMemory.keys(rows::get));

    Bookshop(int size) {
        this(size, 1);
    }

    Bookshop(int size, long seed) {
        random = new Random(seed);
        for (int id = 1; id <= 6; id++) {
            shelves.add(new Shelf(id, uuid(), "shelf-" + id, id == 1 ? null : shelves.get(id / 2 - 1)));
            authors.add(new Author(id, uuid(), pick(WORDS) + " Smith" + id, orNull(day())));
            topics.add(new Topic(id, uuid(), "topic-" + id, id % 3));
        }
        IntStream.rangeClosed(1, size).forEach(id -> books.add(book(id * 3L)));
        serve("shelves", Bookshop_ShelfFilters.schema(), shelves);
        serve("authors", Bookshop_AuthorFilters.schema(), authors);
        serve("topics", Bookshop_TopicFilters.schema(), topics);
        serve("books", Bookshop_BookFilters.schema(), books);
        serve(
                "loans",
                Bookshop_LoanFilters.schema(),
                many(size, i -> new Loan(uuid(), pick(WORDS), random.nextInt(30), pick(WORDS))));
        serve("vouchers", Bookshop_VoucherFilters.schema(), many(size, i -> new Voucher("V" + i, random.nextInt(50))));
        serve("labels", Bookshop_LabelFilters.schema(), many(size, Bookshop::label));
    }

    Bookshop with(Settings settings) {
        context = context.withSettings(settings);
        return this;
    }

    /** Adds a book, drops one and rewrites one, once in so many calls. */
    Api churningEvery(int calls) {
        AtomicInteger count = new AtomicInteger();
        return call -> {
            if (count.incrementAndGet() % calls == 0) {
                churn();
            }
            return answer(call);
        };
    }

    private synchronized void churn() {
        books.add(book(books.get(books.size() - 1).id() + 1));
        books.remove(random.nextInt(books.size() - 1));
        int changed = random.nextInt(books.size());
        books.set(changed, book(books.get(changed).id()));
    }

    private static Label label(int index) {
        boolean even = index % 2 == 0;
        return new Label(index + 1, "", "x", "😀", null, even ? "a😀" : "😀b", even ? "" : "why not!");
    }

    private Book book(long id) {
        return new Book(
                id,
                uuid(),
                random.nextBoolean() ? pick(WORDS) : pick(WORDS) + " " + pick(WORDS),
                orNull(random.nextInt(5) == 0 ? "" : pick(WORDS)),
                String.valueOf(1 + random.nextInt(2000)),
                (1 + random.nextInt(11)) + "." + pick(List.of("1", "10", "2", "9")),
                day().toString(),
                pick(List.of(Binding.values())),
                pick(List.of(Level.values())),
                orNull(BigDecimal.valueOf(random.nextInt(60) * 25L, 2)),
                orNull(random.nextInt(25) - 3),
                orNull(random.nextBoolean()),
                orNull(day()),
                day().atStartOfDay()
                        .toInstant(ZoneOffset.UTC)
                        .plus(random.nextLong(86_400_000_000L), ChronoUnit.MICROS),
                orNull(pick(authors)),
                orNull(pick(shelves)),
                topics.stream().filter(topic -> random.nextInt(4) == 0).toList());
    }

    private <T> void serve(String name, Schema<T> schema, List<T> list) {
        collections.put(name, schema);
        rows.put(schema, list);
    }

    private static <T> List<T> many(int size, Function<Integer, T> row) {
        return IntStream.range(0, size).boxed().map(row).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T orNull(T value) {
        return random.nextInt(6) == 0 ? null : value;
    }

    private UUID uuid() {
        return new UUID(random.nextLong(), random.nextLong());
    }

    private LocalDate day() {
        return LocalDate.of(2020, 1, 1).plusDays(random.nextInt(60));
    }

    @Override
    public synchronized Response answer(Call call) {
        String[] segments = call.path().split("/", -1);
        Schema<?> schema = segments.length < 3 ? null : collections.get(segments[2]);
        if (schema == null) {
            return Response.json(404, "{\"detail\": \"Not found.\"}");
        }
        QueryDialect dialect = Dialects.named(segments[1], Bookshop.class.getClassLoader());
        try {
            return Response.json(200, list(schema, dialect, call));
        } catch (InvalidFilterException refused) {
            ErrorBody error = dialect.error(refused);
            return new Response(
                    refused.status(), Map.of("Content-Type", error.mediaType()), Responses.json(error.content()));
        }
    }

    @SuppressWarnings("unchecked") // Each list is stored under its own schema.
    private <T> String list(Schema<T> schema, QueryDialect dialect, Call call) {
        var page = InMemory.list(Queries.parse(schema, dialect, call.query(), context), (List<T>) rows.get(schema));
        return Responses.json(Envelope.of(page).body("http://" + call.headers().get("host") + call.path()));
    }
}
