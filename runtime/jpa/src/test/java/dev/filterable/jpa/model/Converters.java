package dev.filterable.jpa.model;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.persistence.AttributeConverter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;

final class Converters {
    private Converters() {}

    /** Two of its letters differ only in case. */
    public static final class Letter implements AttributeConverter<Device.Status, Character> {
        private static final List<Character> LETTERS = List.of('z', 'a', 'A');
        private static final List<Device.Status> STATUSES = List.of(Device.Status.values());

        @Override
        public Character convertToDatabaseColumn(Device.Status status) {
            return status == null ? null : LETTERS.get(STATUSES.indexOf(status));
        }

        @Override
        public Device.Status convertToEntityAttribute(Character letter) {
            return letter == null ? null : STATUSES.get(LETTERS.indexOf(letter));
        }
    }

    /** It rounds, and holds a number within the range of a long. */
    public static final class Cents implements AttributeConverter<BigDecimal, Long> {
        @Override
        public Long convertToDatabaseColumn(BigDecimal amount) {
            return amount == null
                    ? null
                    : amount.movePointRight(2)
                            .min(BigDecimal.valueOf(Long.MAX_VALUE))
                            .max(BigDecimal.valueOf(-Long.MAX_VALUE))
                            .setScale(0, RoundingMode.HALF_UP)
                            .longValueExact();
        }

        @Override
        public BigDecimal convertToEntityAttribute(Long cents) {
            return cents == null ? null : BigDecimal.valueOf(cents, 2);
        }
    }

    public static final class JsonText implements AttributeConverter<Map<String, Object>, String> {
        private static final ObjectMapper JSON = new ObjectMapper();

        @Override
        public String convertToDatabaseColumn(Map<String, Object> map) {
            return map == null ? null : JSON.valueToTree(map).toString();
        }

        @Override
        public Map<String, Object> convertToEntityAttribute(String text) {
            try {
                return text == null ? null : JSON.readerForMapOf(Object.class).readValue(text);
            } catch (IOException malformed) {
                throw new UncheckedIOException(malformed);
            }
        }
    }

    /** Stands for encryption. */
    public static final class Reversed implements AttributeConverter<String, String> {
        @Override
        public String convertToDatabaseColumn(String text) {
            return text == null ? null : new StringBuilder(text).reverse().toString();
        }

        @Override
        public String convertToEntityAttribute(String stored) {
            return convertToDatabaseColumn(stored);
        }
    }
}
