package dev.filterable.processor.internal.check;

import dev.filterable.Kind;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.regex.Pattern;

/** Recognises the names that passwords, tokens and keys usually have. */
public final class CredentialNames {
    private static final String WORD = "([a-z]*(password|passwd|passphrase|passcode|secret|token|credential)s?(hash)?"
            + "|pwd|salt|otp|totp|pin|cvv|(api|access|private|signing|encryption|session|ssh)_?keys?)\\d*";
    private static final Pattern ANYWHERE = Pattern.compile("(^|_)" + WORD + "($|_)");
    private static final Pattern NUMERIC = Pattern.compile("(^|_)(password|passcode|secret|token|otp|totp|pin|cvv)$");

    private CredentialNames() {}

    public static boolean looksLikeOne(MemberNames names, Kind kind) {
        return looksLikeOne(names.property(), kind) || looksLikeOne(names.wire(), kind);
    }

    /** A time, a flag or a count, such as {@code passwordChangedAt} or {@code tokenCount}, gives no secret away. */
    private static boolean looksLikeOne(String name, Kind kind) {
        return switch (kind) {
            case TEXT, UUID, JSON ->
                ANYWHERE.matcher(MemberNames.snakeCase(name)).find();
            case INTEGER -> NUMERIC.matcher(MemberNames.snakeCase(name)).find();
            default -> false;
        };
    }
}
