package dev.filterable.internal.kit;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.FieldPath;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.openapi.Wording;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.value.StandardSyntax;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.value.WildcardPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A path in one request. Each test checks the lookup, counts against the limits, and reads its values by their type.
 *
 * @param isInverted whether the tests hold for the values that are not null and fail them
 */
record GuardedPath(String name, ResolvedPath path, Request request, StandardSyntax syntax, boolean isInverted)
        implements FieldPath {
    @Override
    public Kind kind() {
        Subject subject = path.subject();
        return subject == null ? Kind.JSON : subject.kind();
    }

    @Override
    public boolean allows(Lookup lookup) {
        return request.access().allows(path.end(), lookup)
                && SuitableLookups.of(path.subject()).contains(lookup)
                && keyAllows(lookup);
    }

    /** A relation's name stands for its key, so it must not get round an access that narrows that key. */
    private boolean keyAllows(Lookup lookup) {
        return !(path.end() instanceof Relation)
                || lookup == Lookup.ISNULL
                || Members.keeps(request.access(), subject().field(), lookup);
    }

    @Override
    public boolean isSortable() {
        return path.isSortable();
    }

    @Override
    public @Nullable String example() {
        Object example = kind() == Kind.JSON ? null : ValueSchemas.example(subject());
        return example == null ? null : example.toString();
    }

    @Override
    public FieldPath inverted() {
        return new GuardedPath(name, path, request, syntax, !isInverted);
    }

    @Override
    public Criterion test(Lookup lookup, String value) {
        require(lookup);
        request.budget().predicate();
        return switch (lookup) {
            case ISNULL -> nullTest(syntax.bool(value));
            case EXACT, IN -> criterion(subject().equalTo(operand(value)));
            case GT -> criterion(compare(Condition.Comparison.GT, value));
            case GTE -> criterion(compare(Condition.Comparison.GTE, value));
            case LT -> criterion(compare(Condition.Comparison.LT, value));
            case LTE -> criterion(compare(Condition.Comparison.LTE, value));
            case IEXACT -> onText(new Condition.Text(Condition.Place.WHOLE, value, true));
            case CONTAINS, ICONTAINS ->
                onText(new Condition.Text(Condition.Place.ANYWHERE, value, lookup == Lookup.ICONTAINS));
            case STARTSWITH, ISTARTSWITH ->
                onText(new Condition.Text(Condition.Place.START, value, lookup == Lookup.ISTARTSWITH));
            case ENDSWITH, IENDSWITH ->
                onText(new Condition.Text(Condition.Place.END, value, lookup == Lookup.IENDSWITH));
            case REGEX, IREGEX ->
                onText(Values.regex(
                        value, lookup == Lookup.IREGEX, /* dotAll= */ true, /* multiline= */ false, request.budget()));
            case FAMILY -> onBlock(Condition.Nesting.INSIDE_OR_SAME, Values.family(value));
            case NET_CONTAINED -> onBlock(Condition.Nesting.INSIDE, Values.cidr(value));
            case NET_CONTAINS -> onBlock(Condition.Nesting.COVERS, Values.cidr(value));
        };
    }

    @Override
    public Criterion in(List<String> values) {
        require(Lookup.IN);
        request.budget().predicate();
        request.budget().listValues(values.size());
        List<Object> operands = new ArrayList<>(values.size());
        for (String value : values) {
            operands.add(operand(value));
        }
        return criterion(subject().oneOf(operands));
    }

    @Override
    public Criterion between(String lowest, String highest) {
        require(Lookup.GTE);
        require(Lookup.LTE);
        request.budget().predicate();
        return criterion(compare(Condition.Comparison.GTE, lowest).and(compare(Condition.Comparison.LTE, highest)));
    }

    @Override
    public Criterion matches(List<String> parts, boolean ignoreCase) {
        if (parts.size() < 2) {
            return test(ignoreCase ? Lookup.IEXACT : Lookup.EXACT, String.join("", parts));
        }
        WildcardPattern pattern = WildcardPattern.of(parts);
        if (pattern.testsStart()) {
            require(ignoreCase ? Lookup.ISTARTSWITH : Lookup.STARTSWITH);
        }
        if (pattern.testsEnd()) {
            require(ignoreCase ? Lookup.IENDSWITH : Lookup.ENDSWITH);
        }
        if (pattern.testsSubstring()) {
            require(ignoreCase ? Lookup.ICONTAINS : Lookup.CONTAINS);
        }
        request.budget().predicate();
        return onText(pattern.condition(ignoreCase, request.budget()));
    }

    private void require(Lookup lookup) {
        if (!allows(lookup)) {

            throw Members.unsupported(name, Wording.lowerCase(lookup), lookupsOf(this));
        }
    }

    /** Returns the names of the lookups that the caller may use on a path. */
    static List<String> lookupsOf(FieldPath path) {
        return Arrays.stream(Lookup.values())
                .filter(path::allows)
                .map(Wording::lowerCase)
                .toList();
    }

    /** Only a null test is allowed on a path with no subject. */
    private Subject subject() {
        return Objects.requireNonNull(path.subject());
    }

    private Object operand(String text) {
        return subject().read(text, syntax);
    }

    private Filter<Object> compare(Condition.Comparison comparison, String value) {
        return subject().compare(comparison, operand(value));
    }

    private Criterion onText(Condition condition) {
        return criterion(subject().text(condition));
    }

    private Criterion onBlock(Condition.Nesting nesting, Cidr block) {
        return criterion(subject().matches(new Condition.Block(nesting, block)));
    }

    private Criterion criterion(Filter<Object> onRow) {
        Filter<Object> test = isInverted ? isNull().not().and(onRow.not()) : onRow;
        return GuardedCriterion.of(Term.of(path.relations(), test), request);
    }

    private Criterion nullTest(boolean wantsNull) {
        Term isNull = new Term(path.relations(), isNull(), true);
        return GuardedCriterion.of(wantsNull == isInverted ? isNull.opposite() : isNull, request);
    }

    /** A related row that exists has a key, and a filter that a method implements has no value to be null. */
    private Filter<Object> isNull() {
        return path.end() instanceof Relation || subject().field().isImplemented()
                ? Filter.never()
                : subject().isNull();
    }
}
