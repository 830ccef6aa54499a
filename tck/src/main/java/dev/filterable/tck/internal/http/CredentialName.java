package dev.filterable.tck.internal.http;

import dev.filterable.tck.internal.io.Texts;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a name says about the value under it.
 *
 * @param words the name in lower case, with one space between its words
 * @param isSuspect whether it is the name of a credential
 */
record CredentialName(String words, boolean isSuspect) {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^A-Za-z]+|(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})");

    private static final Pattern CREDENTIAL = Pattern.compile(String.join(
            "|",
            "pass ?(word|wd|phrase|code)|credential|secret(?!ar|s? groups?\\b)|token(?!i[sz])",
            "\\b(pwd|psk|t?otp|cvv|jwt|bearer|authorization)\\b",
            "(api|access|private|ssh|licen[cs]e|auth|signing|encryption|session|master)keys?",
            "(?<!natural|primary|foreign|sort|order|lookup|unique|public|partition|cache) keys?\\b",
            // These have harmless senses at the start of a name, as in salt_master.
            "\\b(pass|pw|pin|salt|auth|cookies?|snmp community)( (hash|code|string|value))?$"));

    private static final Pattern NAMES_A_CATEGORY = Pattern.compile("\\b(types?|kind|algorithm|provider)$");
    private static final Pattern NAMES_A_QUANTITY = Pattern.compile("^(max|min|num|total)\\b|credentials?( id)?$"
            + "|\\b(count|length|size|limit|total|ttl|age|days|seconds|lifetime|timeout|expires( in| at)?|tokens)$");

    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");
    private static final Pattern TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\d([T ]\\d\\d:[\\d:.]+(Z|[+-][\\d:]+)?)?");
    private static final Pattern LINK_TO_A_LIST = Pattern.compile("(?:https?:/)?/[\\w.:/-]*/([a-z_-]+)(?:/\\d+)?/?");
    private static final Pattern RANDOM_TEXT =
            Pattern.compile("(?!\\p{XDigit}{8}-)(?=.*\\d)(?=.*[A-Za-z])(?![a-z]+[_-][a-z]+[_-])[\\w+/=-]{20,}");

    static CredentialName of(String name) {
        String words = Texts.lower(BETWEEN_WORDS.matcher(name).replaceAll(" ")).strip();
        return new CredentialName(words, CREDENTIAL.matcher(words).find());
    }

    /** Whether a text or number under this name must be blanked. */
    boolean hides(String value) {
        if (!isSuspect()) {
            // Most members that are just called "key" hold a label, but an API token is often one of them.
            return (words.equals("key") || words.startsWith("key "))
                    && RANDOM_TEXT.matcher(value).matches();
        }
        boolean harmless = NAMES_A_CATEGORY.matcher(words).find()
                || (NUMBER.matcher(value).matches()
                        && NAMES_A_QUANTITY.matcher(words).find())
                || TIME.matcher(value).matches()
                || linksToCredentials(value);
        return !harmless;
    }

    /** An API's root and a row's related links give the address of its tokens, which is no secret. */
    private static boolean linksToCredentials(String value) {
        Matcher link = LINK_TO_A_LIST.matcher(value);
        return link.matches() && of(link.group(1)).isSuspect();
    }
}
