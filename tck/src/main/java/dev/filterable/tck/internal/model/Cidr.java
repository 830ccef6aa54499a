package dev.filterable.tck.internal.model;

import dev.filterable.tck.internal.io.Texts;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An IPv4 or IPv6 address, with the prefix length if one was written. Parsing never resolves a name. */
public record Cidr(int bits, BigInteger address, int length, boolean hasLength) implements Comparable<Cidr> {
    private static final Pattern FORM = Pattern.compile("([0-9a-fA-F:.]{2,45})(?:/(\\d{1,3}))?");
    private static final Pattern OCTET = Pattern.compile("25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d");
    private static final Pattern GROUP = Pattern.compile("[0-9a-fA-F]{1,4}");

    public static @Nullable Cidr parse(String text) {
        Matcher form = FORM.matcher(text);
        if (!form.matches()) {
            return null;
        }
        int bits = text.contains(":") ? 128 : 32;
        BigInteger address = bits == 32 ? fold(Texts.split(form.group(1), "."), 4) : ipv6(form.group(1));
        int length = form.group(2) == null ? bits : Integer.parseInt(form.group(2));
        return address == null || length > bits ? null : new Cidr(bits, address, length, form.group(2) != null);
    }

    private static @Nullable BigInteger ipv6(String text) {
        String tail = text.substring(text.lastIndexOf(':') + 1);
        BigInteger mapped = tail.contains(".") ? fold(Texts.split(tail, "."), 4) : null;
        String hex = mapped == null
                ? text
                : text.substring(0, text.length() - tail.length())
                        + mapped.shiftRight(16).toString(16) + ":"
                        + Integer.toHexString(mapped.intValue() & 0xFFFF);
        List<String> halves = Texts.split(hex, "::");
        List<String> groups = new ArrayList<>(groupsOf(halves.get(0)));
        if (halves.size() == 2) {
            List<String> after = groupsOf(halves.get(1));
            groups.addAll(Collections.nCopies(Math.max(1, 8 - groups.size() - after.size()), "0"));
            groups.addAll(after);
        }
        return halves.size() > 2 ? null : fold(groups, 8);
    }

    private static List<String> groupsOf(String text) {
        return text.isEmpty() ? List.of() : Texts.split(text, ":");
    }

    private static @Nullable BigInteger fold(List<String> parts, int count) {
        boolean octets = count == 4;
        if (parts.size() != count || !parts.stream().allMatch((octets ? OCTET : GROUP).asMatchPredicate())) {
            return null;
        }
        BigInteger number = BigInteger.ZERO;
        for (String part : parts) {
            number = number.shiftLeft(octets ? 8 : 16).add(new BigInteger(part, octets ? 10 : 16));
        }
        return number;
    }

    public BigInteger first() {
        return address.shiftRight(bits - length).shiftLeft(bits - length);
    }

    public BigInteger last() {
        return first().add(BigInteger.ONE.shiftLeft(bits - length)).subtract(BigInteger.ONE);
    }

    /** The block of the given length around this address. */
    public Cidr block(int otherLength) {
        return new Cidr(bits, new Cidr(bits, address, otherLength, true).first(), otherLength, true);
    }

    /** A single address of this family, wrapping around at its ends. */
    public Cidr host(BigInteger number) {
        return new Cidr(bits, number.mod(BigInteger.ONE.shiftLeft(bits)), bits, false);
    }

    public Cidr host() {
        return host(address);
    }

    /** Whether this block holds the other's address. */
    public boolean holds(Cidr other) {
        return bits == other.bits && first().compareTo(other.address) <= 0 && last().compareTo(other.address) >= 0;
    }

    /** Whether this block is the other or lies around it. */
    public boolean covers(Cidr other) {
        return length <= other.length && holds(other);
    }

    /** The address alone: dotted decimal, or IPv6 as RFC 5952 writes it. */
    public String addressText() {
        if (bits == 32) {
            return IntStream.of(24, 16, 8, 0)
                    .mapToObj(shift -> String.valueOf((address.intValue() >>> shift) & 0xFF))
                    .collect(Collectors.joining("."));
        }
        String full = ":" + allGroups() + ":";
        for (int zeros = 8; zeros >= 2; zeros--) {
            String run = ":0".repeat(zeros) + ":";
            int at = full.indexOf(run);
            if (at >= 0) {
                String after = full.substring(at + run.length());
                return full.substring(Math.min(1, at), at) + "::" + after.replaceFirst(":$", "");
            }
        }
        return full.substring(1, full.length() - 1);
    }

    private String allGroups() {
        return IntStream.range(0, 8)
                .mapToObj(group ->
                        Integer.toHexString(address.shiftRight(112 - 16 * group).intValue() & 0xFFFF))
                .collect(Collectors.joining(":"));
    }

    /** The address as no server would write it, if it has a second spelling. */
    public String uncommonText() {
        return bits == 32 ? addressText() : Texts.upper(allGroups());
    }

    @Override
    public int compareTo(Cidr other) {
        return Comparator.comparingInt(Cidr::bits)
                .thenComparing(Cidr::address)
                .thenComparingInt(Cidr::length)
                .compare(this, other);
    }

    @Override
    public String toString() {
        return hasLength ? addressText() + "/" + length : addressText();
    }
}
