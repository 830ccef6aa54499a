package dev.filterable.jpa.internal.criteria;

import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.FilterVisitor;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.jpa.internal.context.CallContext;
import dev.filterable.jpa.internal.mapping.AttributePath;
import dev.filterable.jpa.internal.mapping.AttributePath.Hop;
import dev.filterable.jpa.internal.mapping.Column;
import dev.filterable.jpa.internal.mapping.EmbeddedObject;
import dev.filterable.jpa.internal.mapping.MappedRelation;
import dev.filterable.jpa.internal.mapping.Table;
import dev.filterable.jpa.internal.sql.DatabaseRefusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites the filters and orders of a DTO as those of its entity. A test on {@code ownerName}, whose attribute is
 * {@code owner.lastName}, becomes a test on {@code lastName} of the related {@code owner}. So the rules for hidden rows,
 * converters and costs apply to DTOs with no code of their own.
 *
 * <p>The members that it makes keep the names of the DTO's members, so that no error shows a name from the entity. They
 * have no accessors, since only the database evaluates them.
 */
final class EntityFilters {
    private static final Schema<Object> NO_MEMBERS =
            Schema.builder(Object.class).build();

    private final CallContext call;

    // Alternatives are merged only where they have the very same member, so each is made once.
    private final Map<FieldKey, Field<Object, ?>> fields = new HashMap<>();
    private final Map<RelationKey, ToOne<Object, Object>> relations = new HashMap<>();

    private record FieldKey(Field<?, ?> shown, String attribute) {}

    private record RelationKey(Table table, String attribute) {}

    EntityFilters(CallContext call) {
        this.call = call;
    }

    Filter<Object> filter(Filter<?> ofDto, Table entity) {
        return filter(ofDto, entity, "");
    }

    private <T> Filter<Object> filter(Filter<T> ofDto, Table table, String prefix) {
        return ofDto.accept(new Rewriter<>(table, prefix));
    }

    Sort<Object> sort(Sort<?> ofDto, Table entity) {
        List<ToOne<?, ?>> steps = new ArrayList<>();
        Table table = entity;
        String prefix = "";
        for (ToOne<?, ?> nested : ofDto.path()) {
            AttributePath path = table.path(AttributePath.join(prefix, nested.attribute()));
            steps.addAll(relationsOf(path, table, call.nameOf(nested)));
            MappedRelation link = path.table().findLink(path.last());
            if (link != null) {
                steps.add(relation(path.table(), path.last(), call.nameOf(nested)));
            }
            table = link == null ? path.table() : link.target();
            prefix = link == null ? path.last() : "";
        }
        Field<?, ?> field = ofDto.field();
        AttributePath path = table.path(AttributePath.join(prefix, field.attribute()));
        steps.addAll(relationsOf(path, table, call.nameOf(field)));
        return new Sort<>(steps, field(field, path.last()), ofDto.descending(), ofDto.basis(), ofDto.customField());
    }

    /** Returns the filter for the rows in which Hibernate would load an embedded object rather than null. */
    Filter<Object> hasEmbedded(Table table, String attribute, String name) {
        EmbeddedObject embedded = Objects.requireNonNull(table.findEmbedded(attribute));
        if (embedded.columns().stream().anyMatch(Column::readsNullAsValue)) {
            return Filter.always();
        }
        List<Filter<Object>> hasValue = new ArrayList<>();
        if (!embedded.columns().isEmpty()) {
            hasValue.add(relation(table, attribute, name).isNotNull());
        }
        for (String inside : embedded.relations()) {
            hasValue.add(
                    table.link(inside).isCollection()
                            ? Filter.always()
                            : relation(table, inside, name).isNotNull());
        }
        return Filter.anyOf(hasValue);
    }

    /** Returns the embedded object whose columns a part of {@link #hasEmbedded} tests, or null for any other filter. */
    @Nullable
    EmbeddedObject testedBy(Filter.Any<?, ?> any, Table table) {
        return any.relation().target() == NO_MEMBERS
                ? table.findEmbedded(any.relation().attribute())
                : null;
    }

    /** Rewrites the filters on a DTO that shows the rows of a table, or what they hold under an attribute. */
    private final class Rewriter<T> implements FilterVisitor<T, Filter<Object>> {
        private final Table table;
        private final String prefix;

        Rewriter(Table table, String prefix) {
            this.table = table;
            this.prefix = prefix;
        }

        @Override
        public Filter<Object> visitConstant(Filter.Constant<T> constant) {
            return new Filter.Constant<>(constant.value());
        }

        @Override
        public Filter<Object> visitAnd(Filter.And<T> and) {
            return Filter.allOf(each(and.operands()));
        }

