package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.io.Texts;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Blanks credentials in responses as they arrive, so that none can reach a recording, report or log, and so that a
 * live run and its replay see the same text.
 */
public final class Secrets {
    public static final String MARK = "[redacted]";

    private static final Pattern CREDENTIAL_HEADER =
            Pattern.compile("auth|token|key|secret|cookie|session|pass|credential", Pattern.CASE_INSENSITIVE);
    private static final Pattern HARMLESS_HEADER =
            Pattern.compile("accept.*|content-type|user-agent|x-user|host|origin", Pattern.CASE_INSENSITIVE);
    private static final Pattern CREDENTIAL_MEMBER = Pattern.compile(
            "(\"\\w{0,40}(?:password|passwd|secret|token|api_?key|private_?key)\"\\s*+:\\s*+)\"(?:[^\"\\\\]++|\\\\.)*+\"",
            Pattern.CASE_INSENSITIVE);
    private static final List<String> CREDENTIAL_MEMBER_ENDS = List.of("ord\"", "swd\"", "ret\"", "ken\"", "key\"");

    private final List<String> spellings;

    Secrets(Map<String, String> headers) {
        Set<String> found = new LinkedHashSet<>();
        headers.forEach((name, value) -> {
            if (HARMLESS_HEADER.matcher(name).matches()) {
                return;
            }
            // Blanking a short value, such as a tenant number or a cookie's "false", would only spoil the data.
            int shortest = CREDENTIAL_HEADER.matcher(name).find() ? 6 : 8;
            for (String secret : partsOf(value)) {
                if (secret.length() >= shortest) {
                    String inJson = Json.tree(secret).toString();
                    found.add(secret);
                    found.add(Param.encode(secret));
                    found.add(inJson.substring(1, inJson.length() - 1));
                    found.add(secret.replace("/", "\\/"));
                }
            }
        });
        spellings = found.stream()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    /** The value, and whatever of it a server might echo alone: a token, a cookie's value, a Basic password. */
    private static List<String> partsOf(String value) {
        List<String> parts = new ArrayList<>(List.of(value));
        String token = value.substring(value.indexOf(' ') + 1).strip();
        parts.add(token);
        for (String pair : value.split("[;,]", -1)) {
            parts.add(pair.substring(pair.indexOf('=') + 1).replace("\"", "").strip());
        }
        if (Texts.lower(value).startsWith("basic ")) {
            String login = decoded(token);
            parts.add(login);
            parts.add(login.substring(login.indexOf(':') + 1));
        }
        return parts;
    }

    private static String decoded(String base64) {
        try {
            return new String(Base64.getDecoder().decode(base64), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notBase64) {
            return base64;
        }
    }

    String scrub(String text) {
        String clean = text;
        for (String spelling : spellings) {
            clean = clean.replace(spelling, MARK);
        }
        // The pattern is slow on big pages, and few hold such a member.
        if (CREDENTIAL_MEMBER_ENDS.stream().noneMatch(Texts.lower(clean)::contains)) {
            return clean;
        }
        return CREDENTIAL_MEMBER.matcher(clean).replaceAll("$1\"" + MARK + "\"");
    }
}
