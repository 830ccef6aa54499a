package dev.filterable.processor.internal.write;

import com.palantir.javapoet.ClassName;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Projection;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.ValueConverter;
import dev.filterable.ValueType;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds the schemas that the generated classes will have, but with no rows behind them, for the OpenAPI documents. */
public final class DocumentSchemas {
    private final Function<ClassName, @Nullable Entity> entities;
    private final Map<ClassName, Schema<Object>> schemas = new HashMap<>();

    public DocumentSchemas(Function<ClassName, @Nullable Entity> entities) {
        this.entities = entities;
    }

    public Schema<Object> of(ClassName type) {
        return schemas.computeIfAbsent(type, this::build);
    }

    private Schema<Object> build(ClassName type) {
        Entity entity = entities.apply(type);
        return entity == null
                ? Schema.builder(Object.class).name(type.simpleName()).build()
                : build(entity);
    }

    private Schema<Object> build(Entity entity) {
        Schema.Builder<Object> schema =
                Schema.builder(Object.class).name(entity.type().simpleName());
        entity.exposedMembers().forEach(member -> schema.add(member.shape().accept(new MemberBuilder(member))));
        entity.shortcuts().forEach(schema::shortcut);
        if (entity.dto() != null) {
            schema.projection(Projection.incomplete(Object.class, "a document has no rows"));
        }
        entity.roles().keySet().forEach(role -> schema.role(role, caller -> Filter.never()));
        return schema.description(entity.description())
                .secrets(entity.secrets().toArray(String[]::new))
                .ownParameters(entity.ownParameters().toArray(String[]::new))
                .build();
    }

    private final class MemberBuilder implements Shape.Visitor<Member<Object>> {
        private final MemberModel member;

        MemberBuilder(MemberModel member) {
            this.member = member;
        }

        @Override
        public Member<Object> visitSingle(Shape.Single single) {
            return field(member, valueTypeOf(single.value()), single.customFields());
        }

        @Override
        public Member<Object> visitValues(Shape.Values values) {
            Schema<Object> items = Schema.builder(Object.class)
                    .name(((ClassName) values.value().javaType()).simpleName())
                    .add(field(member.item(), valueTypeOf(values.value()), List.of()))
                    .build();
            return new ToMany<>(withSettings(Relation.named(member.names().wire()), member), () -> items, row -> null);
        }

        @Override
        public Member<Object> visitRelated(Shape.Related related) {
            Relation.Spec spec = withSettings(Relation.named(member.names().wire()), member);
            spec.hiding(related.narrowing().hidden().toArray(String[]::new));
            List<String> shownOnly = related.narrowing().shownOnly();
            if (shownOnly != null) {
                spec.showingOnly(shownOnly.toArray(String[]::new));
            }
            Schema<Object> inline = related.inline() == null ? null : build(related.inline());
            Supplier<Schema<Object>> target = () -> inline != null ? inline : of(related.target());
            return related.many() ? new ToMany<>(spec, target, row -> null) : new ToOne<>(spec, target, row -> null);
        }

        @Override
        public Member<Object> visitImplemented(Shape.Implemented implemented) {
            return implemented(member, valueTypeOf(implemented.value()));
        }
    }

    private static <V> Field<Object, V> field(MemberModel member, ValueType<V> type, List<CustomField> customFields) {
        Field.Spec<Object, V> spec = Field.of(member.names().wire(), type, row -> null);
        return new Field<>(withSettings(spec, member).customFields(customFields.toArray(CustomField[]::new)));
    }

    private static <V> Field<Object, V> implemented(MemberModel member, ValueType<V> type) {
        Field.Spec<Object, V> spec = Field.implementedBy(member.names().wire(), type, value -> Filter.never());
        return new Field<>(withSettings(spec, member));
    }

    private static <S extends Member.Spec<S>> S withSettings(S spec, MemberModel member) {
        return spec.camelName(member.names().camel())
                .javaName(member.names().java())
                .aliases(member.names().aliases().toArray(String[]::new))
                .attribute(member.names().attribute())
                .property(member.names().property())
                .description(member.description())
                .lookups(member.lookups().toArray(Lookup[]::new))
                .is(member.traits().toArray(Trait[]::new));
    }

    private static ValueType<?> valueTypeOf(Value value) {
        return value.accept(new ValueTypeBuilder());
    }

    private static final class ValueTypeBuilder implements Value.Visitor<ValueType<?>> {
        @Override
        public ValueType<?> visitPlain(Value.Plain plain) {
            return plain.type().valueType();
        }

        @Override
        public ValueType<?> visitIp(Value.Ip ip) {
            return ip.type().valueType();
        }

        @Override
        public ValueType<?> visitChoices(Value.Choices choices) {
            return choicesOf(choices.wireValues().values());
        }

        @Override
        public ValueType<?> visitComputedChoices(Value.ComputedChoices computed) {
            return choicesOf(computed.foreseen());
        }

        @Override
        public ValueType<?> visitConverted(Value.Converted converted) {
            return converted(valueTypeOf(converted.builtIn()));
        }

        @Override
        public ValueType<?> visitAdjusted(Value.Adjusted adjusted) {
            ValueType<?> type = valueTypeOf(adjusted.usual());
            ZoneId dayZone = adjusted.dayZone();
            type = dayZone == null ? type : type.withWholeDays(dayZone);
            type = adjusted.declaredOrder() ? type.inDeclaredOrder() : type;
            return adjusted.strictChoices() ? type.withStrictChoices() : type;
        }
    }

    private static ValueType<String> choicesOf(Collection<String> wireValues) {
        return ValueType.enumOf(wireValues.toArray(String[]::new), wireValue -> wireValue);
    }

    private static <V> ValueType<V> converted(ValueType<V> builtIn) {
        return builtIn.convertedBy(new ValueConverter<V, V>() {
            @Override
            public V toFilterValue(V value) {
                return value;
            }

            @Override
            public V fromFilterValue(V value) {
                return value;
            }
        });
    }
}
