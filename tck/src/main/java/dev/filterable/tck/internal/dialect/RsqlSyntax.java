package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Term;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes the text of RSQL filters. */
final class RsqlSyntax {
    static final String FILTER = "filter";

    /** Fewer characters than the grammar allows, so that a fault in bare words does not spoil every other check. */
    private static final Pattern BARE = Pattern.compile("(?!(and|or)$)[\\w.:%*^-]+");

    private RsqlSyntax() {}

    static List<Param> filter(String expression) {
        return Param.list(FILTER, expression);
    }

    /** The term as one comparison, if RSQL can express it. */
    static Optional<String> comparison(Term term) {
        return operator(term).map(operator -> term.field().name(".") + operator + arguments(term));
    }

    static Optional<String> operator(Term term) {
        boolean not = term.negated();
        if (usesEqualsSign(term)) {
            // With these operators, nothing escapes the wildcard or the caret.
            boolean reserved = term.anyText(text -> text.contains("*") || text.contains("^"));
            return reserved ? Optional.empty() : Optional.of(not ? "!=" : "==");
        }
        return Optional.ofNullable(
                switch (term.op()) {
                    case IEQ -> "=icase=";
                    case CONTAINS -> not ? "=notlike=" : "=like=";
                    case ICONTAINS -> not ? "=inotlike=" : "=ilike=";
                    case IN -> not ? "=out=" : "=in=";
                    case RANGE -> not ? "=notbetween=" : "=between=";
                    case NULL -> not ? "=notnull=" : "=isnull=";
                    case GT -> not ? null : ">";
                    case GTE -> not ? null : ">=";
                    case LT -> not ? null : "<";
                    case LTE -> not ? null : "<=";
                    default -> null;
                });
    }

    /** Whether the term is written with {@code ==} or {@code !=}. {@code =icase=} has no negation of its own. */
    static boolean usesEqualsSign(Term term) {
        return switch (term.op()) {
            case EQ, STARTS, ISTARTS, ENDS, IENDS -> true;
            case IEQ -> term.negated();
            default -> false;
        };
    }

    static String arguments(Term term) {
        Op op = term.op();
        if (op == Op.NULL) {
            return "true";
        }
        List<String> values =
                term.texts().stream().map(text -> asShown(term.field(), text)).toList();
        if (op == Op.IN || op == Op.RANGE) {
            return values.stream().map(RsqlSyntax::word).collect(Collectors.joining(",", "(", ")"));
        }
        if (!usesEqualsSign(term)) {
            return word(values.get(0));
        }
        return word((op.ignoresCase() ? "^" : "")
                + (op.opensStart() ? "*" : "")
                + values.get(0)
                + (op.opensEnd() ? "*" : ""));
    }

    /** A server that shows local times, as it does for a {@code LocalDateTime}, need not accept a zone. */
    private static String asShown(Field field, String text) {
        return field.type() == Type.INSTANT && field.is(Trait.LOCAL_TIME) ? text.replaceFirst("Z$", "") : text;
    }

    static String word(String text) {
        return isBare(text) ? text : quoted(text, "'");
    }

    static boolean isBare(String text) {
        return BARE.matcher(text).matches();
    }

    static String quoted(String text, String quote) {
        return quote + text.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    }
}
