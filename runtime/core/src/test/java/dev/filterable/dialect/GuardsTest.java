package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Limits;
import dev.filterable.Lookup;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import dev.filterable.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A dialect that takes no care at all still cannot get past a limit or the caller's access. */
class GuardsTest {
    private static final RequestContext DEFAULTS = RequestContext.defaults();

    private static List<Problem.Code> codes(String rawQuery, RequestContext context, Consumer<DialectRequest> parser) {
        return Racks.problems(rawQuery, context, parser).stream()
                .map(Problem::code)
                .toList();
    }

    private static void assertExceeds(Limits.Limit limit, String rawQuery, Consumer<DialectRequest> parser) {
        assertThat(Racks.problems(rawQuery, DEFAULTS, parser)).singleElement().satisfies(problem -> {
            assertThat(problem.code()).isEqualTo(Problem.Code.LIMIT_EXCEEDED);
            assertThat(problem.message()).contains(limit.name());
        });
    }

    private static Criterion named(DialectRequest request) {
        return request.field("name").test(Lookup.EXACT, "x");
    }

    @ParameterizedTest
    @CsvSource({"unit_count, unit_count", "room.name, name", "address.city, address_city"})
    void aHiddenMemberIsUnknownEvenAfterAnotherCallerHasUsedIt(String path, String hiddenName) {
        RequestContext narrowed = DEFAULTS.withAccess(Access.all().without(Racks.UNITS, Racks.ROOM_NAME, Racks.CITY));
        Consumer<DialectRequest> filter =
                request -> request.where(request.field(path).test(Lookup.ISNULL, "true"));
        assertThat(codes("", DEFAULTS, filter)).isEmpty();

        assertThat(codes("", narrowed, filter)).containsExactly(Problem.Code.UNKNOWN_FIELD);
        assertThat(Racks.problems("", narrowed, filter).get(0).message().split("Expected one of", -1)[1])
                .doesNotContain(hiddenName);
        assertThat(codes("", narrowed, request -> request.orderBy(path, false)))
                .containsExactly(Problem.Code.INVALID_ORDER_FIELD);
    }

    @Test
    void aHiddenKeyCannotBeProbedThroughItsRelation() {
        RequestContext narrowed = DEFAULTS.withAccess(Access.all().without(Racks.ROOM_ID));
        assertThat(codes("", narrowed, request -> request.field("room").test(Lookup.EXACT, "1")))
                .containsExactly(Problem.Code.UNSUPPORTED_LOOKUP);
        assertThat(codes("", narrowed, request -> request.orderBy("room", false)))
                .containsExactly(Problem.Code.INVALID_ORDER_FIELD);
    }

    @Test
    void everyWayToTestAFieldNeedsItsLookup() {
        RequestContext narrowed =
                DEFAULTS.withAccess(Access.all().narrow(Racks.NAME, Lookup.EXACT, Lookup.GTE, Lookup.STARTSWITH));
        List<Consumer<FieldPath>> refused = List.of(
                name -> name.test(Lookup.ISNULL, "true"),
                name -> name.inverted().test(Lookup.CONTAINS, "x"),
                name -> name.in(List.of("x")),
                name -> name.between("a", "b"),
                name -> name.matches(List.of("x"), true),
                name -> name.matches(List.of("x", ""), true),
                name -> name.matches(List.of("x", "y"), false),
                name -> name.matches(List.of("x", "y", ""), false));
        assertThat(refused)
                .allSatisfy(use -> assertThat(codes("", narrowed, request -> use.accept(request.field("name"))))
                        .containsExactly(Problem.Code.UNSUPPORTED_LOOKUP));
        assertThat(codes("", narrowed, request -> request.field("name").matches(List.of("x", ""), false)))
                .isEmpty();
    }

    @Test
    void aCriterionFromAnotherRequestIsRejected() {
        AtomicReference<Criterion> kept = new AtomicReference<>();
        Racks.parse("", DEFAULTS, request -> kept.set(named(request)));
        assertThatThrownBy(() -> Racks.where(request -> kept.get())).hasMessageContaining("not made for this request");
    }

    @Test
    void aParameterThatNobodyReadsIsRefusedUnlessItIsTheApplications() {
        assertThat(Racks.problems("sotr=name&pretty=1", DEFAULTS, request -> request.read("sort", text -> {})))
                .extracting(Problem::toString)
                .containsExactly("sotr: Unknown parameter 'sotr'. Did you mean 'sort'? Expected one of: sort.");
        assertThat(codes("q=1&q=2", DEFAULTS, request -> request.read("q", text -> {})))
                .containsExactly(Problem.Code.REPEATED_PARAMETER);
        assertThat(codes("q=%FF", DEFAULTS, request -> request.read("q", text -> {})))
                .containsExactly(Problem.Code.INVALID_ENCODING);
    }

