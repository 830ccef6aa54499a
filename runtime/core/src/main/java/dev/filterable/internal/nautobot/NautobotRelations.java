package dev.filterable.internal.nautobot;

import dev.filterable.Alternatives;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.KeyLookup;
import dev.filterable.Kind;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Term;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.Values;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The filter on a relation, whose values name related rows by UUID, natural key or id. */
final class NautobotRelations {
    /** One value, with the field that it is read as. */
    private record Reference(String text, Field<Object, ?> field, Object operand) {}

    private final NautobotName name;
    private final Request request;
    private final Relation<Object, Object> relation;
    private final Schema<Object> target;
    private final @Nullable Field<Object, ?> naturalKey;

    NautobotRelations(NautobotName name, Request request) {
        this.name = name;
        this.request = request;
        this.relation = name.path().get(name.path().size() - 1);
        this.target = relation.target();
        this.naturalKey = name.form() == NautobotName.Form.ID ? null : key(Trait.NATURAL_KEY);
    }

    private @Nullable Field<Object, ?> key(Trait kind) {
        return Members.key(target, kind, request.access());
    }

    Filter<Object> filter(List<String> values, boolean negated) {
        List<Filter<Object>> rows = new ArrayList<>(values.size());
        for (Reference reference : checked(references(values))) {
            rows.add(Subject.of(reference.field()).equalTo(reference.operand()));
        }
        List<Filter<Object>> tests = new ArrayList<>();
        boolean needsAll = !negated && name.path().stream().anyMatch(ToMany.class::isInstance);
        if (needsAll) {
            rows.forEach(row -> tests.add(relatedTo(row)));
        } else {
            tests.add(relatedTo(Alternatives.anyOf(rows)));
        }
        if (values.contains(NautobotFilterReader.NULL)) {
            Members.requireNullTest(request.access(), relation);
            tests.add(Term.of(name.path(), Filter.always()).alone().not());
        }
        Filter<Object> joined = needsAll ? Filter.allOf(tests) : Filter.anyOf(tests);
        return negated ? joined.not() : joined;
    }

    private Filter<Object> relatedTo(Filter<Object> rows) {
        ToOne<Object, Object> parent = treeFollowedBy(relation);
        return Term.of(name.path(), parent == null ? rows : Filter.under(parent, rows))
                .alone();
    }

    /**
     * Returns the tree's parent relation if a related row stands for its descendants too. It does not among the tree's
     * own relations, or where the relation hides the parent.
     */
    static @Nullable ToOne<Object, Object> treeFollowedBy(Relation<Object, Object> relation) {
        boolean withinTree = relation.target().whole().member(relation.name()) == relation;
        return withinTree ? null : relation.target().treeParent();
    }

    private List<Reference> references(List<String> values) {
        List<Reference> references = new ArrayList<>(values.size());
        for (String value : values.size() == 1 ? values : new LinkedHashSet<>(values)) {
            if (value.isEmpty()) {
                throw Refusal.expected(Problem.Code.INVALID_VALUE, "the key of a related row, or null", value);
            } else if (!value.equals(NautobotFilterReader.NULL)) {
                Field<Object, ?> uuid = Values.isUuid(value) ? key(Trait.UUID_KEY) : null;
                Field<Object, ?> field = uuid != null ? uuid : naturalKey;
                references.add(reference(value, field != null ? field : Members.keyOf(relation, request.access())));
            }
        }
        return references;
    }

    private Reference reference(String text, Field<Object, ?> field) {
        return new Reference(text, field, field.type().read(text, new NautobotSyntax(request.budget())));
    }

    /** Refuses values that name no row. An integer that is no natural key gets a second try as an id. */
    private List<Reference> checked(List<Reference> references) {
        KeyLookup keys = request.context().keys();
        if (keys == null || target.isValues() || !keys.knows(declaredTarget())) {
            return references;
        }
        List<Reference> found = new ArrayList<>();
        List<Reference> asIds = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        Field<Object, ?> key = key(Trait.KEY);
        for (Reference reference : lookUp(references, keys, found)) {
            if (reference.field() == naturalKey
                    && key != null
                    && key.kind() == Kind.INTEGER
                    && Numbers.isInteger(reference.text())) {
                asIds.add(reference(reference.text(), key));
            } else {
                missing.add(Excerpt.of(reference.text()));
            }
        }
        lookUp(asIds, keys, found).forEach(reference -> missing.add(Excerpt.of(reference.text())));
        if (!missing.isEmpty()) {
            String keyName = naturalKey != null ? naturalKey.name() : "id";
            throw new Refusal(
                    Problem.Code.UNKNOWN_KEY,
                    "No " + target.name() + " is known as " + Excerpt.list(missing) + ". Expected the " + keyName
                            + " or the UUID of one that exists.");
        }
        return found;
    }

    private Schema<Object> declaredTarget() {
        return target.withNaming(Naming.DIALECT).whole();
    }

    /** Asks once for each field. Adds the references that name a row to {@code found}, and returns the others. */
    private List<Reference> lookUp(List<Reference> references, KeyLookup keys, List<Reference> found) {
        Map<Field<Object, ?>, Set<Object>> byField = new LinkedHashMap<>();
        for (Reference reference : references) {
            // Making the test refuses a value that the field's converter cannot take, before a database is handed it.
            if (Subject.of(reference.field()).equalTo(reference.operand()) instanceof Filter.Test) {
                byField.computeIfAbsent(reference.field(), field -> new LinkedHashSet<>())
                        .add(reference.operand());
            }
        }
        byField.replaceAll(
                (field, candidates) -> keys.existing(declaredTarget(), field.withNaming(Naming.DIALECT), candidates));
        List<Reference> others = new ArrayList<>();
        for (Reference reference : references) {
            boolean exists = byField.getOrDefault(reference.field(), Set.of()).contains(reference.operand());
            (exists ? found : others).add(reference);
        }
        return others;
    }
}
