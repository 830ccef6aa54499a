package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares shared related rows with their definition: left-join every relation, and see if some joined row passes. */
class SharedRelatedRowsTest {
    private record Joined(Racks.Rack rack, Racks.Port port, String vlan, String label) {}

    private record Expression(String text, Function<DialectRequest, Criterion> criterion, Predicate<Joined> holds) {}

    private static final List<Expression> TESTS = List.of(
            test("id", Lookup.LT, "20", row -> row.rack.id() < 20),
            test("room.name", Lookup.ISNULL, "true", row -> row.rack.room() == null),
            test("ports", Lookup.ISNULL, "true", row -> row.port == null),
            test("ports.up", Lookup.EXACT, "true", row -> row.port != null && row.port.up()),
            test("ports.speed", Lookup.EXACT, "1", row -> row.port != null && Objects.equals(row.port.speed(), 1)),
            test("ports.speed", Lookup.ISNULL, "true", row -> row.port == null || row.port.speed() == null),
            test("ports.vlans", Lookup.EXACT, "a", row -> "a".equals(row.vlan)),
            test("ports.vlans", Lookup.EXACT, "b", row -> "b".equals(row.vlan)),
            test("ports.vlans", Lookup.ISNULL, "true", row -> row.vlan == null),
            test("labels", Lookup.EXACT, "a", row -> "a".equals(row.label)),
            test("labels", Lookup.GT, "a", row -> "b".equals(row.label)));

    private final Random random = new Random(13);

    private static Expression test(String path, Lookup lookup, String value, Predicate<Joined> holds) {
        return new Expression(
                path + " " + lookup + " " + value,
                request -> request.field(path).test(lookup, value),
                holds);
    }

    @Test
    void anyTreeOfAndsAndOrsGivesTheRowsOfALeftJoin() {
        List<Racks.Rack> racks =
                Stream.iterate(0L, id -> id + 1).limit(40).map(this::rack).toList();
        int changedBySharing = 0;
        for (int i = 0; i < 2000; i++) {
            Expression expression = expression(3);
            List<Racks.Rack> expected = racks.stream()
                    .filter(rack -> joined(rack).anyMatch(expression.holds))
                    .toList();

            Filter<Racks.Rack> shared = Racks.where(expression.criterion.andThen(Criterion::sharingRelatedRows))
                    .filter();
            assertThat(racks.stream().filter(InMemory.predicate(shared)))
                    .as(expression.text)
                    .containsExactlyElementsOf(expected);

            Filter<Racks.Rack> unshared = Racks.where(expression.criterion).filter();
            changedBySharing +=
                    racks.stream().filter(InMemory.predicate(unshared)).count() > expected.size() ? 1 : 0;
        }
        assertThat(changedBySharing).isGreaterThan(200);
    }

    @Test
    void aTreeThatWouldMultiplyWithoutEndIsRefused() {
        Expression either = junction(false, List.of(TESTS.get(0), TESTS.get(3)));
        Expression all = junction(true, Collections.nCopies(499, either));
        assertThat(Racks.problems("", RequestContext.defaults(), request -> all.criterion
                        .apply(request)
                        .sharingRelatedRows()))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.LIMIT_EXCEEDED);
    }

    private Expression expression(int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return TESTS.get(random.nextInt(TESTS.size()));
        }
        return junction(
                depth % 2 == 1,
                Stream.generate(() -> expression(depth - 1))
                        .limit(2 + random.nextInt(2))
                        .toList());
    }

    private static Expression junction(boolean all, List<Expression> parts) {
        return new Expression(
                parts.stream().map(Expression::text).collect(Collectors.joining(all ? " and " : " or ", "(", ")")),
                request -> {
                    List<Criterion> criteria = parts.stream()
                            .map(part -> part.criterion.apply(request))
                            .toList();
                    return all ? request.allOf(criteria) : request.anyOf(criteria);
                },
                row -> all
                        ? parts.stream().allMatch(part -> part.holds.test(row))
                        : parts.stream().anyMatch(part -> part.holds.test(row)));
    }

    private Racks.Rack rack(long id) {
        List<Racks.Port> ports = Stream.generate(() -> new Racks.Port(
                        0, random.nextInt(3) == 0 ? null : random.nextInt(2), random.nextBoolean(), texts()))
                .limit(random.nextInt(4))
                .toList();
        Racks.Room room = random.nextBoolean() ? new Racks.Room(1, "north") : null;
        return new Racks.Rack(id, null, null, null, null, null, null, null, room, ports, texts());
    }

    private List<String> texts() {
        return Stream.of("a", "b").filter(text -> random.nextBoolean()).toList();
    }

    private static Stream<Joined> joined(Racks.Rack rack) {
        return orNull(rack.ports()).flatMap(port -> orNull(port == null ? List.<String>of() : port.vlans())
                .flatMap(vlan -> orNull(rack.labels()).map(label -> new Joined(rack, port, vlan, label))));
    }

    private static <T> Stream<T> orNull(List<T> rows) {
        return rows.isEmpty() ? Stream.of((T) null) : rows.stream();
    }
}
