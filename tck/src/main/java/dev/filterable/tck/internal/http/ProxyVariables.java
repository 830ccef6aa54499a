package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses a proxy from the environment variables, by curl's rules. */
public final class ProxyVariables {
    public static final ProxyVariables NONE = new ProxyVariables(Map.of());

    private static final String OCTET = "(25[0-5]|2[0-4]\\d|1?\\d?\\d)";
    private static final Pattern IPV4 = Pattern.compile(OCTET + "(\\." + OCTET + "){3}");

    private final Map<String, String> environment;

    public ProxyVariables(Map<String, String> environment) {
        this.environment = environment;
    }

    Optional<HttpProxy> proxyFor(String origin) {
        URI url = URI.create(origin);
        if (isExempt(url.getRawAuthority().replaceFirst(":\\d*$", ""))) {
            return Optional.empty();
        }
        // Under CGI a client can set HTTP_PROXY with a request header, so curl never reads that spelling.
        Optional<String> forScheme =
                url.getScheme().equals("https") ? firstSet("https_proxy", "HTTPS_PROXY") : firstSet("http_proxy");
        return forScheme.or(() -> firstSet("all_proxy", "ALL_PROXY")).map(name -> HttpProxy.parse(name, valueOf(name)));
    }

    private Optional<String> firstSet(String... names) {
        return Stream.of(names).filter(name -> !valueOf(name).isEmpty()).findFirst();
    }

    private String valueOf(String name) {
        return environment.getOrDefault(name, "").strip();
    }

    private boolean isExempt(String host) {
        String exemptions = firstSet("no_proxy", "NO_PROXY").map(this::valueOf).orElse("");
        Stream<String> entries = Stream.of(exemptions.split("[,\\s]+", -1)).filter(entry -> !entry.isEmpty());
        Optional<byte[]> address = address(host);
        return exemptions.equals("*")
                || entries.anyMatch(
                        entry -> address.isPresent() ? isInBlock(address.get(), entry) : isInDomain(host, entry));
    }

    private static boolean isInDomain(String host, String domain) {
        return dotted(host).endsWith(dotted(domain));
    }

    /** With one dot at the start and none at the end, a suffix can match only whole labels. */
    private static String dotted(String name) {
        return "." + Texts.lower(name).replaceAll("^\\.|\\.$", "");
    }

    private static boolean isInBlock(byte[] address, String block) {
        String[] halves = block.split("/", 2);
        int bits = address.length * Byte.SIZE;
        if (halves.length == 2 && !halves[1].matches("\\d{1,3}")) {
            return false;
        }
        int hostBits = halves.length == 2 ? bits - Integer.parseInt(halves[1]) : 0;
        return hostBits >= 0
                && address(halves[0])
                        .filter(start -> start.length == address.length)
                        .filter(start -> new BigInteger(1, start)
                                        .xor(new BigInteger(1, address))
                                        .bitLength()
                                <= hostBits)
                        .isPresent();
    }

    /** The bytes of an IP literal. A name is never looked up. */
    private static Optional<byte[]> address(String text) {
        boolean ipv6 = text.contains(":");
        if (!ipv6 && !IPV4.matcher(text).matches()) {
            return Optional.empty();
        }
        try {
            String literal = ipv6 && !text.startsWith("[") ? "[" + text + "]" : text;
            return Optional.of(InetAddress.getByName(literal).getAddress());
        } catch (UnknownHostException malformed) {
            return Optional.empty();
        }
    }
}
