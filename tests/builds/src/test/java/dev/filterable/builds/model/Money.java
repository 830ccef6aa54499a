package dev.filterable.builds.model;

import dev.filterable.ValueConverter;

public record Money(long cents) {
    public static final class InCents implements ValueConverter<Money, Long> {
        @Override
        public Long toFilterValue(Money money) {
            return money.cents();
        }

        @Override
        public Money fromFilterValue(Long cents) {
            return new Money(cents);
        }
    }
}
