package dev.filterable.jpa.model;

import dev.filterable.Cidr;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Awkward values, from which both the rows and the filters draw, so that they often meet. */
public final class Values {
    public static final List<String> TEXTS = List.of(
            "", " ", "a", "A", "a ", "á", "Á", "ab", "aB", "abc", "a.c", "a%c", "a_c", "a!c", "a\\c", "a'c", "a\"c",
            "a?c", "%", "_", "\\", "!", "ß", "ẞ", "ss", "İ", "ı", "I", "i", "K", "k", "ſ", "Σας", "σασ", "ǅ", "ǆ",
            "Жук", "жУК", "𐐀", "𐐨", "😀", "a\nb", "\nb\n", "a\tb", "eth0", "Eth 10", "null", "true", "1", "-1", "é a",
            "Ⴀⴀ");

    public static final List<String> KEYS = List.of("owner", "Owner", "units", "a.b", "a\"b", "é", "-x", "*", "a?b'");

    public static final List<BigDecimal> AMOUNTS =
            decimals("0", "1.00", "1.01", "-1.50", "10.00", "1999.99", "123456789012.34");

    public static final List<Long> WHOLES = List.of(0L, 1L, 2L, 3L, -1L, 10L, 12L, 100L, 1000L);

    public static final List<Double> FRACTIONS = List.of(0.0, 0.1, 0.3, -2.5, 1e10, 1.0 / 3);

    public static final List<LocalDate> DAYS = Stream.of(
                    "1000-01-01", "1969-12-31", "2020-02-29", "2020-03-01", "9999-12-31")
            .map(LocalDate::parse)
            .toList();

    public static final List<Instant> MOMENTS = Stream.of(
                    "1969-12-31T23:59:59.999999Z",
                    "2020-02-29T00:00:00Z",
                    "2020-02-29T00:00:00.000001Z",
                    "2020-02-29T23:59:59.5Z",
                    "2045-07-01T12:00:00Z")
            .map(Instant::parse)
            .toList();

    public static final List<Cidr> ADDRESSES = Stream.of(
                    "0.0.0.0/0",
                    "9.255.255.255/32",
                    "10.0.0.0/8",
                    "10.0.0.0/24",
                    "10.0.0.7/24",
                    "10.0.0.7/32",
                    "10.0.0.255/25",
                    "10.0.1.0/24",
                    "10.200.3.4/9",
                    "100.64.0.1/10",
                    "255.255.255.255/32",
                    "::/0",
                    "::1/128",
                    "2001:db8::/32",
                    "2001:db8::1/64",
                    "2001:db8:aa::ab/48",
                    "ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff/127")
            .map(Cidr::parse)
            .toList();

    private Values() {}

    public static List<BigDecimal> decimals(String... texts) {
        return Stream.of(texts).map(BigDecimal::new).toList();
    }

    public static <V> V pick(Random random, List<V> values) {
        return values.get(random.nextInt(values.size()));
    }
}
