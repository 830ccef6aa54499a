package dev.filterable.builds;

import static org.assertj.core.api.Assertions.assertThat;

import dev.filterable.Cidr;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import dev.filterable.Kind;
import dev.filterable.Problem;
import dev.filterable.builds.model.Book;
import dev.filterable.builds.model.Specimen;
import dev.filterable.builds.model.SpecimenFilters;
import inet.ipaddr.IPAddressString;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each supported Java type is read by its generated accessor, and compared as its kind of value. */
class ValueTypesTest {
    private final Specimen full = full();
    private final Specimen unset = new Specimen();
    private final Specimen empty = withEmptyOptionals();

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text=words",
                "a_byte=1",
                "a_short=2",
                "an_int=3",
                "a_long=4",
                "a_float=0.1",
                "a_double=0.2",
                "a_boolean=true",
                "boxed_byte=-1",
                "boxed_short=-2",
                "boxed_int=-3",
                "boxed_long=-4",
                "boxed_float=-0.1",
                "boxed_double=-0.2",
                "boxed_boolean=false",
                "decimal=1.5",
                "huge__gt=9223372036854775807",
                "day=MONDAY",
                "uuid=00000000-0000-0000-0000-000000000007",
                "date=2024-02-29",
                "instant=2024-02-29T12:00:00Z",
                "offset_time=2024-02-29T12:00:00Z",
                "zoned_time=2024-02-29T12:00:00Z",
                "local_time=2024-02-29T12:00:00Z",
                "block=10.0.0.0/8",
                "block_text=10.0.0.0/8",
                "library_block=10.0.0.0/8",
                "host=10.1.2.3/24",
                "host_text=10.1.2.3/24",
                "library_address=10.1.2.3/24",
                "inet_address=10.1.2.3/32",
                "maybe_text=perhaps",
                "maybe_day=FRIDAY",
                "maybe_int=5",
                "maybe_long=6",
                "maybe_double=0.5",
                "maybe_book__title=Dune",
                "books__title=Dune",
                "labels=new",
                "extras__isnull=false"
            })
    void aQueryFindsTheOneRowWithTheValue(String query) {
        assertThat(rows(query)).containsExactly(full);
    }

    @ParameterizedTest
    @ValueSource(strings = {"maybe_text", "maybe_day", "maybe_int", "maybe_long", "maybe_double", "maybe_book"})
    void anEmptyOptionalIsNullAndSoIsAMissingOne(String name) {
        assertThat(rows(name + "__isnull=true")).containsExactly(unset, empty);
    }

    @ParameterizedTest
    @ValueSource(strings = {"duration", "bytes", "anything", "durations", "books_by_title"})
    void aMemberOfAnotherTypeIsUnknown(String name) {
        assertThat(SpecimenFilters.validate(Dialect.AWX, name + "=1"))
                .map(Problem::code)
                .containsExactly(Problem.Code.UNKNOWN_FIELD);
    }

    @Test
    void anIpTypeIsAnAddressOrANetworkByDefaultOrBySetting() {
        assertThat(List.of(SpecimenFilters.BLOCK, SpecimenFilters.BLOCK_TEXT, SpecimenFilters.LIBRARY_BLOCK))
                .allMatch(field -> field.kind() == Kind.NETWORK);
        assertThat(List.of(SpecimenFilters.HOST, SpecimenFilters.HOST_TEXT, SpecimenFilters.LIBRARY_ADDRESS))
                .allMatch(field -> field.kind() == Kind.ADDRESS);
    }

    private List<Specimen> rows(String query) {
        return InMemory.list(SpecimenFilters.parse(Dialect.AWX, query), List.of(unset, full, empty))
                .rows();
    }

    private static Specimen withEmptyOptionals() {
        Specimen row = new Specimen();
        row.maybeText = Optional.empty();
        row.maybeDay = Optional.empty();
        row.maybeInt = OptionalInt.empty();
        row.maybeLong = OptionalLong.empty();
        row.maybeDouble = OptionalDouble.empty();
        row.maybeBook = Optional.empty();
        return row;
    }

    private static Specimen full() {
        Specimen row = new Specimen();
        row.text = "words";
        row.aByte = 1;
        row.aShort = 2;
        row.anInt = 3;
        row.aLong = 4;
        row.aFloat = 0.1f;
        row.aDouble = 0.2;
        row.aBoolean = true;
        row.boxedByte = -1;
        row.boxedShort = -2;
        row.boxedInt = -3;
        row.boxedLong = -4L;
        row.boxedFloat = -0.1f;
        row.boxedDouble = -0.2;
        row.boxedBoolean = false;
        row.decimal = new BigDecimal("1.50");
        row.huge = BigInteger.TWO.pow(70);
        row.day = DayOfWeek.MONDAY;
        row.uuid = new UUID(0, 7);
        row.date = LocalDate.parse("2024-02-29");
        row.instant = Instant.parse("2024-02-29T12:00:00Z");
        row.offsetTime = OffsetDateTime.parse("2024-02-29T14:00:00+02:00");
        row.zonedTime = ZonedDateTime.parse("2024-02-29T21:00:00+09:00[Asia/Tokyo]");
        row.localTime = LocalDateTime.parse("2024-02-29T12:00:00");
        row.block = Cidr.parse("10.0.0.0/8");
        row.blockText = "10.0.0.0/8";
        row.libraryBlock = new IPAddressString("10.0.0.0/8").getAddress();
        row.host = Cidr.parse("10.1.2.3/24");
        row.hostText = "10.1.2.3/24";
        row.libraryAddress = new IPAddressString("10.1.2.3/24").getAddress();
        row.inetAddress = new IPAddressString("10.1.2.3").getAddress().toInetAddress();
        row.maybeText = Optional.of("perhaps");
        row.maybeDay = Optional.of(DayOfWeek.FRIDAY);
        row.maybeInt = OptionalInt.of(5);
        row.maybeLong = OptionalLong.of(6);
        row.maybeDouble = OptionalDouble.of(0.5);
        row.maybeBook = Optional.of(new Book(1, "Dune", 412));
        row.books = List.of(new Book(1, "Dune", 412));
        row.labels = List.of("new");
        row.extras = Map.of("owner", "ann");
        return row;
    }
}
