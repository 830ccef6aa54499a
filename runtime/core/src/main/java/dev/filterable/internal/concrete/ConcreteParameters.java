package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.FilterParameters.Need;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.Meaning;
import dev.filterable.internal.openapi.PathFilter;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.openapi.Wording;
import dev.filterable.internal.util.Lists;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The filter parameters of a Concrete list in OpenAPI: one for each name, operator and negation. */
final class ConcreteParameters {

    private final ApiDocument document;
    private final Access access;

    ConcreteParameters(ApiDocument document) {
        this.document = document;
        this.access = document.access();
    }

    void add() {
        for (Member<Object> member : document.members()) {
            if (member instanceof Field<Object, ?> map && map.kind() == Kind.JSON) {
                Members.customFields(document.schema(), map, document.context()).forEach(key -> addKey(map, key));
            } else {
                addMember(member);
            }
        }
    }

    private void addMember(Member<Object> member) {
        for (ConcreteOperator operator : ConcreteOperator.values()) {
            if (operator.works(member, access)) {
                add(member.name(), member, operator, false, need(member, operator));
                if (operator.isNegatable()) {
                    add(member.name(), member, operator, true, Need.OCCASIONAL);
                }
            }
        }
        if (ConcreteOperator.EXACT.works(member, access)) {
            member.aliases().forEach(alias -> add(alias, member, ConcreteOperator.EXACT, false, Need.SYNONYM));
        }
        Relation<Object, Object> relation = Members.asRelation(member);
        if (relation instanceof ToOne) {
            PathFilter.through(relation, comparedKey(relation), document).forEach(this::addPath);
        }
    }

    private void addPath(PathFilter path) {
        List<String> names = List.of(path.relation().name(), path.field().name());
        for (ConcreteOperator operator : ConcreteOperator.values()) {
            boolean meant = operator.needs() == path.lookup() && operator != ConcreteOperator.RANGE;
            if (meant && operator.works(path.field(), access) && canSpell(names, operator)) {
                String key = spell(String.join("__", names), operator);
                document.filters().add(path, onField(key, Subject.of(path.field()), operator, false));
            }
        }
    }

    /** A last name such as "in" reads as an operator unless one follows it. */
    private static boolean canSpell(List<String> names, ConcreteOperator operator) {
        return Lists.split(String.join("__", names), "__").equals(names)
                && (operator != ConcreteOperator.EXACT || ConcreteOperator.spelled(names.get(1)) == null);
    }

    private @Nullable Field<Object, ?> comparedKey(Relation<Object, Object> relation) {
        Field<Object, ?> uuid = Members.key(relation.target(), Trait.UUID_KEY, access);
        return uuid != null ? uuid : Members.key(relation.target(), Trait.KEY, access);
    }

    private static Need need(Member<Object> member, ConcreteOperator operator) {
        return switch (operator) {
            case ISNULL -> Need.SYNONYM;
            case RANGE -> Need.OCCASIONAL;
            case ISEMPTY -> member.is(Trait.NULLABLE) || member instanceof ToMany ? Need.USUAL : Need.OCCASIONAL;
            default -> Need.USUAL;
        };
    }

    private void add(String name, Member<Object> member, ConcreteOperator operator, boolean negated, Need need) {
        String key = spell(name, operator) + (negated ? "!" : "");
        QueryParameter parameter =
                ConcreteParser.RESERVED.contains(key) ? null : parameter(key, member, operator, negated);
        if (parameter != null && !name.contains("__")) {
            document.filters().add(member, operator.needs(), need, parameter);
        }
    }

    private static String spell(String path, ConcreteOperator operator) {
        return operator == ConcreteOperator.EXACT ? path : path + "__" + operator.spelling();
    }

