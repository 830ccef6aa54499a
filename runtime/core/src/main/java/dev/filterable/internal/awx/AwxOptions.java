package dev.filterable.internal.awx;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.ValueType;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.term.Search;
import dev.filterable.internal.util.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Describes a collection in the answer to OPTIONS. The {@code awx} command builds its flags from this description. */
final class AwxOptions {
    private final Schema<Object> schema;
    private final RequestContext context;
    private final Access access;

    AwxOptions(Schema<Object> schema, RequestContext context) {
        this.schema = schema;
        this.context = context;
        this.access = context.access();
    }

    void addTo(Map<String, Object> body) {
        Map<String, Object> members = new LinkedHashMap<>();
        Members.visible(schema, access).forEach(member -> members.put(member.name(), describe(member)));
        body.put("actions", Map.of("GET", members));
        body.put(
                "search_fields",
                Search.fields(schema, access).stream().map(Member::name).toList());
        body.put("related_search_fields", relatedSearches());
        body.put("max_page_size", AwxParser.PAGE_SIZES.under(context.settings()).most());
    }

    private Map<String, Object> describe(Member<Object> member) {
        Field<Object, ?> compared = comparedField(member);
        Map<String, Object> description = new LinkedHashMap<>();
        description.put("type", compared == null ? "object" : type(member, compared.type()));
        description.put("label", member.name().equals("id") ? "ID" : Members.label(member));
        if (!member.description().isEmpty()) {
            description.put("help_text", member.description());
        }
        description.put("filterable", isFilterable(member));
        if (compared != null && compared.kind() == Kind.ENUM) {
            description.put(
                    "choices",
                    compared.type().choices().stream()
                            .map(choice -> List.of(choice, Names.label(choice)))
                            .toList());
        }
        return description;
    }

    /** Returns the field itself, or the key of a relation's rows if the caller sees one. */
    private @Nullable Field<Object, ?> comparedField(Member<Object> member) {
        Relation<Object, Object> relation = Members.asRelation(member);
        return relation == null ? (Field<Object, ?>) member : Members.key(relation.target(), Trait.KEY, access);
    }

    private static String type(Member<Object> member, ValueType<?> type) {
        return switch (type.kind()) {
            case TEXT, UUID, ADDRESS, NETWORK -> "string";
            case ENUM -> "choice";
            case INTEGER -> integerType(member);
            case DECIMAL -> "decimal";
            case BOOLEAN -> "boolean";
            case DATE -> type.standardText() == null ? "date" : "string";
            case INSTANT -> "datetime";
            case JSON -> "json";
        };
    }

    /** The command converts the values of all three types to integers, so none of them suits another kind of key. */
    private static String integerType(Member<Object> member) {
        if (member instanceof Field) {
            return "integer";
        }
        return member instanceof ToOne ? "id" : "field";
    }

    /** Clients send a filterable member as {@code name=value}, so the parser must read that as a test for equality. */
    private boolean isFilterable(Member<Object> member) {
        return AwxLookup.works(member, Lookup.EXACT, access)
                && !AwxParser.RESERVED.contains(member.name())
                && !isOwnParameter(member.name());
    }

    private List<String> relatedSearches() {
        return schema.relations().stream()
                .filter(access::sees)
                .filter(relation -> !Search.fields(Members.erased(relation.target()), access)
                        .isEmpty())
                .map(relation -> relation.name() + AwxKey.SEPARATOR + "search")
                .filter(name -> AwxKey.parse(name).isRelatedSearch() && !isOwnParameter(name))
                .toList();
    }

    private boolean isOwnParameter(String name) {
        return Request.isOwn(schema, context.settings(), name);
    }
}