    @Test
    void allProblemsAreCollectedWithTheirPositions() {
        List<Problem> problems = Racks.problems("q=1&size=0", DEFAULTS, request -> {
            request.read(
                    "q",
                    text -> request.where(request.anyOf(List.of(
                            request.attempt(3, () -> request.field("colour").test(Lookup.EXACT, "red")),
                            request.attempt(9, () -> request.field("id").test(Lookup.EXACT, "red"))))));
            request.readPageSize("size", 5, 10);
        });
        assertThat(problems)
                .extracting(problem ->
                        problem.parameter() + " " + problem.position().orElse(-1))
                .containsExactly("q 3", "q 9", "size -1");
    }

    @Test
    void eachLimitApplies() {
        assertExceeds(Limits.Limit.QUERY_LENGTH, "q=" + "x".repeat(200_000), request -> request.read("q", text -> {}));
        assertExceeds(
                Limits.Limit.PREDICATES,
                "name=x&".repeat(1001),
                request -> request.readRest((name, value) -> request.where(named(request))));
        assertExceeds(Limits.Limit.PREDICATES, "x=1&".repeat(1001), request -> {});
        assertExceeds(
                Limits.Limit.PREDICATES,
                "sort=id&".repeat(1001),
                request -> request.readEach("sort", path -> request.orderBy(path, false)));
        assertExceeds(
                Limits.Limit.LIST_VALUES, "", request -> request.field("id").in(Collections.nCopies(10_001, "1")));
        assertExceeds(
                Limits.Limit.NUMBER_DIGITS, "", request -> request.field("id").test(Lookup.GT, "9".repeat(101)));
        assertExceeds(
                Limits.Limit.REGEX_LENGTH, "", request -> request.field("name").test(Lookup.REGEX, "x".repeat(1001)));
        assertExceeds(Limits.Limit.NESTING, "", request -> nested(request, 33));
        assertThat(codes("", DEFAULTS, request -> request.where(nested(request, 32))))
                .isEmpty();

        RequestContext flat = DEFAULTS.withSettings(
                Settings.defaults().withLimits(Limits.defaults().with(Limits.Limit.PATH_RELATIONS, 1)));
        assertThat(codes("", flat, request -> request.field("ports.vlans")))
                .containsExactly(Problem.Code.LIMIT_EXCEEDED);
    }

    /** The deepest tree that this many parentheses can hold. */
    private static Criterion nested(DialectRequest request, int levels) {
        Criterion inner = levels == 0 ? named(request) : request.group(() -> nested(request, levels - 1));
        return request.anyOf(List.of(named(request), request.allOf(List.of(named(request), inner))));
    }

    @Test
    void aTreeIsLimitedEvenIfTheDialectNeverCountsItsParentheses() {
        assertExceeds(Limits.Limit.NESTING, "", request -> {
            Criterion tree = named(request);
            for (int i = 0; i < 100; i++) {
                tree = request.allOf(List.of(named(request), tree.not()));
            }
        });
        assertExceeds(Limits.Limit.PREDICATES, "", request -> {
            Criterion doubling = named(request);
            for (int i = 0; i < 20; i++) {
                doubling = request.anyOf(List.of(doubling, doubling.not()));
            }
        });
        assertExceeds(Limits.Limit.PREDICATES, "", request -> Collections.nCopies(1001, named(request))
                .forEach(request::where));
        assertThat(codes(
                        "q=" + "(".repeat(100_000),
                        DEFAULTS,
                        request -> request.read("q", text -> parenthesesFrom(text, 0))))
                .containsExactly(Problem.Code.LIMIT_EXCEEDED);
    }

    private static int parenthesesFrom(String text, int index) {
        // It never gets past the last one, as a parser that waits for a closing parenthesis might not.
        return text.startsWith("(", index) ? 1 + parenthesesFrom(text, Math.min(index + 1, text.length() - 1)) : 0;
    }

    @Test
    void aPageIsAlwaysLimited() {
        assertThat(Racks.parse("", DEFAULTS, request -> {}).paging()).isEqualTo(Paging.of(0, 20));

        Consumer<DialectRequest> numbered = request -> {
            request.readPageNumber("page", 1);
            request.readPageSize("size", 5, 10);
        };
        assertThat(Racks.parse("page=3", DEFAULTS, numbered).paging()).isEqualTo(Paging.of(10, 5));
        assertThat(Racks.parse("page=3&size=99", DEFAULTS, numbered).paging()).isEqualTo(Paging.of(20, 10));
        assertThat(Racks.parse("page=&size=", DEFAULTS, numbered).paging()).isEqualTo(Paging.of(0, 5));
        RequestContext small = DEFAULTS.withSettings(Settings.defaults().withMaxPageSize(2));
        assertThat(Racks.parse("size=99", small, numbered).paging().limit()).isEqualTo(2);
        assertThat(Racks.ids(Racks.parse("page=" + "9".repeat(30), DEFAULTS, numbered)))
                .isEmpty();
        assertThat(codes("page=0&size=x", DEFAULTS, numbered))
                .containsExactly(Problem.Code.INVALID_PAGING, Problem.Code.INVALID_PAGING);
    }

