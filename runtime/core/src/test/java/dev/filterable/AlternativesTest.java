package dev.filterable;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.field.OrderedField;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AlternativesTest {
    private record Region(int id, int size, Region parent, List<Region> neighbours) {}

    private static final OrderedField<Region, Integer> ID =
            new OrderedField<>(Field.ofLong("id", ValueType.INT, Region::id));
    private static final OrderedField<Region, Integer> SIZE =
            new OrderedField<>(Field.ofLong("size", ValueType.INT, Region::size));
    private static final ToOne<Region, Region> PARENT =
            new ToOne<>(Relation.named("parent"), () -> AlternativesTest.SCHEMA, Region::parent);
    private static final ToMany<Region, Region> NEIGHBOURS =
            new ToMany<>(Relation.named("neighbours"), () -> AlternativesTest.SCHEMA, Region::neighbours);
    private static final Schema<Region> SCHEMA =
            Schema.builder(Region.class).add(ID, SIZE, PARENT, NEIGHBOURS).build();

    @Test
    void equalitiesOnOneFieldBecomeAListInThePlaceOfTheFirst() {
        assertThat(Alternatives.merge(List.of(ID.eq(1), SIZE.eq(9), ID.gt(7), ID.in(List.of(2, 3)))))
                .containsExactly(ID.in(List.of(1, 2, 3)), SIZE.eq(9), ID.gt(7));
    }

    @Test
    void aRelationAndATreeAreEachFollowedOnce() {
        List<Filter<Region>> operands = List.of(
                PARENT.has(ID.eq(1)),
                Filter.under(PARENT, ID.eq(2)),
                PARENT.has(ID.eq(3)),
                Filter.under(PARENT, ID.eq(4)));

        assertThat(Alternatives.merge(operands))
                .containsExactly(PARENT.has(ID.in(List.of(1, 3))), Filter.under(PARENT, ID.in(List.of(2, 4))));
    }

    @Test
    void negationsStayApart() {
        List<Filter<Region>> operands =
                List.of(ID.ne(1), ID.ne(2), NEIGHBOURS.none(ID.eq(1)), NEIGHBOURS.none(ID.eq(2)));

        assertThat(Alternatives.merge(operands)).isEqualTo(operands);
    }

    @Test
    void mergingKeepsTheRows() {
        Random random = new Random(13);
        List<Region> regions = randomRegions(random);
        int changed = 0;
        for (int i = 0; i < 1000; i++) {
            List<Filter<Region>> operands =
                    Stream.generate(() -> randomFilter(random, 2)).limit(4).toList();
            Filter<Region> plain = Filter.anyOf(operands);
            Filter<Region> merged = Alternatives.anyOf(operands);

            assertThat(idsOf(regions, merged)).as("%s as %s", plain, merged).isEqualTo(idsOf(regions, plain));
            changed += merged.equals(plain) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(400);
    }

    private static List<Integer> idsOf(List<Region> regions, Filter<Region> filter) {
        return regions.stream()
                .filter(InMemory.predicate(filter))
                .map(Region::id)
                .toList();
    }

    private static List<Region> randomRegions(Random random) {
        List<Region> regions = new ArrayList<>(List.of(new Region(0, 0, null, List.of())));
        for (int id = 1; id < 20; id++) {
            List<Region> neighbours =
                    random.ints(random.nextInt(3), 0, id).mapToObj(regions::get).toList();
            regions.add(new Region(id, random.nextInt(20), regions.get(random.nextInt(id)), neighbours));
        }
        return regions;
    }

    private static Filter<Region> randomFilter(Random random, int depth) {
        return switch (random.nextInt(depth == 0 ? 3 : 9)) {
            case 0 -> ID.eq(random.nextInt(20));
            case 1 -> SIZE.eq(random.nextInt(20));
            case 2 -> SIZE.gt(10 + random.nextInt(10));
            case 3 -> PARENT.has(randomFilter(random, depth - 1));
            case 4 -> NEIGHBOURS.any(randomFilter(random, depth - 1));
            case 5 -> Filter.under(PARENT, randomFilter(random, depth - 1));
            case 6 -> randomFilter(random, depth - 1).not();
            case 7 -> randomFilter(random, depth - 1).and(randomFilter(random, depth - 1));
            default -> randomFilter(random, depth - 1).or(randomFilter(random, depth - 1));
        };
    }
}
