package dev.filterable.internal.manageiq;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Condition.Place;
import dev.filterable.Condition.TextForm;
import dev.filterable.Kind;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;

/** Spells the operator and the value of one {@code filter[]}. */
final class ManageIqValueSpelling implements PlainValueVisitor<String> {
    private final ValueCheck check;

    private ManageIqValueSpelling(ValueCheck check) {
        this.check = check;
    }

    static String of(ValueCheck check) {
        Kind kind = check.target().requireField().kind();
        if (kind == Kind.JSON) {
            throw Unwritable.because("A map of custom fields cannot be filtered, whole or by key.");
        } else if (check.isNullTest()) {
            return check.onNull() ? "=nil" : "!=nil";
        } else if (check.condition() instanceof Condition.AsText text
                && (text.form() != TextForm.WHOLE || kind == Kind.INTEGER)) {
            throw Unwritable.noOperator();
        }
        return Objects.requireNonNull(check.inner()).accept(new ManageIqValueSpelling(check));
    }

    @Override
    public String visitIn(Condition.In in) {
        requireFalseOnNull();
        return equality(in.values().stream().map(Literals::withNanos).toList());
    }

    @Override
    public String visitCompare(Condition.Compare compare) {
        requireFalseOnNull();
        if (check.negated()) {
            throw Unwritable.noOperator();
        }
        String value = Literals.withNanos(compare.operand());
        // After a bare date means after that day has ended.
        if (compare.comparison() == Comparison.GT
                && compare.operand() instanceof Instant moment
                && hasUtcDays(check)
                && value.endsWith("T23:59:59.999999999Z")) {
            return ">" + dayOf(moment);
        }
        return compare.comparison().symbol() + quotedIfText(value);
    }

    @Override
    public String visitText(Condition.Text text) {
        if (text.ignoreCase() || text.place() == Place.WHOLE) {
            throw Unwritable.because("Only a regular expression can ignore case, and the field must offer that.");
        }
        List<String> parts = text.place() == Place.ANYWHERE
                ? List.of("", text.text(), "")
                : text.place() == Place.START ? List.of(text.text(), "") : List.of("", text.text());
        return visitWildcard(new Condition.Wildcard(parts));
    }

    @Override
    public String visitWildcard(Condition.Wildcard wildcard) {
        if (wildcard.parts().stream().anyMatch(ManageIqValueSpelling::hasWildcard)) {
            throw Unwritable.because("In a pattern, % and * are always wildcards.");
        }
        requireNullAsEmptyText(wildcard);
        return equalsSign() + quoted(String.join("%", wildcard.parts()));
    }

    @Override
    public String visitRegex(Condition.Regex regex) {
        Condition.Regex written = RegexFlags.overLines(regex);
        requireNullAsEmptyText(regex);
        String flag = written.ignoreCase() ? "i" : written.dotAll() ? "m" : "";
        return (check.negated() ? "!~/" : "=~/") + written.pattern() + "/" + flag;
    }

    @Override
    public String otherwise() {
        throw Unwritable.because("Addresses and networks are plain text here.");
    }

    private void requireFalseOnNull() {
        if (check.onNull()) {
            throw Unwritable.because("Comparisons drop the rows with null, and so does !=.");
        }
    }

    private void requireNullAsEmptyText(Condition pattern) {
        if (check.onNull() != (pattern.matcher().test("") != check.negated())) {
            throw Unwritable.because("A pattern reads null as the empty text.");
        }
    }

    private String equality(List<String> values) {
        if (values.size() == 1) {
            String value = values.get(0);
            return equalsSign() + (hasWildcard(value) ? "=" : "") + quotedIfText(value);
        } else if (check.negated()) {
            throw Unwritable.because("Only = takes a list.");
        } else if (values.stream().anyMatch(ManageIqValueSpelling::hasWildcard)) {
            throw Unwritable.because("A list cannot hold % or *.");
        }
        // Empty items at the end would be dropped.
        List<String> items = new ArrayList<>(new LinkedHashSet<>(values));
        items.sort(Comparator.comparing(item -> !item.isEmpty()));
        return items.size() == 1 ? equality(items) : "=[" + Literals.list(items) + "]";
    }

    private String equalsSign() {
        return check.negated() ? "!=" : "=";
    }

    private String quotedIfText(String value) {
        return ManageIqOperator.isTextLike(check.target().requireField().kind()) ? quoted(value) : value;
    }

    /** Tells whether a bare date means a day in UTC, as it does unless the field has chosen another zone. */
    static boolean hasUtcDays(ValueCheck check) {
        ZoneId zone = check.target().requireField().type().dayZone();
        return zone == null || zone.normalized().equals(ZoneOffset.UTC);
    }

    static String dayOf(Instant moment) {
        String text = Literals.withNanos(moment);
        return text.substring(0, text.indexOf('T'));
    }

    static boolean hasWildcard(String text) {
        return text.indexOf('%') >= 0 || text.indexOf('*') >= 0;
    }

    /** Only the outer pair of quotes is taken off, so nothing inside needs an escape. */
    private static String quoted(String text) {
        return "'" + text + "'";
    }
}
