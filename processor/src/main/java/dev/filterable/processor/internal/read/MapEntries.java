package dev.filterable.processor.internal.read;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import dev.filterable.Kind;
import dev.filterable.internal.util.Names;
import dev.filterable.processor.internal.check.ExposureCheck;
import dev.filterable.processor.internal.compiler.EntityContext;
import dev.filterable.processor.internal.compiler.Mirrors;
import dev.filterable.processor.internal.model.Accessor;
import dev.filterable.processor.internal.model.Accessor.Form;
import dev.filterable.processor.internal.model.Accessor.Step;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.model.MemberModel;
import dev.filterable.processor.internal.model.MemberNames;
import dev.filterable.processor.internal.model.Narrowing;
import dev.filterable.processor.internal.model.Shape;
import dev.filterable.processor.internal.model.Value;
import dev.filterable.processor.internal.property.PropertyPath;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads a map as a to-many relation to its entries, which have the fields {@code key} and {@code value}. An embeddable
 * value is flattened, as in {@code value_city}.
 */
record MapEntries(EntityContext context, ValueReader valueReader) {
    /** What the JPA back end calls the key column. The value is the element itself, whose attribute is empty. */
    private static final String KEY_ATTRIBUTE = "{key}";

    private static final Step TO_VALUE = new Step(Form.GETTER, "value");

    @Nullable
    Shape read(TypeMirror keyType, TypeMirror valueType, PropertyPath candidate, Accessor accessor) {
        Value key = plain(keyType, candidate, "MapKey");
        Value value = key == null ? null : plain(valueType, candidate, "");
        Entity embeddable =
                key == null || value != null ? null : new EmbeddableElements(context).modelOf(valueType, candidate);
        if (key == null || (value == null && embeddable == null)) {
            return null;
        }
        List<MemberModel> members = new ArrayList<>(List.of(field("key", KEY_ATTRIBUTE, key, candidate)));
        List<String> secrets = new ArrayList<>();
        if (value != null) {
            members.add(field("value", "", value, candidate));
        }
        if (embeddable != null) {
            Narrowing narrowing =
                    new NarrowingReader(context, candidate).ofRelated(Mirrors.elementOf((DeclaredType) valueType));
            for (MemberModel member : embeddable.exposedMembers()) {
                Shape shape = member.shape().accept(new ThroughValue());
                if (!(shape instanceof Shape.Implemented)
                        && !narrowing.hides(member.names().outermostProperty())) {
                    members.add(flattened(member, shape));
                }
            }
            embeddable.secrets().forEach(name -> secrets.add("value_" + name));
        }
        ClassName entry = recordName(candidate);
        Step toEntries = new Step(
                Form.MAP_ENTRIES, "", new Accessor.EntryRecord(entry, key.javaType(), TypeName.get(valueType)));
        return new Shape.Related(
                entry,
                true,
                accessor.then(toEntries),
                Narrowing.NONE,
                InlineTypes.of(context, entry, members, secrets));
    }

    private @Nullable Value plain(TypeMirror type, PropertyPath candidate, String annotationPrefix) {
        Value value = valueReader.read(type, null, candidate.label());
        return value == null || value.kind() == Kind.JSON
                ? null
                : ValueSettings.asMapped(value, candidate.mapping(), annotationPrefix);
    }

    private MemberModel field(String name, String attribute, Value value, PropertyPath candidate) {
        new ExposureCheck(context).checkNames(candidate, candidate.names(), value.kind());
        return new MemberModel(
                new MemberNames(name, name, List.of(), name, attribute),
                "",
                InlineTypes.lookupsOf(context, candidate),
                Set.of(),
                new Shape.Single(value, new Accessor(List.of(new Step(Form.GETTER, name)), false), List.of()),
                true);
    }

    private static MemberModel flattened(MemberModel member, Shape shape) {
        MemberNames own = member.names();
        String wire = "value_" + own.wire();
        MemberNames names = new MemberNames(
                wire,
                Names.camelCase(wire),
                Names.camelCase("value_" + own.java()),
                own.aliases().stream().map(alias -> "value_" + alias).toList(),
                "value." + own.property(),
                own.attribute());
        return new MemberModel(names, member.description(), member.lookups(), member.traits(), shape, true);
    }

    /** Returns a name such as {@code HostLabelsEntry}. It has the owner's name, since OpenAPI documents are merged. */
    private ClassName recordName(PropertyPath candidate) {
        String words = Names.camelCase(MemberNames.snakeCase(candidate.label()) + "_entry");
        return Entity.filtersOf(ClassName.get(context.home()))
                .nestedClass(
                        NameAllocator.toJavaIdentifier(Character.toUpperCase(words.charAt(0)) + words.substring(1)));
    }

    /** Makes a member of the value read from the entry. */
    private static final class ThroughValue implements Shape.Visitor<Shape> {
        @Override
        public Shape visitSingle(Shape.Single single) {
            return new Shape.Single(single.value(), single.accessor().after(TO_VALUE), single.customFields());
        }

        @Override
        public Shape visitValues(Shape.Values items) {
            return new Shape.Values(items.value(), items.accessor().after(TO_VALUE));
        }

        @Override
        public Shape visitRelated(Shape.Related related) {
            return new Shape.Related(
                    related.target(),
                    related.many(),
                    related.accessor().after(TO_VALUE),
                    related.narrowing(),
                    related.inline());
        }

        @Override
        public Shape visitImplemented(Shape.Implemented implemented) {
            return implemented;
        }
    }
}
