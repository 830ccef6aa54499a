package dev.filterable.tck.internal.http;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Blanks the credentials in YAML, settings, URLs, command lines and prose. Such a text need not be well formed, so
 * where the end of a value is in doubt, more is blanked.
 */
final class CredentialsInText {
    private static final Pattern ASSIGNMENT =
            Pattern.compile("(?<![\\w.-])([\\w.-]++)\\\\*+[\"']?+]?+[ \\t]*+(?::|=>?+)[ \\t]*+");
    private static final Pattern NO_SECRET = Pattern.compile("(?i)(true|false|null|none|~|''|\"\"|\\[]|\\{})?,?");
    private static final Pattern PASSWORD_IN_URL = Pattern.compile("(://[^\\s:/@]*+:)[^\\s/]+@");
    private static final Pattern PRIVATE_KEY = Pattern.compile("(?s)-----BEGIN [A-Z ]*PRIVATE KEY.*");
    private static final Map<Character, String> CLOSERS = Map.of('"', "\"", '\'', "'", '[', "]", '{', "}");

    private CredentialsInText() {}

    static String blank(String original, Predicate<String> exemptName) {
        if (!original.contains(":") && !original.contains("=") && !original.contains("PRIVATE KEY")) {
            // None of the patterns can match, as is true of most values in rows.
            return original;
        }
        String text = PRIVATE_KEY.matcher(original).replaceAll(Secrets.MARK);
        text = PASSWORD_IN_URL.matcher(text).replaceAll("$1" + Secrets.MARK + "@");
        StringBuilder clean = new StringBuilder();
        int copied = 0;
        Matcher assignment = ASSIGNMENT.matcher(text);
        while (assignment.find()) {
            CredentialName name = CredentialName.of(assignment.group(1));
            if (assignment.start() < copied || !name.isSuspect() || exemptName.test(assignment.group(1))) {
                continue;
            }
            int end = endOfValue(text, assignment.start(), assignment.end());
            String value = text.substring(assignment.end(), end).strip();
            if (NO_SECRET.matcher(value).matches() || !name.hides(value)) {
                continue;
            }
            if (value.contains("*") && text.contains("&")) {
                // A YAML alias: the value itself stands elsewhere, under any name.
                return Secrets.MARK;
            }
            boolean startsOnNextLine = endOfLine(text, assignment.end()) == assignment.end();
            clean.append(text, copied, assignment.end());
            clean.append(startsOnNextLine ? " " : "").append(Secrets.MARK);
            copied = end;
        }
        return clean.append(text, copied, text.length()).toString();
    }

    /** A value takes the rest of its line, and the lines that YAML would read as part of it. */
    private static int endOfValue(String text, int nameStart, int valueStart) {
        int end = endOfLine(text, valueStart);
        String firstLine = text.substring(valueStart, end).strip();
        if (isLeftOpen(firstLine)) {
            return text.length();
        }
        int indent = indentAt(text, text.lastIndexOf('\n', nameStart) + 1);
        for (int start = text.indexOf('\n', end) + 1; start > 0; start = text.indexOf('\n', start) + 1) {
            String line = text.substring(start, endOfLine(text, start)).strip();
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            int lineIndent = indentAt(text, start);
            if (lineIndent < indent || (lineIndent == indent && !line.startsWith("- "))) {
                break;
            }
            end = endOfLine(text, start);
        }
        return end;
    }

    private static boolean isLeftOpen(String line) {
        String closer = line.isEmpty() ? null : CLOSERS.get(line.charAt(0));
        return line.endsWith("\\") || (closer != null && (line.length() == 1 || !line.endsWith(closer)));
    }

    private static int endOfLine(String text, int from) {
        int at = from;
        while (at < text.length() && text.charAt(at) != '\n' && !text.startsWith("\r\n", at)) {
            at++;
        }
        return at;
    }

    private static int indentAt(String text, int lineStart) {
        int at = lineStart;
        while (at < text.length() && (text.charAt(at) == ' ' || text.charAt(at) == '\t')) {
            at++;
        }
        return at - lineStart;
    }
}
