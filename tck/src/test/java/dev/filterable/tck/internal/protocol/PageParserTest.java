package dev.filterable.tck.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.tck.internal.io.Json;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageParserTest {
    private static final List<String> TEXTS = List.of("", "}", "]{", "\"", "\\", "é😀", "x".repeat(200));

    private final Random random = new Random(1);

    @Test
    void givesWhatAPlainParserDoesAlsoForBrokenText() {
        PageParser parser = new PageParser();
        List<Object> rows = Stream.generate(() -> value(3)).limit(40).toList();
        for (int i = 0; i < 2000; i++) {
            List<Object> page = random.ints(random.nextInt(6), 0, rows.size())
                    .mapToObj(rows::get)
                    .toList();
            String body = i % 10 == 0
                    ? Json.tree(List.of(page)).toString()
                    : "{\"a\":" + Json.tree(value(2)) + ", \"results\": " + Json.tree(page) + "}";
            int cut = random.nextInt(body.length());
            String broken = body.substring(0, cut) + body.substring(cut + 1);

            assertThat(parser.parse(body)).as(body).isEqualTo(Json.parse(body));
            assertThat(parser.parse(broken)).as(broken).isEqualTo(Json.parse(broken));
        }
    }

    private Object value(int depth) {
        return switch (depth == 0 ? 0 : random.nextInt(5)) {
            case 0 -> TEXTS.get(random.nextInt(TEXTS.size()));
            case 1 -> List.of(value(depth - 1), value(depth - 1));
            default -> new TreeMap<>(Map.of("id", value(0), "row", value(depth - 1)));
        };
    }
}
