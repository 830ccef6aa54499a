package dev.filterable.spring.internal.json;

import dev.filterable.Field;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.spring.internal.json.MemberOutput.Outcome;
import dev.filterable.spring.internal.json.WrittenObject.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compares a schema, and those that its relations lead to, with what a mapper writes. */
final class SchemaComparison {
    private final JacksonMapper mapper;
    private final @Nullable Class<?> view;
    private final Set<Member<?>> followed = new HashSet<>();
    private final List<MemberOutput> outputs = new ArrayList<>();

    /**
     * Where a member's path through embedded objects ends.
     *
     * @param value how the member's own value is written, if that is known
     */
    private record PathEnd(Outcome outcome, String cause, @Nullable WrittenObject value) {}

    private SchemaComparison(JacksonMapper mapper, @Nullable Class<?> view) {
        this.mapper = mapper;
        this.view = view;
    }

    /** Returns the output of each member. One that several relations lead to is listed for each, as they may differ. */
    static List<MemberOutput> of(Schema<?> schema, JacksonMapper mapper, @Nullable Class<?> view) {
        SchemaComparison comparison = new SchemaComparison(mapper, view);
        comparison.compare(schema, comparison.describe(schema.rowType()));
        return comparison.outputs;
    }

    private void compare(Schema<?> schema, WrittenObject written) {
        for (Member<?> member : schema.members()) {
            PathEnd end = member instanceof Field<?, ?> field && field.isImplemented()
                    ? ofFilterMethod(schema.rowType(), member)
                    : follow(written, List.of(member.property().split("\\.")));
            MemberOutput output = new MemberOutput(schema.rowType(), member, end.outcome(), end.cause());
            outputs.add(output);
            if (member instanceof Relation<?, ?> relation
                    && !relation.target().isValues()
                    && (view == null || output.isWritten())
                    && followed.add(relation)) {
                compare(relation.target(), relatedRows(relation, end.value()));
            }
        }
    }

    /** Annotations on a relation can narrow its rows, so their class alone is only the second choice. */
    private WrittenObject relatedRows(Relation<?, ?> relation, @Nullable WrittenObject value) {
        Class<?> rowType = relation.target().rowType();
        boolean describesRows =
                value != null && value.type() != Object.class && value.type().isAssignableFrom(rowType);
        return value != null && describesRows ? value : describe(rowType);
    }

    private PathEnd follow(WrittenObject holder, List<String> path) {
        if (holder.properties() == null) {
            String whole = "the " + holder.type().getSimpleName() + " is not written property by property";
            return new PathEnd(Outcome.UNKNOWN, Objects.requireNonNullElse(holder.caveat(), whole), null);
        }
        List<Property> candidates = holder.propertiesOf(path.get(0));
        if (candidates.isEmpty()) {
            return new PathEnd(Outcome.OMITTED, Omissions.causeOf(holder.type(), path.get(0), mapper), null);
        }
        Property property = candidates.stream()
                .filter(candidate -> candidate.views().isEmpty()
                        ? view == null || mapper.includesByDefault()
                        : isInView(candidate.views()))
                .findFirst()
                .orElse(null);
        if (property == null) {
            return outOfView();
        }
        WrittenObject value = orUnknown(holder.type(), property.value());
        PathEnd end = path.size() > 1
                ? follow(value, path.subList(1, path.size()))
                : written(value.properties() == null ? value.caveat() : null, value);
        String caveat = MaskingReasons.first(holder.caveat(), property.caveat());
        return end.outcome() == Outcome.WRITTEN ? written(caveat, end.value()) : end;
    }

    /** A filter method may read any member, so it belongs only to the views that it names itself. */
    private PathEnd ofFilterMethod(Class<?> rowType, Member<?> member) {
        List<Class<?>> views = Arrays.stream(rowType.getDeclaredMethods())
                .filter(method -> method.getName().equals(member.property()) && method.getParameterCount() == 1)
                .flatMap(method -> JsonViews.namedBy(method).stream())
                .toList();
        return isInView(views) ? written(null, null) : outOfView();
    }

    private boolean isInView(List<Class<?>> views) {
        Class<?> active = view;
        return active == null || views.stream().anyMatch(named -> named.isAssignableFrom(active));
    }

    private static PathEnd written(@Nullable String caveat, @Nullable WrittenObject value) {
        return caveat == null ? new PathEnd(Outcome.WRITTEN, "", value) : new PathEnd(Outcome.ALTERED, caveat, value);
    }

    private static PathEnd outOfView() {
        return new PathEnd(Outcome.OUT_OF_VIEW, "it does not belong to the mapper's view", null);
    }

    private WrittenObject describe(Class<?> type) {
        return orUnknown(type, () -> mapper.describe(type));
    }

    /** An application may list a class that its mapper could never write, and must still start. */
    private static WrittenObject orUnknown(Class<?> type, Supplier<WrittenObject> description) {
        try {
            return description.get();
        } catch (RuntimeException unwritable) {
            String reason =
                    String.valueOf(unwritable.getMessage()).lines().findFirst().orElse("");
            return new WrittenObject(type, null, "the mapper cannot write it (" + reason + ")");
        }
    }
}
