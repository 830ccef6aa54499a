package dev.filterable.internal.nautobot;

import dev.filterable.Access;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ValueType;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a parameter's name stands for.
 *
 * @param path the relations that it follows, its end included if that is one
 * @param end the field or relation whose lookups apply
 * @param custom the custom field, if the end is a map
 * @param subject what is tested, unless the name ends at a relation
 */
record NautobotName(
        List<Relation<Object, Object>> path,
        Member<Object> end,
        @Nullable CustomField custom,
        Form form,
        @Nullable Subject subject) {
    static final String UNKNOWN = "Unknown filter field";

    private static final String CUSTOM_PREFIX = "cf_";
    private static final String HAS_PREFIX = "has";

    /** How the name is made from a member's or a shortcut's. */
    enum Form {
        PLAIN,
        /** A relation with {@code _id} after it. */
        ID,
        /** A relation with {@code has_} before it. */
        HAS
    }

    NautobotName(List<Relation<Object, Object>> path, Member<Object> end, @Nullable CustomField custom, Form form) {
        this(path, end, custom, form, end instanceof Field<Object, ?> field ? new Subject(field, custom) : null);
    }

    static NautobotName resolve(String name, Schema<Object> schema, RequestContext context) {
        NautobotName found = plain(name, schema, context.access());
        if (found == null && name.startsWith(CUSTOM_PREFIX)) {
            found = customFields(schema, context).get(name);
        }
        String beforeId = Affix.ID.removeFrom(name, schema);
        if (found == null && beforeId != null) {
            found = relation(beforeId, Form.ID, schema, context.access());
        }
        if (found == null && name.startsWith(HAS_PREFIX)) {
            found = presenceTest(name.substring(HAS_PREFIX.length()), schema, context.access());
        }
        if (found == null) {
            List<String> known = known(schema, context);
            throw new Refusal(Problem.Code.UNKNOWN_FIELD, UNKNOWN + ". Expected one of: " + Excerpt.list(known) + ".")
                    .suggesting(name, known);
        }
        return found;
    }

    /** Reads what follows {@code has} in {@code has_tags}, {@code hasTags} or {@code hasURLs}. */
    private static @Nullable NautobotName presenceTest(String rest, Schema<Object> schema, Access access) {
        if (schema.naming() == Naming.DIALECT) {
            return rest.startsWith("_") ? relation(rest.substring(1), Form.HAS, schema, access) : null;
        } else if (rest.isEmpty() || Character.isLowerCase(rest.charAt(0))) {
            return null;
        }
        String uncapitalized = Character.toLowerCase(rest.charAt(0)) + rest.substring(1);
        NautobotName found = relation(uncapitalized, Form.HAS, schema, access);
        return found != null ? found : relation(rest, Form.HAS, schema, access);
    }

    private static @Nullable NautobotName relation(String name, Form form, Schema<Object> schema, Access access) {
        NautobotName found = plain(name, schema, access);
        return found != null && found.end instanceof Relation
                ? new NautobotName(found.path, found.end, null, form)
                : null;
    }

    private static @Nullable NautobotName plain(String name, Schema<Object> schema, Access access) {
        String shortcut = schema.shortcuts().get(name);
        List<Relation<Object, Object>> path = List.of();
        Member<Object> end = null;
        for (String step : shortcut == null ? List.of(name) : Lists.split(shortcut, ".")) {
            end = Members.find(
                    path.isEmpty() ? schema : path.get(path.size() - 1).target(), step, access);
            if (end == null) {
                return null;
            }
            Relation<Object, Object> relation = Members.asRelation(end);
            path = relation == null ? path : Lists.plus(path, relation);
        }
        return new NautobotName(path, Objects.requireNonNull(end), null, Form.PLAIN);
    }

    /** Returns the custom fields by their {@code cf_} names. */
    static Map<String, NautobotName> customFields(Schema<Object> schema, RequestContext context) {
        Map<String, NautobotName> names = new LinkedHashMap<>();
        for (Field<Object, ?> field : schema.fields()) {
            if (field.kind() == Kind.JSON && context.access().sees(field)) {
                for (CustomField custom : Members.customFields(schema, field, context)) {
                    names.putIfAbsent(
                            CUSTOM_PREFIX + custom.name(), new NautobotName(List.of(), field, custom, Form.PLAIN));
                }
            }
        }
        return names;
    }

    /** Returns the names of the members, shortcuts and custom fields that the caller may use. */
    static List<String> known(Schema<Object> schema, RequestContext context) {
        List<String> known = Members.names(schema, context.access());
        schema.shortcuts().keySet().stream()
                .filter(shortcut -> plain(shortcut, schema, context.access()) != null)
                .forEach(known::add);
        known.addAll(customFields(schema, context).keySet());
        return known;
    }

    /** Returns the lookup that does the work: on loose text, the bare name means a substring. */
    NautobotLookup meaning(NautobotLookup lookup) {
        boolean loose = custom != null && custom.type() == CustomField.Type.LOOSE_TEXT;
        return loose && lookup == NautobotLookup.BARE ? NautobotLookup.IC : lookup.positive();
    }

    boolean takes(NautobotLookup lookup, Access access) {
        if (form == Form.HAS) {
            return lookup == NautobotLookup.BARE && access.allows(end, Lookup.ISNULL);
        }
        // A relation takes the same lookups as a UUID.
        Subject subject = subject();
        return lookup.suits(subject == null ? ValueType.UUID : subject.type())
                && access.allows(end, meaning(lookup).needs());
    }

    List<String> lookupsTaken(Access access) {
        return Arrays.stream(NautobotLookup.values())
                .filter(lookup -> takes(lookup, access))
                .map(lookup -> lookup == NautobotLookup.BARE ? "the bare name" : lookup.spelling())
                .toList();
    }
}