    @Test
    void anOrderGoesThroughToOneRelationsOnly() {
        assertThat(Racks.ids(Racks.parse("", DEFAULTS, request -> request.orderBy("room.name", true))))
                .containsExactly(3L, 2L, 1L);
        assertThat(Racks.ids(Racks.parse("", DEFAULTS, request -> request.orderBy("name", false))))
                .containsExactly(1L, 2L, 3L);
        assertThat(Racks.ids(Racks.parse("", DEFAULTS, request -> request.orderByIgnoringCase("name", false))))
                .containsExactly(2L, 1L, 3L);
        assertThat(List.of("ports.speed", "labels", "extra", "tall"))
                .allSatisfy(path -> assertThat(codes("", DEFAULTS, request -> request.orderBy(path, false)))
                        .containsExactly(Problem.Code.INVALID_ORDER_FIELD));
    }

    @Test
    void aNarrowedKeyCannotBeProbedThroughItsRelation() {
        RequestContext narrowed = DEFAULTS.withAccess(Access.all().narrow(Racks.ROOM_ID, Lookup.EXACT));
        assertThat(codes("", narrowed, request -> request.field("room").test(Lookup.GT, "1")))
                .containsExactly(Problem.Code.UNSUPPORTED_LOOKUP);
        assertThat(codes("", narrowed, request -> request.field("room").test(Lookup.EXACT, "1")))
                .isEmpty();
        assertThat(codes("", narrowed, request -> request.field("room").test(Lookup.ISNULL, "true")))
                .isEmpty();
    }

    @Test
    void copiesOfATestCountWithAllThatItHolds() {
        Map<Limits.Limit, Function<FieldPath, Criterion>> heavy = Map.of(
                Limits.Limit.LIST_VALUES, labels -> labels.in(Collections.nCopies(9000, "")),
                Limits.Limit.QUERY_LENGTH, labels -> labels.test(Lookup.ICONTAINS, "x".repeat(50_000)),
                Limits.Limit.REGEX_LENGTH, labels -> labels.matches(Collections.nCopies(300, "a"), true));
        heavy.forEach((limit, test) -> {
            assertThat(codes("", DEFAULTS, request -> sharedWithOrs(test, 1, request)))
                    .isEmpty();
            assertExceeds(limit, "", request -> sharedWithOrs(test, 8, request));
            assertExceeds(
                    limit, "", request -> request.anyOf(Collections.nCopies(500, test.apply(request.field("labels")))));
        });
    }

    /** Each OR doubles the copies of the test. */
    private static void sharedWithOrs(Function<FieldPath, Criterion> test, int ors, DialectRequest request) {
        FieldPath labels = request.field("labels");
        List<Criterion> parts = new ArrayList<>(List.of(test.apply(labels)));
        for (int i = 0; i < ors; i++) {
            parts.add(request.anyOf(List.of(labels.test(Lookup.GT, "a"), named(request))));
        }
        request.where(request.allOf(parts).sharingRelatedRows());
    }

    @Test
    void aLimitHoldsEvenIfTheDialectSwallowsItsRefusal() {
        assertExceeds(Limits.Limit.LIST_VALUES, "", request -> {
            try {
                request.where(request.field("id").in(Collections.nCopies(10_001, "1")));
            } catch (RuntimeException swallowed) {
                request.where(named(request));
            }
        });
    }

    @Test
    void aDialectThatWouldLoseAParameterIsToldSo() {
        assertThatThrownBy(() -> Racks.parse("", DEFAULTS, request -> {
                    request.readRest((name, value) -> {});
                    request.read("mine", value -> {});
                }))
                .hasMessageContaining("once and last");
        assertThatThrownBy(() -> Racks.parse("", DEFAULTS, request -> {
                    request.readOffset("skip");
                    Dialect.AWX.parse(request);
                }))
                .hasMessageContaining("chooses the page");
        assertThatThrownBy(() -> Racks.parse("", DEFAULTS, Dialect.BLUECAT::parse))
                .hasMessageContaining("Return true from usesCamelCase");
    }
}
