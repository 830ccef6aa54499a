package dev.filterable.internal.bluecat;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Kind;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Names;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Spells one predicate. */
final class BlueCatSpelling {

    /** An operator and its values, each spelled in full. */
    record Call(BlueCatOperator operator, List<String> values) {
        static Call of(BlueCatOperator operator, Object text) {
            return new Call(operator, List.of(quoted(text.toString())));
        }

        static Call oneOf(List<String> values) {
            return new Call(values.size() == 1 ? BlueCatOperator.EQ : BlueCatOperator.IN, values);
        }
    }

    private BlueCatSpelling() {}

    static String of(Node node, WriteAttempt attempt) {
        if (node instanceof Junction) {
            throw Unwritable.because("A predicate tests one field.");
        }
        Node onRealRow = withoutPresence(node);
        Chain chain = Chain.of(onRealRow);
        chain.requireNullApart();
        ValueCheck check = chain.check();
        Subject subject = attempt.subject(check);
        boolean negated = chain.negated();
        Call call;
        if (check.isNullTest()) {
            if (chain.throughMany() && (!check.onNull() || onRealRow.equals(node))) {
                throw Unwritable.because(
                        "Across a to-many relation, a predicate cannot ask whether there are related rows.");
            }
            negated = negated == check.onNull();
            call = Call.oneOf(List.of("null"));
        } else {
            call = subject.kind() == Kind.ADDRESS || subject.kind() == Kind.NETWORK
                    ? BlueCatAddressSpelling.of(subject.kind(), Objects.requireNonNull(check.condition()))
                    : onValue(subject, check);
        }
        if (negated && call.operator() != BlueCatOperator.EQ) {
            throw Unwritable.because("There is no 'not', and only eq has a negation.");
        }
        BlueCatOperator operator = negated ? BlueCatOperator.NE : call.operator();
        requireOffered(operator, subject, check.isNullTest(), attempt.access());
        return path(check.target(), subject, attempt) + ":" + operator.spelling() + "("
                + String.join(",", call.values()) + ")";
    }

    /** Across a to-many relation, a test for null asks for a real row by itself. Other nodes stay as they are. */
    private static Node withoutPresence(Node node) {
        if (!(node instanceof SomeRelatedRow some)) {
            return node;
        }
        List<Node> parts = some.inner().conjuncts();
        boolean nullOnRealRow = parts.size() == 2
                && parts.get(0).equals(ValueCheck.present(some.path()))
                && parts.get(1) instanceof ValueCheck check
                && check.isNullTest()
                && check.onNull()
                && !check.target().equals(ValueCheck.present(some.path()).target());
        return new SomeRelatedRow(
                some.path(), nullOnRealRow ? parts.get(1) : withoutPresence(some.inner()), some.negated());
    }

    private static void requireOffered(BlueCatOperator operator, Subject subject, boolean nullTest, Access access) {
        if (nullTest) {
            Members.requireNullTest(access, subject.field());
        }
        if (!(nullTest ? operator.suits(BlueCatOperator.kindOf(subject)) : operator.works(subject, access))) {
            throw Members.unsupported(
                    subject.field().camelName(), operator.spelling(), BlueCatOperator.working(subject, access));
        }
    }

    private static Call onValue(Subject subject, ValueCheck check) {
        if (check.condition() instanceof Condition.AsText) {
            throw Unwritable.noOperator();
        }
        return Objects.requireNonNull(check.inner()).accept(new Calls(subject));
    }

    private record Calls(Subject subject) implements PlainValueVisitor<Call> {
        @Override
        public Call visitIn(Condition.In in) {
            return Call.oneOf(
                    in.values().stream().map(value -> literal(subject, value)).toList());
        }

        @Override
        public Call visitCompare(Condition.Compare compare) {
            BlueCatOperator operator =
                    switch (compare.comparison()) {
                        case GT -> BlueCatOperator.GT;
                        case GTE -> BlueCatOperator.GE;
                        case LT -> BlueCatOperator.LT;
                        case LTE -> BlueCatOperator.LE;
                    };
            return new Call(operator, List.of(literal(subject, compare.operand())));
        }

        @Override
        public Call visitText(Condition.Text text) {
            if (text.ignoreCase()) {
                throw Unwritable.because("All of the dialect's operators on text are case-sensitive.");
            }
            BlueCatOperator operator =
                    switch (text.place()) {
                        case WHOLE -> BlueCatOperator.EQ;
                        case START -> BlueCatOperator.STARTS_WITH;
                        case END -> BlueCatOperator.ENDS_WITH;
                        case ANYWHERE -> BlueCatOperator.CONTAINS;
                    };
            return Call.of(operator, text.text());
        }

        @Override
        public Call visitWildcard(Condition.Wildcard wildcard) {
            return otherwise();
        }

        @Override
        public Call visitRegex(Condition.Regex regex) {
            return otherwise();
        }

        @Override
        public Call otherwise() {
            throw Unwritable.noOperator();
        }
    }

    private static String literal(Subject subject, Object operand) {
        String text = Literals.of(subject, operand);
        CustomField custom = subject.custom();
        if (custom != null && custom.type() == CustomField.Type.SELECT) {
            return quoted(Values.choice(text, custom.options()));
        }
        return operand instanceof Number || operand instanceof Boolean ? text : quoted(text);
    }

    /** The vendor does not document escapes, so the other kind of quote is preferred to one. */
    static String quoted(String text) {
        String quote = text.contains("'") && !text.contains("\"") ? "\"" : "'";
        return quote + text.replace("\\", "\\\\").replace(quote, "\\" + quote) + quote;
    }

    private static String path(Target target, Subject subject, WriteAttempt attempt) {
        List<String> names = new ArrayList<>();
        target.path().forEach(relation -> names.add(relation.camelName()));
        names.add(subject.field().camelName());
        CustomField custom = subject.custom();
        if (custom != null) {
            names.add(Names.camelCase(custom.name()));
        }
        String path = String.join(".", names);
        if (!names.stream().allMatch(name -> new BlueCatScanner(name).isWord(name))
                || !BlueCatPath.resolve(names, attempt.request()).equals(new BlueCatPath(target.path(), subject))) {
            throw Unwritable.misread(path);
        }
        String onServer = String.join(".", target.names(subject.field(), attempt::nameOf));
        return custom == null ? onServer : onServer + "." + Names.camelCase(custom.name());
    }
}
