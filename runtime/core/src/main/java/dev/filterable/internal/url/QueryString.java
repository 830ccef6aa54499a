package dev.filterable.internal.url;

import dev.filterable.Problem;
import dev.filterable.internal.util.Ascii;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Decodes query strings as browsers do, and encodes them so that every decoder agrees. */
public final class QueryString {
    private static final String HEX = "0123456789ABCDEF";

    private static final int USUAL_PAIR_LENGTH = 16;

    private QueryString() {}

    /** Returns the pairs in order. A pair that is not text is left out and reported. */
    public static List<Parameter> decode(String raw, Consumer<Problem> problems) {
        List<Parameter> parameters = new ArrayList<>(1 + raw.length() / USUAL_PAIR_LENGTH);
        int start = 0;
        while (start < raw.length()) {
            int ampersand = raw.indexOf('&', start);
            int end = ampersand < 0 ? raw.length() : ampersand;
            if (end > start) {
                Parameter parameter = pair(raw, start, end, problems);
                if (parameter != null) {
                    parameters.add(parameter);
                }
            }
            start = end + 1;
        }
        return parameters;
    }

    private static @Nullable Parameter pair(String raw, int start, int end, Consumer<Problem> problems) {
        int equals = start;
        boolean plainName = true;
        while (equals < end && raw.charAt(equals) != '=') {
            plainName &= isPlain(raw.charAt(equals++));
        }
        String name = plainName && equals > start ? RecentNames.of(raw, start, equals) : unescaped(raw, start, equals);
        String value = equals < end ? text(raw, equals + 1, end) : "";
        if (name != null && value != null) {
            return new Parameter(name, value);
        }
        problems.accept(
                new Problem(
                        Problem.Code.INVALID_ENCODING,
                        name != null ? name : raw.substring(start, equals).replaceAll("[^ -~]", "?"),
                        "This parameter holds bytes that are not UTF-8, or the character U+0000. Percent-encode its text as UTF-8."));
        return null;
    }

    private static boolean isPlain(char c) {
        return c > '+' ? c < 0x80 : c != '%' && c != '+' && c != 0;
    }

    private static @Nullable String text(String raw, int start, int end) {
        for (int i = start; i < end; i++) {
            if (!isPlain(raw.charAt(i))) {
                return unescaped(raw, start, end);
            }
        }
        return raw.substring(start, end);
    }

    private static @Nullable String unescaped(String raw, int start, int end) {
        byte[] bytes = new byte[end - start];
        int length = 0;
        int highBits = 0;
        int i = start;
        while (i < end) {
            int c = raw.charAt(i++);
            if (c >= 0x80) {
                String escaped = withNonAsciiEscaped(raw.substring(start, end));
                return escaped == null ? null : unescaped(escaped, 0, escaped.length());
            }
            if (c == '+') {
                c = ' ';
            } else if (c == '%' && i + 1 < end) {
                int escaped = (Ascii.hexValue(raw.charAt(i)) << 4) | Ascii.hexValue(raw.charAt(i + 1));
                if (escaped >= 0) {
                    c = escaped;
                    i += 2;
                }
            }
            if (c == 0) {
                return null;
            }
            highBits |= c;
            bytes[length++] = (byte) c;
        }
        return highBits < 0x80 ? new String(bytes, 0, length, StandardCharsets.ISO_8859_1) : utf8(bytes, length);
    }

    private static @Nullable String utf8(byte[] bytes, int length) {
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes, 0, length))
                    .toString();
        } catch (CharacterCodingException malformed) {
            return null;
        }
    }

    /** A character that was typed unencoded stands for itself. Half of a surrogate pair stands for nothing. */
    private static @Nullable String withNonAsciiEscaped(String text) {
        return StandardCharsets.UTF_8.newEncoder().canEncode(text) ? escape(text, c -> true) : null;
    }

    /** Returns the pairs as a query string. */
    public static String encode(List<Parameter> parameters) {
        StringJoiner query = new StringJoiner("&");
        for (Parameter parameter : parameters) {
            query.add(encode(parameter.name()) + "=" + encode(parameter.value()));
        }
        return query.toString();
    }

    /** Escapes all but the characters that no URL, form decoder or shell reads in a special way. */
    public static String encode(String text) {
        return escape(text, c -> Ascii.isLetter(c) || Ascii.isDigit(c) || "-_.,:/".indexOf(c) >= 0);
    }

    private static String escape(String text, IntPredicate asciiThatStays) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (byte b : text.getBytes(StandardCharsets.UTF_8)) {
            if (b >= 0 && asciiThatStays.test(b)) {
                escaped.append((char) b);
            } else {
                escaped.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
            }
        }
        return escaped.toString();
    }
}