        @Override
        public Filter<Object> visitOr(Filter.Or<T> or) {
            return Filter.anyOf(each(or.operands()));
        }

        @Override
        public Filter<Object> visitNot(Filter.Not<T> not) {
            return not.operand().accept(this).not();
        }

        /** Where a relation on the way leads to no row, the DTO shows null. */
        @Override
        public Filter<Object> visitTest(Filter.Test<T> test) {
            String name = call.nameOf(test.field());
            AttributePath path = pathOf(test.field().attribute());
            Filter<Object> holds = field(test.field(), path.last()).matches(test.condition());
            return ConditionFacts.of(test.condition()).holdsOnNull()
                    ? through(path, name, holds.not()).not()
                    : through(path, name, holds);
        }

        @Override
        public <U> Filter<Object> visitAny(Filter.Any<T, U> any) {
            AttributePath path = pathOf(any.relation().attribute());
            return through(path, call.nameOf(any.relation()), atEnd(any, path));
        }

        @Override
        public Filter<Object> visitUnder(Filter.Under<T> under) {
            AttributePath path = pathOf(under.parent().attribute());
            if (!path.hops().isEmpty()) {
                throw call.refuse(
                        "a search of the tree along '" + call.nameOf(under.parent()) + "'",
                        DatabaseRefusal.unsupported("a row reaches its parent through more than one relation"));
            }
            return Filter.under(
                    relation(table, path.last(), call.nameOf(under.parent())),
                    under.roots().accept(this));
        }

        private List<Filter<Object>> each(List<Filter<T>> operands) {
            return operands.stream().map(operand -> operand.accept(this)).toList();
        }

        private AttributePath pathOf(String attribute) {
            return table.path(AttributePath.join(prefix, attribute));
        }

        private Filter<Object> through(AttributePath path, String name, Filter<Object> atEnd) {
            List<ToOne<Object, Object>> steps = relationsOf(path, table, name);
            Filter<Object> filter = atEnd;
            for (int i = steps.size() - 1; i >= 0; i--) {
                filter = steps.get(i).has(filter);
            }
            return filter;
        }
    }

    /** Returns the filter on the table in which a relation's path ends. */
    private <U> Filter<Object> atEnd(Filter.Any<?, U> any, AttributePath path) {
        Table owner = path.table();
        String name = call.nameOf(any.relation());
        Schema<U> target = any.relation().target();
        Filter<U> wanted = target.isValues() ? isNotNull(target).and(any.filter()) : any.filter();
        MappedRelation link = owner.findLink(path.last());
        if (link != null) {
            return relation(owner, path.last(), name).has(filter(wanted, link.target(), ""));
        } else if (target.isValues() && path.passesThroughCollection()) {
            return filter(wanted, owner, path.last());
        } else if (!target.isValues() && owner.findEmbedded(path.last()) != null) {
            return hasEmbedded(owner, path.last(), name).and(filter(wanted, owner, path.last()));
        }
        // It is an array column, or something that the translator will refuse.
        Relation.Spec column = Relation.named(name).javaName(name).attribute(path.last());
        return new ToMany<Object, U>(column, () -> target, row -> null).any(any.filter());
    }

    /** A DTO's collection of values holds no nulls. */
    private static <U> Filter<U> isNotNull(Schema<U> values) {
        return values.fields().get(0).matches(new Condition.IsNull()).not();
    }

    private List<ToOne<Object, Object>> relationsOf(AttributePath path, Table start, String name) {
        List<ToOne<Object, Object>> steps = new ArrayList<>();
        Table table = start;
        for (Hop hop : path.hops()) {
            steps.add(relation(table, hop.attribute(), name));
            table = hop.link().target();
        }
        return steps;
    }

    /** A {@code ToOne} stands for a collection too, since the translator asks the mapping which of the two it is. */
    private ToOne<Object, Object> relation(Table table, String attribute, String name) {
        return relations.computeIfAbsent(
                new RelationKey(table, attribute),
                key -> new ToOne<>(
                        Relation.named(name).javaName(name).attribute(attribute), () -> NO_MEMBERS, row -> null));
    }

    private Field<Object, ?> field(Field<?, ?> shown, String attribute) {
        return fields.computeIfAbsent(new FieldKey(shown, attribute), key -> withAttribute(shown, attribute));
    }

    private <V> Field<Object, V> withAttribute(Field<?, V> shown, String attribute) {
        return new Field<>(Field.<Object, V>of(call.nameOf(shown), shown.type(), row -> null)
                .javaName(call.nameOf(shown))
                .attribute(attribute)
                .customFields(shown.customFields().toArray(CustomField[]::new))
                .is(Arrays.stream(Trait.values()).filter(shown::is).toArray(Trait[]::new)));
    }
}
