package dev.filterable.internal.bluecat;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.internal.member.Subject;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The operators of BlueCat. */
enum BlueCatOperator {
    EQ("eq", Lookup.EXACT),
    NE("ne", Lookup.EXACT),
    GT("gt", Lookup.GT),
    GE("ge", Lookup.GTE),
    LT("lt", Lookup.LT),
    LE("le", Lookup.LTE),
    CONTAINS("contains", Lookup.CONTAINS),
    STARTS_WITH("startsWith", Lookup.STARTSWITH),
    ENDS_WITH("endsWith", Lookup.ENDSWITH),
    IN("in", Lookup.IN);

    private static final Map<String, BlueCatOperator> BY_SPELLING =
            Arrays.stream(values()).collect(Collectors.toMap(BlueCatOperator::spelling, operator -> operator));

    private final String spelling;
    private final Lookup needs;

    BlueCatOperator(String spelling, Lookup needs) {
        this.spelling = spelling;
        this.needs = needs;
    }

    static @Nullable BlueCatOperator spelled(String word) {
        return BY_SPELLING.get(word);
    }

    static List<String> working(Subject subject, Access access) {
        return Arrays.stream(values())
                .filter(operator -> operator.works(subject, access))
                .map(BlueCatOperator::spelling)
                .toList();
    }

    /** Returns the kind that a subject has here, where a select is an enum. */
    static Kind kindOf(Subject subject) {
        CustomField custom = subject.custom();
        return custom != null && custom.type() == CustomField.Type.SELECT ? Kind.ENUM : subject.kind();
    }

    String spelling() {
        return spelling;
    }

    boolean works(Subject subject, Access access) {
        Kind kind = kindOf(subject);
        return (suits(kind) || (isComparison() && subject.type().isInDeclaredOrder()))
                && access.allows(
                        subject.field(), kind == Kind.NETWORK && this == CONTAINS ? Lookup.NET_CONTAINS : needs);
    }

    private boolean isComparison() {
        return this == GT || this == GE || this == LT || this == LE;
    }

    boolean suits(Kind kind) {
        boolean order = isComparison();
        boolean equality = this == EQ || this == NE || this == IN;
        return switch (kind) {
            case INTEGER, DECIMAL, ADDRESS -> equality || order;
            case TEXT -> !order;
            case ENUM, BOOLEAN, UUID -> equality;
            case DATE, INSTANT -> this == EQ || order;
            case NETWORK -> this == EQ || order || this == CONTAINS || this == STARTS_WITH;
            case JSON -> false;
        };
    }

    Condition.Comparison comparison() {
        return Condition.Comparison.valueOf(needs.name());
    }
}
