package dev.filterable.internal.awx;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Limits;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.Components;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.openapi.FilterParameters.Need;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.Meaning;
import dev.filterable.internal.openapi.ObjectSchema;
import dev.filterable.internal.openapi.PathFilter;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.openapi.Wording;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.request.PagingParameters;
import java.util.List;
import java.util.function.Predicate;

/** Describes an AWX list in OpenAPI. */
final class AwxOpenApi {

    private static final JsonSchema DIGITS = JsonSchema.INT64.withExample(1);

    private static final String GRAMMAR =
            """
            Each filter is one parameter, and a row must pass them all. A name that is not known is a 400.

                [or__ | chain__][not__]path[__lookup]=value

            - No lookup means `exact`. On a relation or a nullable field, the value `null` means `isnull=true`.
            - `not__` keeps exactly the rows that the filter would drop, those with null too.
            - All `or__` filters form one group, of which one must hold.
            - A path follows relations with `__` between the names, as in `relation__field__lookup`: up to {longest}, and none \
            twice. A path that ends at a relation tests the related row's key.
            - Filters through one to-many relation speak of the same related row, unless they start with `chain__`.

            {unlisted}

            """;

    private static final String NO_PATHS_LISTED =
            "Any filter takes the prefixes and paths, so they are not listed as parameters.";
    private static final String SHORT_PATHS_LISTED =
            "Prefixes and paths through several relations work, but are not listed as parameters.";

    private final ApiDocument document;
    private final Access access;

    AwxOpenApi(ApiDocument document) {
        this.document = document;
        this.access = document.access();
    }

    void describe() {
        int longestPath = document.context().settings().limits().get(Limits.Limit.PATH_RELATIONS);
        document.explain(GRAMMAR.replace("{longest}", String.valueOf(longestPath))
                        .replace("{unlisted}", document.isCompact() ? SHORT_PATHS_LISTED : NO_PATHS_LISTED)
                + table(document.schema())
                + FieldTable.ofRelated(document, relation -> true, this::table));
        addReserved();
        for (Member<Object> member : document.members()) {
            addFilters(member);
        }
        addResponses();
    }

    private FieldTable table(Schema<Object> schema) {
        FieldTable table = new FieldTable("lookups");
        Members.visible(schema, access).forEach(member -> table.add(member, AwxLookup.working(member, access)));
        return table;
    }

    private void addReserved() {
        List<String> keys = document.members().stream()
                .filter(member ->
                        CommonParameters.isSortable(member) || CommonParameters.isSortableByKey(member, access))
                .map(Member::name)
                .toList();
        CommonParameters.addOrder(
                document, "order_by", keys, key -> "-" + key, "A key may also be a path through to-one relations.");
        document.add(CommonParameters.page());
        PageSizes sizes = AwxParser.PAGE_SIZES.under(document.context().settings());
        document.add(CommonParameters.pageSize("page_size", sizes, ""));
        document.add(QueryParameter.of(
                "count_disabled",
                "If sent, with any value, the rows are not counted and the body holds only `results`.",
                ValueSchemas.FLAG.with("enum", List.of(true))));
        CommonParameters.addWordSearch(document);
        List<String> roles = List.copyOf(document.schema().roles().keySet());
        if (!roles.isEmpty()) {
            document.add(QueryParameter.of(
                    "role_level",
                    "Keeps the rows on which the caller holds this role. Without an authenticated caller it is a 401.",
                    JsonSchema.choice(roles).withExample(roles.get(0))));
        }
    }

    private void addFilters(Member<Object> member) {
        for (Lookup lookup : Lookup.values()) {
            if (AwxLookup.works(member, lookup, access)) {
                addFilter(member.name(), member, lookup, need(member, lookup));
            }
        }
        if (AwxLookup.works(member, Lookup.EXACT, access)) {
            member.aliases().forEach(alias -> addFilter(alias, member, Lookup.EXACT, Need.SYNONYM));
        }
        Relation<Object, Object> relation = Members.asRelation(member);
        if (relation != null && document.isCompact()) {
            PathFilter.through(relation, Members.key(relation.target(), Trait.KEY, access), document)
                    .forEach(this::addPath);
        } else if (relation != null) {
            addRelated(relation);
        }
    }

    private void addPath(PathFilter path) {
        List<String> names = List.of(path.relation().name(), path.field().name());
        String bare = String.join(AwxKey.SEPARATOR, names);
        // A field with a name such as "in" or "search" means something else unless a lookup follows it.
        boolean needsLookup = path.lookup() != Lookup.EXACT || !isPath(bare, names);
        String key = needsLookup ? bare + AwxKey.SEPARATOR + AwxLookup.spelling(path.lookup()) : bare;
        if (AwxLookup.works(path.field(), path.lookup(), access) && isPath(key, names)) {
            document.filters().add(path, parameter(key, path.field(), path.lookup()));
        }
    }

    private static boolean isPath(String key, List<String> names) {
        AwxKey parsed = AwxKey.parse(key);
        return parsed.names().equals(names) && !parsed.isRelatedSearch();
    }

