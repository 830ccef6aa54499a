package dev.filterable.internal.kit;

import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Orders;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a dotted path stands for, for one caller.
 *
 * @param relations the relations that it follows, its end included if that is one
 * @param end the field or relation whose lookups apply
 * @param subject the value that is tested, or null for a relation whose rows have no key that the caller may see
 */
record ResolvedPath(List<Relation<Object, Object>> relations, Member<Object> end, @Nullable Subject subject) {
    private static final NameMemo<ResolvedPath> CAMEL_CASE_PATHS = memo();
    private static final NameMemo<ResolvedPath> SCHEMA_PATHS = memo();

    /** Keeps a very long path cheap to refuse. */
    private static final int DEEPEST_EMBEDDING = 8;

    /** A member, with the number of names in the path that spell it. */
    private record Step(Member<Object> member, int names) {}

    private static NameMemo<ResolvedPath> memo() {
        return new NameMemo<>(ResolvedPath::resolve, path -> path.subject == null || path.subject.isDeclaredInCode());
    }

    static ResolvedPath of(String path, Request request) {
        return (request.dialect().usesCamelCase() ? CAMEL_CASE_PATHS : SCHEMA_PATHS).resolve(path, request);
    }

    private static ResolvedPath resolve(String path, Request request) {

        List<Relation<Object, Object>> relations = List.of();
        Schema<Object> schema = request.schema();
        List<String> rest = Lists.split(path, ".");
        while (true) {
            Step step = firstStep(schema, rest, request);
            Member<Object> member = step.member();
            rest = rest.subList(step.names(), rest.size());
            Relation<Object, Object> relation = Members.asRelation(member);
            if (relation == null) {
                return new ResolvedPath(relations, member, subject(schema, (Field<Object, ?>) member, rest, request));
            }
            relations = Lists.plus(relations, relation);
            request.budget().pathRelations(relations.size());
            schema = relation.target();
            if (rest.isEmpty()) {
                Field<Object, ?> key = Members.key(schema, Trait.KEY, request.access());
                return new ResolvedPath(relations, relation, key == null ? null : Subject.of(key));
            }
        }
    }

    /** A member of an embedded object has a flat name such as {@code address_city}, and {@code address.city} finds it too. */
    private static Step firstStep(Schema<Object> schema, List<String> names, Request request) {
        for (int count = 1; count <= Math.min(names.size(), DEEPEST_EMBEDDING); count++) {
            String name = count == 1 ? names.get(0) : spelled(String.join("_", names.subList(0, count)), request);
            Member<Object> member =
                    request.dialect().usesCamelCase() ? schema.memberByCamelName(name) : schema.member(name);
            if (member != null
                    && request.access().sees(member)
                    && (count == 1 || Lists.split(member.property(), ".").size() == count)) {
                return new Step(member, count);
            }
        }
        throw Members.unknown(schema, names.get(0), names(schema, request));
    }

    private static Subject subject(Schema<Object> schema, Field<Object, ?> field, List<String> rest, Request request) {
        if (rest.isEmpty()) {
            return Subject.of(field);
        } else if (field.kind() != Kind.JSON) {
            throw new Refusal(
                    Problem.Code.INVALID_PATH,
                    Excerpt.of(nameOf(field, request)) + " is not a relation, so the path must end there.");
        }
        String key = String.join(".", rest);
        Map<String, CustomField> known = customFields(schema, field, request);
        CustomField custom = known.get(key);
        if (custom == null) {
            throw Refusal.unknown(Problem.Code.UNKNOWN_FIELD, "custom field", key, List.copyOf(known.keySet()));
        }
        return new Subject(field, custom);
    }

    /** Returns the custom fields of a map by their keys. Those are data, so no dialect's naming changes them. */
    static Map<String, CustomField> customFields(Schema<Object> schema, Field<Object, ?> map, Request request) {
        Map<String, CustomField> byName = new LinkedHashMap<>();
        for (CustomField custom : Members.customFields(schema, map, request.context())) {
            byName.putIfAbsent(custom.name(), custom);
        }
        return byName;
    }

    /** Returns the names and aliases that the caller may use on a schema. */
    static List<String> names(Schema<Object> schema, Request request) {
        List<String> names = new ArrayList<>();
        for (Member<Object> member : Members.visible(schema, request.access())) {
            names.add(nameOf(member, request));
            member.aliases().forEach(alias -> names.add(spelled(alias, request)));
        }
        return names;
    }

    static String nameOf(Member<Object> member, Request request) {
        return request.dialect().usesCamelCase() ? member.camelName() : member.name();
    }

    private static String spelled(String name, Request request) {
        boolean camelCase =
                request.dialect().usesCamelCase() || request.schema().naming() == Naming.CAMEL_CASE;
        return camelCase ? Names.camelCase(name) : name;
    }

    boolean isSortable() {
        return subject != null
                && subject.kind() != Kind.JSON
                && !subject.field().is(Trait.UNSORTABLE)
                && relations.stream().allMatch(CommonParameters::leadsToOrder);
    }

    /** Returns the order key for a path that is sortable. */
    Sort<Object> orderKey(boolean descending, boolean ignoreCase) {
        Subject key = Objects.requireNonNull(subject);
        boolean isText = key.custom() == null && (key.kind() == Kind.TEXT || key.kind() == Kind.ENUM);
        return Orders.key(relations, key, descending, ignoreCase && isText ? Sort.Basis.LOWER_CASE : Sort.Basis.VALUE);
    }
}
