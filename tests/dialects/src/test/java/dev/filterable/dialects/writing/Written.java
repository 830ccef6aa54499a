package dev.filterable.dialects.writing;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Schema;
import dev.filterable.UnwritableQueryException;
import dev.filterable.inventory.model.Device;
import dev.filterable.inventory.model.DeviceFilters;
import dev.filterable.rest.Queries;
import dev.filterable.rest.TargetServer;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Short ways to write a query, decoded so that a test can be read. */
final class Written {
    private Written() {}

    static String devices(Dialect dialect, Filter<Device> filter) {
        return of(dialect, DeviceFilters.schema(), filter);
    }

    static <T> String of(Dialect dialect, Schema<T> schema, Filter<T> filter) {
        return decoded(Queries.write(dialect, schema, filter));
    }

    static <T> String of(TargetServer target, Schema<T> schema, Filter<T> filter) {
        return decoded(target.write(schema, filter));
    }

    static String of(TargetServer target, ListQuery<?> query) {
        return decoded(target.write(query));
    }

    static <T> String reason(TargetServer target, Schema<T> schema, Filter<T> filter) {
        return refusal(() -> target.write(schema, filter)).reason();
    }

    /** Returns what each dialect writes, in the order of their declaration, with "refused" for a refusal. */
    static List<String> everywhere(Function<Dialect, String> write) {
        List<String> written = new ArrayList<>();
        for (Dialect dialect : Dialect.values()) {
            try {
                written.add(decoded(write.apply(dialect)));
            } catch (UnwritableQueryException refusal) {
                written.add("refused");
            }
        }
        return written;
    }

    static <T> List<String> everywhere(Schema<T> schema, Filter<T> filter) {
        return everywhere(dialect -> Queries.write(dialect, schema, filter));
    }

    static List<String> everywhere(Filter<Device> filter) {
        return everywhere(DeviceFilters.schema(), filter);
    }

    static UnwritableQueryException refusal(Supplier<String> write) {
        return assertThatExceptionOfType(UnwritableQueryException.class)
                .isThrownBy(write::get)
                .actual();
    }

    private static String decoded(String query) {
        return URLDecoder.decode(query, StandardCharsets.UTF_8);
    }
}
