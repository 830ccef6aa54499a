package dev.filterable.dialect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Limits;
import dev.filterable.ValueSyntax;
import dev.filterable.ValueType;
import dev.filterable.internal.limit.Budget;
import dev.filterable.internal.value.StandardSyntax;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

/** Each type reads what it prints, and its example is a value of the type. */
class ValueTypeTextTest {
    private static final Map<ValueType<?>, List<Object>> VALUES = Map.ofEntries(
            Map.entry(ValueType.STRING, List.of("", " a,b ")),
            Map.entry(ValueType.enumOf(Racks.State.values()), List.of("RETIRED")),
            Map.entry(ValueType.BYTE, List.of(-128L, 127L)),
            Map.entry(ValueType.LONG, List.of(Long.MIN_VALUE, Long.MAX_VALUE)),
            Map.entry(ValueType.BIG_INTEGER, List.of(BigInteger.TEN.pow(30))),
            Map.entry(ValueType.FLOAT, List.of(0.1f, 1e20f)),
            Map.entry(ValueType.DOUBLE, List.of(0.1, -1e-20)),
            Map.entry(ValueType.BIG_DECIMAL, List.of(new BigDecimal("1.50"), new BigDecimal("1E-9"))),
            Map.entry(ValueType.BOOLEAN, List.of(true, false)),
            Map.entry(ValueType.UUID, List.of(new UUID(-1, 7))),
            Map.entry(ValueType.LOCAL_DATE, List.of(LocalDate.of(1, 1, 1))),
            Map.entry(ValueType.LOCAL_DATE_TIME, List.of(Instant.EPOCH, Instant.ofEpochSecond(1, 1))),
            Map.entry(ValueType.ADDRESS, List.of(Cidr.parse("10.0.0.1/24"))),
            Map.entry(ValueType.NETWORK, List.of(Cidr.parse("2001:db8::/32"))));

    private final ValueSyntax syntax = new StandardSyntax(new Budget(Limits.defaults()));

    @Test
    void aPrintedValueIsReadBack() {
        VALUES.forEach((type, values) -> values.forEach(
                value -> assertThat(type.read(type.print(value), syntax)).isEqualTo(value)));
        assertThat(ValueType.DOUBLE.print(1e21)).isEqualTo("1000000000000000000000");
    }

    @Test
    void anExampleIsAValueOfItsType() {
        assertThat(VALUES.keySet())
                .allSatisfy(type ->
                        assertThat(type.read(type.example().toString(), syntax)).isInstanceOf(type.valueClass()));
    }
}