    /** Returns null for a relation whose rows no value can name. */
    private @Nullable QueryParameter parameter(
            String key, Member<Object> member, ConcreteOperator operator, boolean negated) {
        Relation<Object, Object> relation = Members.asRelation(member);
        if (operator.needs() == Lookup.ISNULL) {
            String meaning = relation == null
                    ? "Is null or empty (`true`), or is neither (`false`)."
                    : "Has none (`true`), or has one (`false`).";
            return QueryParameter.of(key, meaning, ValueSchemas.FLAG);
        } else if (relation == null) {
            return onField(key, Subject.of((Field<Object, ?>) member), operator, negated);
        }
        Field<Object, ?> related = comparedKey(relation);
        if (related == null) {
            return null;
        }
        Subject subject = Subject.of(related);
        String meaning = relation.target().isValues()
                ? "Holds " + (negated ? "none" : "one") + " of the values."
                : "Is related to " + (negated ? "no" : "a") + " row with this " + Wording.code(related.name()) + ".";
        if (operator == ConcreteOperator.IN) {
            return QueryParameter.commaSeparated(key, meaning, items(subject));
        } else if (relation instanceof ToMany) {
            return QueryParameter.of(key, meaning, items(subject));
        }
        return QueryParameter.of(key, meaning, ValueSchemas.operand(subject));
    }

    private QueryParameter onField(String key, Subject subject, ConcreteOperator operator, boolean negated) {
        String meaning = Meaning.of(operator.needs()).negatedIf(negated).sentence();
        return switch (operator) {
            case IN -> QueryParameter.commaSeparated(key, meaning, items(subject));
            case CONTAINS, ICONTAINS -> QueryParameter.of(key, meaning, ValueSchemas.TEXT);
            case RANGE -> range(key, subject, negated);
            default -> QueryParameter.of(key, meaning, ValueSchemas.operand(subject));
        };
    }

    /** In a list, booleans have a spelling of their own. */
    private JsonSchema items(Subject subject) {
        if (subject.kind() != Kind.BOOLEAN) {
            return ValueSchemas.operands(subject);
        }
        boolean takesNull = access.allows(subject.field(), Lookup.ISNULL);
        return JsonSchema.choice(takesNull ? List.of("True", "False", "None") : List.of("True", "False"))
                .withExample("True")
                .array();
    }

    private static QueryParameter range(String key, Subject subject, boolean negated) {
        Object first = ValueSchemas.example(subject);
        Object last =
                switch (subject.kind()) {
                    case DATE -> subject.type().standardText() == null ? "2024-12-31" : first;
                    case ENUM -> first;
                    case INSTANT -> "2024-12-31T23:59:59Z";
                    default -> 100;
                };
        JsonSchema ends = ValueSchemas.inRequests(subject.type())
                .array()
                .with("minItems", 2)
                .with("maxItems", 2)
                .withExample(first == null || last == null ? null : List.of(first, last));
        String meaning = (negated ? "Does not lie" : "Lies") + " between the two ends, which are included.";
        return QueryParameter.commaSeparated(key, meaning, ends);
    }

    /** Any key of a map can be tested. The declared ones are listed, with the operators that suit their type. */
    private void addKey(Field<Object, ?> map, CustomField custom) {
        if (ConcreteOperator.spelled(custom.name()) != null) {
            return;
        }
        Subject subject = new Subject(map, custom);
        boolean quoted = custom.type().jsonType() == Condition.JsonType.TEXT;
        JsonSchema value = quoted
                ? JsonSchema.STRING
                        .with("pattern", "^\"[\\s\\S]*\"$")
                        .withExample("\"" + Objects.requireNonNullElse(ValueSchemas.example(subject), "abc") + "\"")
                : unsigned(subject);
        for (ConcreteOperator operator : ConcreteOperator.values()) {
            boolean suits =
                    switch (operator) {
                        case EXACT -> true;
                        case ICONTAINS -> subject.kind() == Kind.TEXT;
                        default -> subject.kind() != Kind.TEXT && subject.kind() != Kind.BOOLEAN;
                    };
            if (suits && operator.works(map, access)) {
                String meaning = Meaning.of(operator.needs()).sentence() + (quoted ? " Put it in double quotes." : "");
                String key = spell(map.name() + "__" + custom.name(), operator);
                document.filters().add(subject, operator.needs(), Need.USUAL, QueryParameter.of(key, meaning, value));
            }
        }
    }

    private static JsonSchema unsigned(Subject subject) {
        JsonSchema value = ValueSchemas.operand(subject);
        return subject.kind() == Kind.BOOLEAN ? value : value.with("minimum", 0);
    }
}
