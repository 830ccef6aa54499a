package dev.filterable.tck.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ValuesTest {
    @Test
    void textIsOrderedOnlyWhereCollationsAgree() {
        Random random = new Random(1);
        List<Comparator<String>> collations = List.of(
                String.CASE_INSENSITIVE_ORDER,
                Comparator.comparing(text -> text.toUpperCase(Locale.ROOT)),
                Collator.getInstance(Locale.ROOT)::compare,
                Collator.getInstance(Locale.FRENCH)::compare);
        int decided = 0;
        for (int i = 0; i < 20_000; i++) {
            String left = word(random);
            String right = word(random);
            Optional<Integer> order = Values.compareInAnyCollation(left, right).map(Integer::signum);
            if (order.isPresent()) {
                decided++;
                assertThat(collations)
                        .as("'%s' and '%s'", left, right)
                        .allMatch(collation -> Integer.signum(collation.compare(left, right)) == order.get());
            }
        }
        assertThat(decided).isGreaterThan(4000);
    }

    @Test
    void numbersInTextAreLeftOpenWhereANaturalSortDiffers() {
        assertThat(Values.compareInAnyCollation("eth10", "eth9")).isEmpty();
        assertThat(Values.compareInAnyCollation("eth10", "eth19"))
                .hasValueSatisfying(order -> assertThat(order).isNegative());
    }

    private static String word(Random random) {
        String letters = "abzABZ09 -_é";
        return random.ints(1 + random.nextInt(4), 0, letters.length())
                .mapToObj(at -> letters.substring(at, at + 1))
                .collect(Collectors.joining());
    }
}
