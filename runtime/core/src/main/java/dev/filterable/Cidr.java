package dev.filterable;

import dev.filterable.internal.util.Ascii;
import dev.filterable.internal.util.Excerpt;
import inet.ipaddr.IPAddress;
import inet.ipaddr.IPAddressString;
import inet.ipaddr.ipv6.IPv6Address;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An IPv4 or IPv6 address with a prefix length: a network such as {@code 10.0.0.0/24}, or a host such as
 * {@code 10.0.0.7/24}. Values order by family (IPv4 first), then address, then length. The families never mix, so
 * {@code ::ffff:10.0.0.1} is IPv6.
 */
public final class Cidr implements Comparable<Cidr> {
    private static final int LONGEST_IPV6_TEXT = 45;

    private final boolean ipv6;

    // The address starts at the top bit of `high` in both families, so one mask serves both.
    private final long high;
    private final long low;
    private final int prefixLength;

    private Cidr(boolean ipv6, long high, long low, int prefixLength) {
        if (prefixLength < 0 || prefixLength > (ipv6 ? 128 : 32)) {
            throw new IllegalArgumentException(
                    "A prefix length is 0 to 32 for IPv4 and 0 to 128 for IPv6, not " + prefixLength + ".");
        }
        this.ipv6 = ipv6;
        this.high = high;
        this.low = low;
        this.prefixLength = prefixLength;
    }

    /**
     * Reads four decimal octets or any spelling of an IPv6 address, with an optional {@code /length} that defaults
     * to the whole address. Host names are never resolved.
     *
     * @throws IllegalArgumentException if the text is anything else
     */
    public static Cidr parse(String text) {
        int slash = text.indexOf('/');
        String address = slash < 0 ? text : text.substring(0, slash);
        byte[] bytes = address.indexOf(':') < 0 ? ipv4Bytes(address) : ipv6Bytes(address);
        int length = slash < 0 ? 0 : smallNumber(text, slash + 1, text.length());
        if (bytes == null || length < 0) {
            throw new IllegalArgumentException(
                    Excerpt.of(text) + " is not an IP address. Write it like 10.0.0.0/24 or 2001:db8::1.");
        }
        return of(bytes, slash < 0 ? bytes.length * 8 : length);
    }

    /** Returns the value for 4 or 16 address bytes in network order. */
    public static Cidr of(byte[] address, int prefixLength) {
        ByteBuffer bytes = ByteBuffer.wrap(address);
        return switch (address.length) {
            case 4 -> new Cidr(false, (long) bytes.getInt() << 32, 0, prefixLength);
            case 16 -> new Cidr(true, bytes.getLong(), bytes.getLong(), prefixLength);
            default -> throw new IllegalArgumentException("An address has 4 or 16 bytes, not " + address.length + ".");
        };
    }

    private static byte @Nullable [] ipv4Bytes(String text) {
        byte[] bytes = new byte[4];
        int start = 0;
        for (int i = 0; i < 4; i++) {
            int end = i == 3 ? text.length() : text.indexOf('.', start);
            int octet = smallNumber(text, start, end);
            // Some parsers read a leading zero as octal, so such an octet has no one meaning.
            if (octet < 0 || octet > 255 || (end - start > 1 && text.charAt(start) == '0')) {
                return null;
            }
            bytes[i] = (byte) octet;
            start = end + 1;
        }
        return bytes;
    }

    private static byte @Nullable [] ipv6Bytes(String text) {
        // The library also reads ranges, wildcards, zones and short dotted tails, none of which is an address.
        boolean plain = text.length() <= LONGEST_IPV6_TEXT
                && text.chars().allMatch(c -> c == ':' || c == '.' || Ascii.hexValue(c) >= 0)
                && (text.indexOf('.') < 0 || ipv4Bytes(text.substring(text.lastIndexOf(':') + 1)) != null)
                && Arrays.stream(text.split("[:.]", -1)).allMatch(group -> group.length() <= 4);
        IPAddress address = plain ? new IPAddressString(text).getAddress() : null;
        return address != null && address.isIPv6() ? address.getBytes() : null;
    }

