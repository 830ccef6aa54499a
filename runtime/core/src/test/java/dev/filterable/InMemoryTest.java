package dev.filterable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.filterable.field.OrderedField;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InMemoryTest {
    private static final class Node {
        final int rank;
        Node parent;

        Node(int rank) {
            this.rank = rank;
        }
    }

    private static final OrderedField<Node, Integer> RANK =
            new OrderedField<>(Field.ofLong("rank", ValueType.INT, node -> node.rank));
    private static final ToOne<Node, Node> PARENT =
            new ToOne<>(Relation.named("parent"), () -> InMemoryTest.SCHEMA, node -> node.parent);
    private static final Schema<Node> SCHEMA =
            Schema.builder(Node.class).add(RANK, PARENT).build();

    @Test
    void aPageIsThatPartOfAStableSort() {
        Random random = new Random(7);
        List<Node> nodes = random.ints(5000, 0, 40).mapToObj(Node::new).toList();
        List<Node> sorted = nodes.stream()
                .sorted(Comparator.comparingInt(node -> -node.rank))
                .toList();
        for (int i = 0; i < 50; i++) {
            int offset = random.nextInt(1 + i * 100);
            int limit = 1 + random.nextInt(100);
            ListQuery<Node> query = ListQuery.of(SCHEMA, Filter.always())
                    .withOrder(List.of(RANK.descending()))
                    .withPaging(Paging.of(offset, limit));

            ResultPage<Node> page = InMemory.list(query, nodes);

            assertThat(page.rows()).isEqualTo(sorted.subList(offset, offset + limit));
            assertThat(page.total()).isEqualTo(5000);
        }
    }

    @Test
    void parentsThatFormARingDoNotHang() {
        List<Node> nodes = IntStream.range(0, 9).mapToObj(Node::new).toList();
        nodes.forEach(node -> node.parent = nodes.get(node.rank == 8 ? 3 : node.rank + 1));

        assertThat(nodes)
                .filteredOn(InMemory.predicate(Filter.under(PARENT, RANK.eq(2))))
                .isEqualTo(nodes.subList(0, 3));
        assertThat(nodes).allMatch(InMemory.predicate(Filter.under(PARENT, RANK.eq(4))));
    }

    @Test
    void aPathThatGoesToAndFroReadsEachRelationOnceForEachTurn() {
        Node root = new Node(0);
        List<Node> children = IntStream.range(0, 50).mapToObj(Node::new).toList();
        children.forEach(child -> child.parent = root);
        List<Node> asked = new ArrayList<>();
        ToMany<Node, Node> childrenOf = new ToMany<>(Relation.named("children"), () -> SCHEMA, node -> {
            asked.add(node);
            return children;
        });
        Filter<Node> filter = RANK.eq(-1);
        for (int turn = 0; turn < 3; turn++) {
            filter = PARENT.has(childrenOf.any(filter));
        }

        assertThat(InMemory.list(ListQuery.of(SCHEMA, filter), children).total())
                .isZero();
        assertThat(asked).hasSize(3);
    }

    @Test
    void filtersAreValuesThatReadWell() {
        Supplier<Filter<Node>> filter = () -> RANK.gte(4)
                .and(RANK.in(List.of(5, 6)).or(PARENT.has(RANK.ne(1))))
                .and(PARENT.isNull());
        assertThat(filter.get())
                .isEqualTo(filter.get())
                .hasToString("rank >= 4 and (rank in (5, 6) or parent has (not (rank = 1))) and not (parent exists)");
    }

    @Test
    void aTestThatNoBackEndCouldRunIsRefusedWhereItIsMade() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RANK.matches(new Condition.In(List.of("4"))))
                .withMessageContaining("'rank'");
    }
}
