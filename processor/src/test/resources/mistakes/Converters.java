package mistakes;

import dev.filterable.Filterable;
import dev.filterable.ValueConverter;
import java.time.Duration;
import java.time.Period;

@Filterable(
        converters = {
            Converters.Seconds.class,
            Converters.Again.class, // [FilterableConverter] another one converts Duration already
            Converters.Needy.class, // [FilterableConverter] generated code cannot create it
            Converters.Unfinished.class, // [FilterableConverter] Unfinished cannot be a converter
            Converters.Sideways.class // [FilterableConverter] requests cannot spell a MonthDay
        })
record Converters(Duration uptime) {
    abstract static class Any<J, V> implements ValueConverter<J, V> {
        @Override
        public V toFilterValue(J value) {
            return null;
        }

        @Override
        public J fromFilterValue(V value) {
            return null;
        }
    }

    static class Seconds extends Any<Duration, Long> {}

    static class Again extends Any<Duration, String> {}

    static class Needy extends Any<Period, Long> {
        Needy(int unit) {}
    }

    abstract static class Unfinished extends Any<Period, Long> {}

    static class Sideways extends Any<Period, java.time.MonthDay> {}
}
