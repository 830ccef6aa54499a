package dev.filterable.jpa;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.ListQuery;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.jpa.model.Device;
import dev.filterable.jpa.model.DeviceFilters;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** Patterns and letters that would take a database's own functions too long, or to the wrong rows. */
@Execution(ExecutionMode.SAME_THREAD) // Its tests lock the same row.
class PatternTest {

    @OnEachDatabase
    void fiveHundredStarsTakeNoTime(Store store) {
        List<String> parts = new ArrayList<>(Collections.nCopies(500, "a"));
        parts.set(0, "");
        assertThat(matches(store, "a".repeat(255), new Condition.Wildcard(parts)))
                .isFalse();
        assertThat(matches(store, "a".repeat(255), new Condition.Wildcard(parts.subList(0, 200))))
                .isTrue();
        parts.set(99, "b");
        assertThat(matches(store, "a".repeat(255), new Condition.Wildcard(parts.subList(0, 100))))
                .isFalse();
    }

    @OnEachDatabase
    void backtrackingGivesTheRightAnswerOrARefusal(Store store) {
        String text = "a".repeat(100) + "!b";
        Condition late = new Condition.Regex("(a+)+$|b", false, false, false);
        if (store.server == Server.MARIADB) {
            assertThatThrownBy(() -> matches(store, text, late))
                    .isInstanceOfSatisfying(
                            InvalidFilterException.class,
                            e -> assertThat(e.problems().get(0).code()).isEqualTo(Problem.Code.TOO_EXPENSIVE))
                    .hasMessageContaining("backtracks");
        } else {
            assertThat(matches(store, text, late)).isTrue();
            assertThat(matches(store, text, new Condition.Regex("((a*)*|aa?)+$c", false, false, false)))
                    .isFalse();
        }
    }

    @OnEachDatabase
    void everyLetterMatchesItsOtherCases(Store store) {
        List<Integer> letters = List.copyOf(
                CaseFolding.casesBetween(0, Character.MAX_CODE_POINT).keySet());
        int atOnce = 60;
        for (int from = 0; from < letters.size(); from += atOnce) {
            StringBuilder text = new StringBuilder();
            letters.subList(from, Math.min(from + atOnce, letters.size())).forEach(text::appendCodePoint);
            Condition folded = new Condition.Text(Place.WHOLE, CaseFolding.fold(text.toString()), true);
            assertThat(matches(store, text.toString(), folded))
                    .as(text.toString())
                    .isTrue();
        }
    }

    @OnEachDatabase
    void anOrderInLowerCaseLowersMoreThanAscii(Store store) {
        Filter<Device> some =
                DeviceFilters.NAME.in(List.of("A", "a", "ab", "aB", "Á", "á", "Жук", "жУК", "Eth 10", "eth0", "_"));
        for (boolean descending : List.of(true, false)) {
            Sort<Device> lower = new Sort<>(List.of(), DeviceFilters.NAME, descending, Sort.Basis.LOWER_CASE);
            store.assertAgrees(ListQuery.of(DeviceFilters.schema(), some).withOrder(List.of(lower)));
        }
    }

    /** Asks a condition of a device that has the text only until the transaction is rolled back. */
    private static boolean matches(Store store, String text, Condition condition) {
        return store.with(entityManager -> {
            entityManager.getTransaction().begin();
            try {
                entityManager
                        .createQuery("update Device set description = :text where id = 1")
                        .setParameter("text", text)
                        .executeUpdate();
                Filter<Device> filter = DeviceFilters.ID.eq(1L).and(DeviceFilters.DESCRIPTION.matches(condition));
                return store.jpa
                                .list(ListQuery.of(DeviceFilters.schema(), filter), entityManager)
                                .total()
                        == 1;
            } finally {
                entityManager.getTransaction().rollback();
            }
        });
    }
}
