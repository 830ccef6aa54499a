package dev.filterable.internal.bluecat;

import dev.filterable.Cidr;
import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.Problem;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.bluecat.BlueCatLiteral.Form;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import java.util.ArrayList;
import java.util.List;

/** Gives one predicate its meaning. */
final class BlueCatPredicate {

    private final BlueCatPath path;
    private final Subject subject;
    private final Request request;
    private final BlueCatSyntax syntax;

    BlueCatPredicate(BlueCatPath path, Request request, BlueCatSyntax syntax) {
        this.path = path;
        this.subject = path.subject();
        this.request = request;
        this.syntax = syntax;
    }

    Filter<Object> filter(String spelling, List<BlueCatLiteral> values) {
        BlueCatOperator operator = BlueCatOperator.spelled(spelling);
        BlueCatLiteral first = values.get(0);
        boolean nullTest =
                first.form() == Form.NULL && (operator == BlueCatOperator.EQ || operator == BlueCatOperator.NE);
        if (operator == null
                || !(nullTest
                        ? operator.suits(BlueCatOperator.kindOf(subject))
                        : operator.works(subject, request.access()))) {
            throw Members.unsupported(
                    subject.field().camelName(), spelling, BlueCatOperator.working(subject, request.access()));
        }
        if (nullTest) {
            Members.requireNullTest(request.access(), subject.field());
        }
        Filter<Object> filter;
        try {
            filter = path.filter(nullTest ? subject.isNull() : test(operator, values), nullTest);
        } catch (Refusal refusal) {
            throw refusal.at(first.position());
        }
        return operator == BlueCatOperator.NE ? filter.not() : filter;
    }

    private Filter<Object> test(BlueCatOperator operator, List<BlueCatLiteral> values) {
        if (operator == BlueCatOperator.IN) {
            return oneOf(values);
        }
        BlueCatLiteral value = notNull(values.get(0));
        if (subject.kind() == Kind.NETWORK) {
            return BlueCatAddresses.range(subject, operator, value.as(Form.STRING));
        }
        Object operand = operand(value);
        if (operand instanceof Cidr address) {
            return BlueCatAddresses.address(subject, operator, address);
        }
        return switch (operator) {
            case EQ, NE, IN -> subject.equalTo(operand);
            case GT, GE, LT, LE -> subject.compare(operator.comparison(), operand);
            case CONTAINS -> subject.text(new Condition.Text(Place.ANYWHERE, value.text(), false));
            case STARTS_WITH -> subject.text(new Condition.Text(Place.START, value.text(), false));
            case ENDS_WITH -> subject.text(new Condition.Text(Place.END, value.text(), false));
        };
    }

    private Filter<Object> oneOf(List<BlueCatLiteral> values) {
        List<Object> operands = new ArrayList<>(values.size());
        for (BlueCatLiteral value : values) {
            try {
                operands.add(operand(notNull(value)));
            } catch (Refusal refusal) {
                throw refusal.at(value.position());
            }
        }
        return subject.kind() == Kind.ADDRESS ? BlueCatAddresses.oneOf(subject, operands) : subject.oneOf(operands);
    }

    private static BlueCatLiteral notNull(BlueCatLiteral value) {
        if (value.form() == Form.NULL) {
            throw new Refusal(Problem.Code.NULL_NOT_ALLOWED, "null goes with eq and ne only.");
        }
        return value;
    }

    private Object operand(BlueCatLiteral value) {
        return subject.read(value.as(Form.of(subject.kind())), syntax);
    }
}
