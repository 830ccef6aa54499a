package dev.filterable.dialects.hostile;

import dev.filterable.Dialect;
import dev.filterable.Schema;
import dev.filterable.dialects.Case;
import dev.filterable.dialects.Fixture;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Jazzer's target, run by the script {@code fuzz}. The first byte picks the collection, and the rest is the query. */
public final class ParserFuzzer {
    private static final Dialect DIALECT = Dialect.valueOf(System.getProperty("dialect"));
    private static final List<String> COLLECTIONS = List.copyOf(Fixture.SCHEMAS.keySet());

    private ParserFuzzer() {}

    /** Loads the classes and the data, which would otherwise count as the first input's time. */
    public static void fuzzerInitialize() {
        Fixture.SCHEMAS.values().forEach(schema -> SafeAnswer.check(DIALECT, schema, ""));
    }

    public static void fuzzerTestOneInput(byte[] input) {
        if (input.length > 0) {
            Schema<?> schema = Fixture.SCHEMAS.get(COLLECTIONS.get(Math.floorMod(input[0], COLLECTIONS.size())));
            SafeAnswer.check(DIALECT, schema, new String(input, 1, input.length - 1, StandardCharsets.UTF_8));
        }
    }

    /** Writes the dialect's cases into a folder, as the inputs to start from. */
    public static void main(String[] args) throws IOException {
        Path folder = Files.createDirectories(Path.of(args[0]));
        for (Case seed : Case.of(DIALECT)) {
            String query =
                    seed.params().stream().map(pair -> String.join("=", pair)).collect(Collectors.joining("&"));
            Files.writeString(folder.resolve(seed.id()), (char) COLLECTIONS.indexOf(seed.collection()) + query);
        }
    }
}
