package dev.filterable;

import java.time.Duration;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Currency;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.function.Function;

/**
 * The value types that a member has only if the application opts in, with {@code @FilterField} or
 * {@link Filterable#extendedTypes}. Every dialect reads them in their standard text. The older date classes are in
 * {@link LegacyDateTypes}.
 */
@Experimental
public final class ExtendedTypes {
    private static final int YEAR_MONTH_LENGTH = "2024-05".length();

    /** {@code LocalTime}, such as {@code 09:30}. Its kind is {@link Kind#DATE}. */
    public static final ValueType<LocalTime> LOCAL_TIME = ValueType.plain(
            Kind.DATE,
            LocalTime.class,
            ValueForm.standard("time-local", "a time of day", "09:30:00", LocalTime::parse)
                    .printedBy(time -> DateTimeFormatter.ISO_LOCAL_TIME.format((LocalTime) time)));

    /** {@code Duration}, such as {@code PT15M}. Its kind is {@link Kind#DATE}. */
    public static final ValueType<Duration> DURATION = ValueType.plain(
            Kind.DATE,
            Duration.class,
            ValueForm.standard("duration", "an ISO 8601 duration", "PT15M", Duration::parse));

    /** {@code YearMonth}, such as {@code 2024-05}. Its kind is {@link Kind#DATE}. */
    public static final ValueType<YearMonth> YEAR_MONTH = ValueType.plain(
            Kind.DATE,
            YearMonth.class,
            ValueForm.standard("year-month", "a year and a month", "2024-05", ExtendedTypes::parseYearMonth));

    /** {@code Year}, which is filtered as a whole number. */
    public static final ValueType<Year> YEAR =
            ValueType.whole(Year.MIN_VALUE, Year.MAX_VALUE, Long::intValue).mapped(Year::getValue, Year::of);

    /** {@code char} and its box, which are filtered as a text of one character. */
    public static final ValueType<Character> CHARACTER =
            asText("char", "one character", "A", ExtendedTypes::parseCharacter, String::valueOf);

    /** {@code Locale}, as a language tag such as {@code en-US}. It offers equality alone, and has no order. */
    public static final ValueType<Locale> LOCALE = asText(
                    "language-tag", "a language tag", "en-US", ExtendedTypes::parseLocale, Locale::toLanguageTag)
            .withEqualityAlone();

    /** {@code Currency}, as its code, such as {@code EUR}. */
    public static final ValueType<Currency> CURRENCY =
            asText("currency", "an ISO 4217 currency code", "EUR", Currency::getInstance, Currency::getCurrencyCode);

    /** {@code URI}, which is compared as it is written, letter case included. */
    public static final ValueType<java.net.URI> URI =
            asText("uri-reference", "a URI", "https://example.com/a", java.net.URI::create, java.net.URI::toString);

    /** {@code ZoneId}, as its id, such as {@code Europe/Paris}. */
    public static final ValueType<ZoneId> ZONE_ID =
            asText("time-zone", "a time zone", "Europe/Paris", ZoneId::of, ZoneId::getId);

    private ExtendedTypes() {}

    /** A filter holds the text that rows show, so a request's other spelling of a value is replaced by that one. */
    private static <V> ValueType<V> asText(
            String format, String noun, String example, Function<String, V> parser, Function<V, String> printer) {
        ValueForm form = ValueForm.standard(format, noun, example, text -> printer.apply(parser.apply(text)));
        return ValueType.plain(Kind.TEXT, String.class, form).mapped(printer, parser);
    }

    /** As in a date, the year runs from 0001 to 9999. */
    private static YearMonth parseYearMonth(String text) {
        YearMonth month = YearMonth.parse(text);
        if (text.length() != YEAR_MONTH_LENGTH || month.getYear() < 1) {
            throw new IllegalArgumentException("The year is out of range.");
        }
        return month;
    }

    private static Character parseCharacter(String text) {
        if (text.length() != 1) {
            throw new IllegalArgumentException("It is not one character.");
        }
        return text.charAt(0);
    }

    /** {@code Locale.forLanguageTag} would drop a malformed part, and so take {@code en_US} for the root locale. */
    private static Locale parseLocale(String tag) {
        if (tag.isEmpty()) {
            throw new IllegalArgumentException("It is empty.");
        }
        try {
            return new Locale.Builder().setLanguageTag(tag).build();
        } catch (IllformedLocaleException malformed) {
            throw new IllegalArgumentException(malformed);
        }
    }
}
