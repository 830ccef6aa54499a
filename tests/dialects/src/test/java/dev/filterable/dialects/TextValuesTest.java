package dev.filterable.dialects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Dialect;
import dev.filterable.Filterable;
import dev.filterable.Problem;
import dev.filterable.ValueConverter;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys and converted types that are spelled as text, where no built-in type stops a typo. */
class TextValuesTest {
    record Serial(int number) {}

    static final class SerialAsText implements ValueConverter<Serial, String> {
        @Override
        public String toFilterValue(Serial serial) {
            return "SN-" + serial.number();
        }

        @Override
        public Serial fromFilterValue(String text) {
            return new Serial(Integer.parseInt(text.substring("SN-".length())));
        }
    }

    static final class MonthAsText implements ValueConverter<YearMonth, String> {
        @Override
        public String toFilterValue(YearMonth month) {
            return month.toString();
        }

        @Override
        public YearMonth fromFilterValue(String text) {
            return YearMonth.parse(text);
        }
    }

    @Filterable
    record Country(String id) {}

    @Filterable(converters = {SerialAsText.class, MonthAsText.class})
    record Parcel(long id, Serial serial, YearMonth month, Country origin, List<Country> stops) {}

    @ParameterizedTest
    @CsvSource({
        "AWX, month=2024-05, month=May",
        "AWX, serial=SN-7, serial=7",
        "CONCRETE, month__isempty=true, month__in=2024-13",
        "CONCRETE, origin_uid=fr, origin_uid=",
        "CONCRETE, stops=fr&stops=de, stops=&stops=de"
    })
    void aBadValueIsRefused(Dialect dialect, String good, String bad) {
        assertThat(TextValuesTest_ParcelFilters.validate(dialect, good)).isEmpty();
        assertThat(TextValuesTest_ParcelFilters.validate(dialect, bad))
                .extracting(Problem::code)
                .containsExactly(Problem.Code.INVALID_VALUE);
    }
}
