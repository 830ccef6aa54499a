package dev.filterable.openapi;

import dev.filterable.CustomField;
import dev.filterable.Filter;
import dev.filterable.Filterable;
import dev.filterable.Lookup;
import dev.filterable.ValueConverter;
import dev.filterable.annotation.FilterField;
import dev.filterable.annotation.FilterMethod;
import dev.filterable.annotation.FilterSecret;
import dev.filterable.annotation.FilterValue;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A model with every type, and with names that the dialects reserve. */
@Filterable(
        regex = true,
        ownParameters = {"hide", "weight__gt"},
        converters = Parcel.Code.Converter.class,
        shortcuts = {
            @Filterable.Shortcut(name = "depot_city", path = "depot.city"),
            @Filterable.Shortcut(name = "ordering", path = "depot")
        })
record Parcel(
        @FilterField(key = true) UUID reference,
        @FilterField(description = "Who gets it.", aliases = "addressee", search = true) String recipient,
        @FilterField(
                        lookups = {Lookup.EXACT, Lookup.GTE},
                        sortable = false)
                int floor,
        @FilterField(lookups = {}) String note,
        @FilterSecret String pickupPin,
        @Nullable Double weight,
        BigInteger serial,
        @Nullable Size size,
        @Nullable Boolean fragile,
        LocalDate due,
        @FilterField(modificationTime = true) Instant changed,
        @FilterField(address = true) String scanner,
        Code code,
        String type,
        int limit,
        int page,
        boolean refused,
        List<String> labels,
        @FilterField(customFields = @FilterField.Custom(name = "insured", type = CustomField.Type.BOOLEAN))
                Map<String, Object> extras,
        @Nullable Depot depot,
        List<Stop> stops) {

    enum Size {
        @FilterValue("none")
        UNKNOWN,
        @FilterValue("10,5 | `cm`")
        SMALL,
        LARGE
    }

    /** Text that only the application can check. */
    record Code(String digits) {
        static final class Converter implements ValueConverter<Code, String> {
            @Override
            public String toFilterValue(Code code) {
                return code.digits();
            }

            @Override
            public Code fromFilterValue(String text) {
                if (!text.matches("[0-9]+")) {
                    throw new IllegalArgumentException("digits only");
                }
                return new Code(text);
            }
        }
    }

    @Filterable
    record Depot(long id, @FilterField(naturalKey = true) String city, @FilterSecret String doorPin) {}

    /** A related row with no key. */
    @Filterable
    record Stop(String place) {}

    static final List<Parcel> ROWS = List.of(
            example(1, 2.5, Size.SMALL, new Depot(7, "Lyon", "1234"), List.of(new Stop("Paris"))),
            example(2, null, null, null, List.of()));

    private static Parcel example(int number, Double weight, Size size, Depot depot, List<Stop> stops) {
        return new Parcel(
                new UUID(0, number),
                "Ada",
                number,
                "",
                "0000",
                weight,
                BigInteger.TEN.pow(number),
                size,
                null,
                LocalDate.of(2024, 1, number),
                Instant.ofEpochSecond(1_600_000_000),
                "10.0.0.1/24",
                new Code("42"),
                "box",
                1,
                1,
                false,
                List.of("red"),
                Map.of("insured", true),
                depot,
                stops);
    }

    @FilterMethod
    static Filter<Parcel> above(int floor) {
        return ParcelFilters.FLOOR.gte(floor + 1);
    }
}