    /** Reads one to three digits, or gives -1. */
    private static int smallNumber(String text, int start, int end) {
        boolean fits = end > start && end - start <= 3 && Ascii.skipDigits(text, start) >= end;
        return fits ? Integer.parseInt(text, start, end, 10) : -1;
    }

    /** Returns 4 or 6. */
    public int family() {
        return ipv6 ? 6 : 4;
    }

    /** Returns the number of leading bits that name the block. */
    public int prefixLength() {
        return prefixLength;
    }

    /** Returns the 4 or 16 bytes of the address in network order. */
    public byte[] bytes() {
        return ipv6
                ? ByteBuffer.allocate(16).putLong(high).putLong(low).array()
                : ByteBuffer.allocate(4).putInt((int) (high >>> 32)).array();
    }

    /** Returns the same address with another prefix length. */
    public Cidr withPrefixLength(int length) {
        return new Cidr(ipv6, high, low, length);
    }

    /** Returns the address alone, as a /32 or a /128. */
    public Cidr address() {
        return withPrefixLength(ipv6 ? 128 : 32);
    }

    /** Returns the block that this address and length describe: the same, with the host bits cleared. */
    public Cidr block() {
        return new Cidr(ipv6, high & mask(prefixLength), low & mask(prefixLength - 64), prefixLength);
    }

    /** Returns the last address of the block, as a /32 or a /128. */
    public Cidr lastAddress() {
        return ipv6
                ? new Cidr(true, high | ~mask(prefixLength), low | ~mask(prefixLength - 64), 128)
                : new Cidr(false, (high | ~mask(prefixLength)) & mask(32), 0, 32);
    }

    /** Returns the address above this one, or null if its family has none. For the dialects. */
    @Internal
    public @Nullable Cidr next() {
        return neighbour(1);
    }

    /** Returns the address below this one, or null if its family has none. For the dialects. */
    @Internal
    public @Nullable Cidr previous() {
        return neighbour(-1);
    }

    private @Nullable Cidr neighbour(int step) {
        byte[] bytes = bytes();
        int carry = step;
        for (int i = bytes.length - 1; i >= 0 && carry != 0; i--) {
            int sum = Byte.toUnsignedInt(bytes[i]) + carry;
            bytes[i] = (byte) sum;
            carry = sum >> Byte.SIZE;
        }
        return carry == 0 ? of(bytes, prefixLength) : null;
    }

    /** Tells whether this block covers the other's block, or is the same. */
    public boolean covers(Cidr other) {
        return ipv6 == other.ipv6
                && prefixLength <= other.prefixLength
                && ((high ^ other.high) & mask(prefixLength)) == 0
                && ((low ^ other.low) & mask(prefixLength - 64)) == 0;
    }

    private static long mask(int bits) {
        return bits <= 0 ? 0 : -1L << (64 - Math.min(bits, 64));
    }

    /** Compares by family and address, whatever the prefix lengths. */
    public int compareAddress(Cidr other) {
        if (ipv6 != other.ipv6) {
            return ipv6 ? 1 : -1;
        }
        return high != other.high ? Long.compareUnsigned(high, other.high) : Long.compareUnsigned(low, other.low);
    }

    @Override
    public int compareTo(Cidr other) {
        int byAddress = compareAddress(other);
        return byAddress != 0 ? byAddress : Integer.compare(prefixLength, other.prefixLength);
    }

    /** Returns the address without its length: dotted decimal, or the compressed lower-case form of RFC 5952. */
    public String addressText() {
        return ipv6
                ? new IPv6Address(bytes()).toCanonicalString()
                : (high >>> 56) + "." + ((high >>> 48) & 255) + "." + ((high >>> 40) & 255) + "."
                        + ((high >>> 32) & 255);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cidr cidr && compareTo(cidr) == 0;
    }

    @Override
    public int hashCode() {
        return (Long.hashCode(high) * 31 + Long.hashCode(low)) * 31 + prefixLength;
    }

    /** Returns {@code address/length}. */
    @Override
    public String toString() {
        return addressText() + "/" + prefixLength;
    }
}
