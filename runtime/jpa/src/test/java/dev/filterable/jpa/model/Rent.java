package dev.filterable.jpa.model;

import dev.filterable.ValueConverter;
import jakarta.persistence.AttributeConverter;

/** An application's own type, which is not {@code Comparable}. */
public record Rent(long cents) {
    public static final class AsCents implements ValueConverter<Rent, Long> {
        @Override
        public Long toFilterValue(Rent value) {
            return value.cents();
        }

        @Override
        public Rent fromFilterValue(Long value) {
            return new Rent(value);
        }
    }

    public static final class Stored implements AttributeConverter<Rent, Long> {
        @Override
        public Long convertToDatabaseColumn(Rent rent) {
            return rent == null ? null : rent.cents();
        }

        @Override
        public Rent convertToEntityAttribute(Long cents) {
            return cents == null ? null : new Rent(cents);
        }
    }
}
