package dev.filterable.processor.internal.check;

import dev.filterable.Kind;
import dev.filterable.processor.internal.model.MemberNames;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the usual names of card numbers, bank accounts, national ids and one-time codes. Only the end of a name
 * counts, so {@code passportNumber} is sensitive and {@code passportCountry} is not.
 */
final class SensitiveNames {
    /** What messages call some values, the kinds that they come in, and how their names end. */
    private record Category(String description, Set<Kind> kinds, Pattern ending) {
        /** An underscore in an ending may be missing in a name, as it is in {@code cardnumber}. */
        static Category of(String description, Set<Kind> kinds, String... endings) {
            String any = String.join("|", endings).replace("_", "_?");
            return new Category(description, kinds, Pattern.compile("(^|_)(" + any + ")s?_?\\d?(_hash|_value)?$"));
        }

        boolean includes(String words, Kind kind) {
            return kinds.contains(kind) && ending.matcher(words).find();
        }
    }

    private static final String CARD = "a card number or its security code";
    private static final String NATIONAL_ID = "a national id";
    private static final String ACCOUNT_ACCESS = "a key or code that gives access to an account";
    private static final String NUMBER = "_(number|num|no|nr)";
    private static final String MAYBE_NUMBER = "(" + NUMBER + ")?";

    private static final Set<Kind> TEXT_OR_NUMBER = EnumSet.of(Kind.TEXT, Kind.INTEGER);

    /** As numbers, some names mean other things: {@code taxId} is a foreign key, and {@code pan} is an angle. */
    private static final Set<Kind> ONLY_TEXT = EnumSet.of(Kind.TEXT);

    private static final List<Category> CATEGORIES = List.of(
            Category.of(
                    CARD,
                    TEXT_OR_NUMBER,
                    "(credit|debit|payment|bank)_card" + MAYBE_NUMBER,
                    "(?<!id_|identity_)(card|cc)" + NUMBER,
                    "cvc|cvn|card_(security|verification)_(code|value)"),
            Category.of(CARD, ONLY_TEXT, "^card", "^pan|card_pan", "pan" + NUMBER),
            Category.of(
                    "a bank account",
                    TEXT_OR_NUMBER,
                    "(iban|bban|clabe|bank_account)" + MAYBE_NUMBER,
                    "iban_code",
                    "(account|acct|routing)" + NUMBER),
            Category.of(
                    NATIONAL_ID,
                    TEXT_OR_NUMBER,
                    "(ssn|nino|itin|aadhaa?r|cpf|curp|bsn|pesel|dni|nric|personnummer)" + MAYBE_NUMBER,
                    "(social_security|social_insurance|national_insurance|national_id|national_identity)"
                            + MAYBE_NUMBER,
                    "(passport|id_card|identity_card|(drivers?|driving)_licen[cs]e)" + MAYBE_NUMBER,
                    "(tax|tax_id|tax_file|taxpayer|identity|identification|national|nhs)" + NUMBER),
            Category.of(
                    NATIONAL_ID,
                    ONLY_TEXT,
                    "(tax|taxpayer|passport|citizen|government|(drivers?|driving)_licen[cs]e)_id",
                    "^(tin|sin)|^id" + NUMBER),
            Category.of(
                    ACCOUNT_ACCESS,
                    EnumSet.of(Kind.TEXT, Kind.INTEGER, Kind.UUID),
                    "(reset|activation|verification|verify|confirmation|recovery|unlock|backup)_(key|code|hash)",
                    "(invite|invitation|auth|authorization|login|access|security|mfa|2fa|two_factor|one_time|sms)_code",
                    "(auth|invite|invitation|remember_me)_key",
                    "(security|challenge)_answer|(seed|recovery)_phrase"),
            // As a number, a session's id is a foreign key.
            Category.of(ACCOUNT_ACCESS, EnumSet.of(Kind.TEXT, Kind.UUID), "(j?session|sess)_id"));

    /** In these types, an {@code answer} is that to a security question. */
    private static final Pattern ACCOUNT_TYPE =
            Pattern.compile("(^|_)(user|account|customer|login|credential)s?(_entity|_dto)?$");

    private static final Category ANSWER = Category.of(ACCOUNT_ACCESS, ONLY_TEXT, "^answer");

    /** Such a member holds what is safe to show of the value. */
    private static final Pattern ALREADY_MASKED =
            Pattern.compile("(^|_)(masked|redacted|truncated|obfuscated|last_?(4|four))_");

    private SensitiveNames() {}

    /** Returns what a member seems to hold, such as "a bank account", or null if its names look harmless. */
    static @Nullable String describe(String typeName, MemberNames names, Kind kind) {
        if (ANSWER.includes(MemberNames.snakeCase(names.property()), kind)
                && ACCOUNT_TYPE.matcher(MemberNames.snakeCase(typeName)).find()) {
            return ANSWER.description();
        }
        String byJavaName = describe(names.property(), kind);
        return byJavaName != null ? byJavaName : describe(names.wire(), kind);
    }

    private static @Nullable String describe(String name, Kind kind) {
        String words = MemberNames.snakeCase(name);
        for (Category category : CATEGORIES) {
            if (category.includes(words, kind) && !ALREADY_MASKED.matcher(words).find()) {
                return category.description();
            }
        }
        return null;
    }
}