    /** Text is seldom compared, and the other types are seldom read as text. */
    private static Need need(Member<Object> member, Lookup lookup) {
        Kind kind = member instanceof Field<Object, ?> field ? field.kind() : Kind.UUID;
        boolean usual =
                switch (lookup) {
                    case EXACT, IN -> true;
                    case ISNULL -> member.is(Trait.NULLABLE) || member instanceof ToMany;
                    case GT, GTE, LT, LTE ->
                        kind == Kind.INTEGER
                                || kind == Kind.DECIMAL
                                || kind == Kind.DATE
                                || kind == Kind.INSTANT
                                || (member instanceof Field<Object, ?> field
                                        && field.type().isInDeclaredOrder());
                    default -> kind == Kind.TEXT || kind == Kind.JSON;
                };
        return usual ? Need.USUAL : Need.OCCASIONAL;
    }

    private void addFilter(String name, Member<Object> member, Lookup lookup, Need need) {
        boolean bare = lookup == Lookup.EXACT
                && !AwxParser.RESERVED.contains(name)
                && !PagingParameters.isSpringData(document.context().settings(), name);
        String key = bare ? name : name + AwxKey.SEPARATOR + AwxLookup.spelling(lookup);
        // A name such as "not" reads as a prefix once something follows it.
        if (AwxKey.parse(key).names().equals(List.of(name))) {
            document.filters().add(member, lookup, need, parameter(key, member, lookup));
        }
    }

    private QueryParameter parameter(String key, Member<Object> member, Lookup lookup) {
        Relation<Object, Object> relation = Members.asRelation(member);
        if (lookup == Lookup.ISNULL) {
            return QueryParameter.of(
                    key,
                    relation == null ? Meaning.of(lookup).sentence() : "Has none (`true`), or has one (`false`).",
                    ValueSchemas.FLAG);
        }
        Subject subject = Subject.of(relation == null ? (Field<Object, ?>) member : Members.keyOf(relation, access));
        boolean digits = subject.kind() == Kind.INTEGER;
        Meaning words = digits ? Meaning.of(lookup).onDigits() : Meaning.of(lookup);
        String meaning =
                relation == null ? words.sentence() : words.about(Wording.relatedKey(relation, subject.field()));
        Predicate<String> meansItself = choice -> !AwxTermReader.isNullWord(member, choice);
        return switch (lookup) {
            case EXACT -> QueryParameter.of(key, meaning, ValueSchemas.operand(subject, meansItself));
            case IN ->
                QueryParameter.commaSeparated(
                        key,
                        meaning,
                        ValueSchemas.operand(subject, meansItself.and(choice -> !choice.contains(",")))
                                .array());
            case GT, GTE, LT, LTE -> QueryParameter.of(key, meaning, ValueSchemas.operand(subject));
            case REGEX, IREGEX ->
                QueryParameter.of(key, meaning, digits ? ValueSchemas.DIGIT_PATTERN : ValueSchemas.PATTERN);
            default -> QueryParameter.of(key, meaning, digits ? DIGITS : ValueSchemas.TEXT);
        };
    }

    /** Adds the two paths that clients use most: to the natural key, and to the search. */
    private void addRelated(Relation<Object, Object> relation) {
        String prefix = relation.name() + AwxKey.SEPARATOR;
        if (!AwxKey.parse(prefix + "search").isRelatedSearch()) {
            return;
        }
        Field<Object, ?> name = relation.target().field(Trait.NATURAL_KEY);
        if (name != null
                && AwxLookup.works(name, Lookup.EXACT, access)
                && AwxKey.parse(prefix + name).names().equals(List.of(relation.name(), name.name()))) {
            String meaning = Meaning.of(Lookup.EXACT).about(Wording.relatedKey(relation, name));
            QueryParameter byName = QueryParameter.of(prefix + name, meaning, ValueSchemas.operand(Subject.of(name)));
            document.filters().add(relation, Lookup.EXACT, Need.USUAL, byName);
        }
        String searched = CommonParameters.searched(relation.target(), access);
        if (!searched.isEmpty()) {
            String meaning = "A related row holds the text, ignoring case, in one of " + searched + ".";
            QueryParameter search = QueryParameter.of(prefix + "search", meaning, ValueSchemas.TEXT);
            document.filters().add(relation, Lookup.ICONTAINS, Need.USUAL, search);
        }
    }

    void describeRow() {
        document.answersWithRow(row(), error());
        document.refuses(error());
    }

    private JsonSchema row() {
        return document.rows(RowShape.Reference.KEY, RowLinks.Style.PATH).row(document.schema());
    }

    private JsonSchema error() {
        return document.components().detail("Error", "What is wrong.");
    }

    private void addResponses() {
        Components components = document.components();
        JsonSchema link = JsonSchema.URL_REFERENCE.orNull();
        document.answers(new ObjectSchema()
                .sometimes("count", JsonSchema.INT64, "The number of matching rows on all pages.")
                .sometimes("next", link, "The path and query of the next page.")
                .sometimes("previous", link, "The path and query of the page before.")
                .always("results", components.row(row()).array(), "")
                .build());

        JsonSchema error = error();
        document.refuses(error);
        if (!document.schema().roles().isEmpty()) {
            document.respond(401, "`role_level` was sent with no authenticated caller.", error);
        }
        document.respond(403, "The request names a field that nobody may filter or sort by.", error);
        document.respond(404, "There is no such page.", error);
    }
}
