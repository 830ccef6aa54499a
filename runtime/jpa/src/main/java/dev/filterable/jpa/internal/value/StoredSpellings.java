package dev.filterable.jpa.internal.value;

import dev.filterable.jpa.internal.mapping.Column;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hibernate.type.SqlTypes;
import org.jspecify.annotations.Nullable;

/**
 * The texts that a column may hold for a value with a standard text. Hibernate stores the locale {@code en-US} as
 * {@code en_US}, for example, but also reads it from the {@code en_us} that a script has written.
 */
public record StoredSpellings(Converters converters) {
    private static final String SCRIPT = "Latn";
    private static final List<DateTimeFormatter> TIME_FORMATS = Stream.of(
                    "HH:mm", "HH:mm:ss", "HH:mm:ss.SSS", "HH:mm:ss.SSSSSS")
            .map(pattern -> DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
            .toList();

    /** Returns null unless the field's type has a standard text and its column holds text. */
    static @Nullable StoredSpellings of(Converters converters) {
        Column column = converters.column();
        if (converters.type().standardText() == null || column.isWrapped()) {
            return null;
        }
        return column.isText() || SqlTypes.isCharacterType(column.sqlType()) ? new StoredSpellings(converters) : null;
    }

    /** Returns the text that the mapping writes for a value, and the usual other ones that it reads as that value. */
    public List<String> of(Object value) {
        Set<String> candidates = new LinkedHashSet<>();
        String written = written(value);
        if (written != null) {
            candidates.addAll(List.of(
                    written,
                    written.toLowerCase(Locale.ROOT),
                    written.toUpperCase(Locale.ROOT),
                    written.replace('_', '-'),
                    written.replace('-', '_'),
                    // A char(1) column gives a space back as the empty text on some databases.
                    written.stripTrailing()));
        }
        if (value instanceof LocalTime time) {
            TIME_FORMATS.forEach(format -> candidates.add(format.format(time)));
        } else if (written != null && written.matches("[+-]\\d\\d:\\d\\d")) {
            candidates.addAll(List.of(written.replace(":", ""), written.replace(":00", "")));
        }
        return candidates.stream().filter(text -> isReadAs(text, value)).toList();
    }

    /**
     * Returns the start of further texts that are read as a value, or null if there are none. Hibernate 6 drops the script
     * of a locale when it reads one, so it takes {@code zh_CN_#Hans} for {@code zh-CN}.
     */
    public @Nullable String prefixOf(Object value) {
        if (!(converters.tryToStore(value) instanceof Locale locale)) {
            return null;
        }
        String withScript = converters
                .column()
                .unwrap(new Locale.Builder().setLocale(locale).setScript(SCRIPT).build(), String.class);
        return locale.getScript().isEmpty() && withScript.endsWith("#" + SCRIPT) && isReadAs(withScript, value)
                ? withScript.substring(0, withScript.length() - SCRIPT.length())
                : null;
    }

    /** Tells whether the mapping stores values in the text that requests see. */
    boolean keepsText() {
        String example = converters.type().example().toString();
        // One character cannot show both cases.
        List<String> samples = example.length() == 1 ? List.of("A", "a") : List.of(example);
        return samples.stream().allMatch(text -> text.equals(written(text)) && isReadAs(text, text));
    }

    private @Nullable String written(Object value) {
        Object stored = converters.tryToStore(value);
        return stored == null ? null : converters.column().unwrap(stored, String.class);
    }

    private boolean isReadAs(String text, Object value) {
        try {
            return converters.reads(converters.column().wrap(text), value);
        } catch (RuntimeException unreadable) {
            return false;
        }
    }
}
