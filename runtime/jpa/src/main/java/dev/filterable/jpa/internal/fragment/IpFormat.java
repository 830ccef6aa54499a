package dev.filterable.jpa.internal.fragment;

import dev.filterable.Cidr;
import dev.filterable.internal.util.Excerpt;
import java.math.BigInteger;

/**
 * The text in which {@code IpColumn} stores a value. Version 1 is, with no separators: the digit 1; the family, 4 or
 * 6; the address; the prefix length in three digits; the first and the last address of its block; then a space and
 * {@code address/length}. An address is one decimal number, padded to 10 digits for IPv4 and to 39 for IPv6.
 * Digits of a fixed width sort alike in every collation, which letters do not.
 */
public enum IpFormat {
    IPV4("14", 10),
    IPV6("16", 39);

    static final int LENGTH_DIGITS = 3;

    private final String tag;
    private final int addressDigits;

    IpFormat(String tag, int addressDigits) {
        this.tag = tag;
        this.addressDigits = addressDigits;
    }

    static IpFormat of(Cidr value) {
        return value.family() == 4 ? IPV4 : IPV6;
    }

    public static String write(Cidr value) {
        IpFormat format = of(value);
        return format.tag + format.digits(value) + lengthDigits(value.prefixLength()) + format.digits(value.block())
                + format.digits(value.lastAddress()) + " " + value;
    }

    public static Cidr read(String stored) {
        int space = stored.indexOf(' ');
        if (space < 0 || !(stored.startsWith(IPV4.tag) || stored.startsWith(IPV6.tag))) {
            throw new IllegalArgumentException(Excerpt.of(stored)
                    + " was not written by IpColumn. Rewrite the column with IpColumn's convertToDatabaseColumn.");
        }
        return Cidr.parse(stored.substring(space + 1).strip());
    }

    /** Returns a text that sorts after all lesser addresses, and before this one with any prefix length. */
    String before(Cidr address) {
        return bound(digits(address), '0');
    }

    /** Returns a text that sorts after this address with any prefix length, and before all greater ones. */
    String after(Cidr address) {
        return bound(digits(address), '9');
    }

    String beforeAll() {
        return bound("", '0');
    }

    String afterAll() {
        return bound("", '9');
    }

    /** It has as many digits as a stored value, for collations that read them as one number. */
    private String bound(String address, char filler) {
        return tag + address + String.valueOf(filler).repeat(3 * addressDigits + LENGTH_DIGITS - address.length());
    }

    String digits(Cidr address) {
        return padded(new BigInteger(1, address.bytes()).toString(), addressDigits);
    }

    static String lengthDigits(int prefixLength) {
        return padded(Integer.toString(prefixLength), LENGTH_DIGITS);
    }

    private static String padded(String number, int width) {
        return "0".repeat(width - number.length()) + number;
    }

    int addressDigits() {
        return addressDigits;
    }

    /** Returns where the prefix length starts, counted from 1 as in SQL. */
    int lengthAt() {
        return tag.length() + addressDigits + 1;
    }

    int blockFirstAt() {
        return lengthAt() + LENGTH_DIGITS;
    }

    int blockLastAt() {
        return blockFirstAt() + addressDigits;
    }
}
