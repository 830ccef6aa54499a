package dev.filterable.rsql;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.InvalidFilterException;
import dev.filterable.Problem;
import dev.filterable.RequestContext;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Whatever is sent, the outcome is a page or an {@link InvalidFilterException}. */
class FuzzTest {
    private static final int REQUESTS = 20_000;

    private static final List<String> NAMES = words(
            "id name name cpuCount managed price status boughtOn bootedAt serial address password site site.name site.code"
                    + " site.parent site.parent.id ports ports.speed ports.name tags tags.value extras extras.rack_unit biggerThan name.x site. . ''");
    private static final List<String> OPERATORS =
            words("== == == != != < <= > >= =in= =out= =bt= =nb= =isnull= =nn= =like= =nk= =ilike= =ni= =icase= =x=");
    private static final List<String> VALUES = words(
            "1 1 0 -1 4.5 1e9 1e-200 99999999999999999999 true '' web w* *b* ^ ^*é*İ ** ACTIVE 2024-02-29 0000-01-01"
                    + " 9999-12-31T23:59:59.9999999999-18:00 2024-05-17T09:30Z 10.0.0.1 ::/0 (1,4) (1,4) (a,b) () (true)"
                    + " (ACTIVE,PLANNED) (10.0.0.1,::1) 00000000-0000-0000-0000-0000000000ab");
    private static final List<String> NOISE =
            words("( ) , ; ' %22 \\ = ! ~ + +and+ * %5E . & % %00 %ff %F0%9F%98%80 %0A");
    private static final List<String> OTHER_VALUES =
            words("0 1 7 -1 x 2147483648 9223372036854775807 desc asc ignorecase");

    private final Random random = new Random(13);

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private String expression(int depth) {
        if (depth == 0 || random.nextInt(3) > 0) {
            return pick(NAMES) + pick(OPERATORS) + pick(VALUES);
        }
        return "(" + expression(depth - 1) + (random.nextBoolean() ? ";" : ",") + expression(depth - 1) + ")";
    }

    private String query() {
        StringBuilder query = new StringBuilder("filter=" + expression(3));
        switch (random.nextInt(8)) {
            case 0 -> query.append("&sort=" + pick(NAMES) + "," + pick(OTHER_VALUES));
            case 1 -> query.append("&page=" + pick(OTHER_VALUES) + "&size=" + pick(OTHER_VALUES));
            case 2 -> query.insert(random.nextInt(query.length() + 1), pick(NOISE));
            case 3 -> query.setLength(random.nextInt(query.length()));
            default -> {}
        }
        return query.toString();
    }

    @Test
    void nothingElseIsEverThrown() {
        int answered = 0;
        Set<Problem.Code> codes = EnumSet.noneOf(Problem.Code.class);
        for (int i = 0; i < REQUESTS; i++) {
            String query = query();
            try {
                Hosts.body(query, RequestContext.defaults());
                answered++;
            } catch (InvalidFilterException invalid) {
                assertThat(invalid.status()).as(query).isEqualTo(400);
                invalid.problems().forEach(problem -> codes.add(problem.code()));
            } catch (RuntimeException unexpected) {
                throw new AssertionError(query, unexpected);
            }
        }

        assertThat(answered).isGreaterThan(REQUESTS / 10);
        assertThat(codes).hasSizeGreaterThan(10);
    }
}
