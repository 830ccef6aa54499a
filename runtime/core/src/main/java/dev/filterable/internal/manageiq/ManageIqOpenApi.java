package dev.filterable.internal.manageiq;

import dev.filterable.Access;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.Components;
import dev.filterable.internal.openapi.ExpressionFields;
import dev.filterable.internal.openapi.ExpressionFields.Entry;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.ObjectSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.RowSchemas;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.PageSizes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes a ManageIQ list in OpenAPI. */
final class ManageIqOpenApi {
    /** The order in which people expect the operators, which is not the one in which they are tried. */
    private static final List<String> READING_ORDER = List.of("=", "!=", "==", "!==", "<", "<=", ">", ">=", "=~", "!~");

    /** A form of value that needs a lookup of its own. */
    private record Form(String name, Lookup needs, boolean onTextOnly) {}

    private static final List<Form> FORMS = List.of(
            new Form("null", Lookup.ISNULL, false),
            new Form("list", Lookup.IN, false),
            new Form("startsWith", Lookup.STARTSWITH, true),
            new Form("endsWith", Lookup.ENDSWITH, true),
            new Form("contains", Lookup.CONTAINS, true),
            new Form("iregex", Lookup.IREGEX, true));

    private static final String GRAMMAR =
            """
            One predicate. Repeat the parameter for more.

                filter = [ "or " ] [ association "." ] attribute operator value
                value  = bare | 'quoted' | "quoted" | [item,item] | null

            - A row must pass all predicates without `or`, or else one of those with it.
            - `!=` and `!==` drop the rows with null. `==` and `!==` take `%` and `*` as they stand.
            - `=~` and `!~` search for a regular expression, written `/pattern/`.
            - An instant compared with a bare date is compared with that whole day, in UTC.
            - Predicates through one association speak of the same related row.

            The table names the forms of value too: `null` after `=` or `!=`; `list` after `=`; `startsWith` (`abc%`), \
            `endsWith` (`%abc`) and `contains` (`%abc%`) after `=` or `!=`; and `iregex` (`/pattern/i`).

            """;

    private final ApiDocument document;
    private final Schema<Object> schema;
    private final Access access;

    ManageIqOpenApi(ApiDocument document) {
        this.document = document;
        this.schema = document.schema();
        this.access = document.access();
    }

    void describe() {
        document.explain("Filters go in `filter[]`. Rows show only `href` and `id` unless `expand` is `resources`.");
        addFilter();
        addOrderAndPage();
        addShaping();
        addResponses();
    }

    void describeRow() {
        addAttributes();
        document.answersWithRow(row(), error("NotFound", "not_found", "ActiveRecord::RecordNotFound"));
        addRefusal();
    }

    private void addFilter() {
        List<Entry> own = entries(schema, "", List.of());
        List<Entry> all = new ArrayList<>(own);
        FieldTable table = ExpressionFields.table(own);
        for (Relation<Object, Object> relation : document.relations()) {
            List<Entry> related = entries(relation.target(), relation.name() + ".", List.of(relation));
            all.addAll(related);
            ExpressionFields.addRelation(table, relation.name(), relation, related);
        }
        String description = GRAMMAR
                + table
                + FieldTable.ofRelated(
                        document, relation -> true, target -> ExpressionFields.table(entries(target, "", List.of())));
        String example = ExpressionFields.example(
                all,
                List.of(">=", "!=", ">", "=", "<=", "<"),
                (entry, operator) -> entry.name() + operator + ValueSchemas.example(entry.subject()));
        QueryParameter filter = QueryParameter.of(
                ManageIqParser.FILTER,
                description,
                JsonSchema.STRING.withExample(example).array());
        document.add(ExpressionFields.extend(filter.prefilled(), Dialect.MANAGEIQ, all));
    }

    /** Returns the attributes of a schema by name: its fields, and the key columns of its to-one relations. */
    private Map<String, ManageIqAttribute> attributes(
            Schema<Object> owner, List<Relation<Object, Object>> path, boolean withAliases) {
        List<String> names = new ArrayList<>();
        for (Member<Object> member : Members.visible(owner, access)) {
            if (member instanceof Field) {
                names.add(member.name());
                names.addAll(withAliases ? member.aliases() : List.of());
            }
        }
        ManageIqAttribute.keyColumns(owner, access).stream()
                .filter(name -> Members.find(owner, name, access) == null)
                .forEach(names::add);
        Map<String, ManageIqAttribute> attributes = new LinkedHashMap<>();
        names.forEach(name -> attributes.put(name, ManageIqAttribute.own(owner, name, path, access)));
        return attributes;
    }

    private List<Entry> entries(Schema<Object> owner, String prefix, List<Relation<Object, Object>> path) {
        List<Entry> entries = new ArrayList<>();
        attributes(owner, path, true).forEach((name, attribute) -> {
            List<String> operators = new ArrayList<>(READING_ORDER);
            operators.retainAll(ManageIqOperator.working(attribute, access));
            entries.add(new Entry(
                    prefix + name, attribute.path(), Subject.of(attribute.field()), operators, forms(attribute)));
        });
        entries.removeIf(entry -> !entry.isUsable());
        return entries;
    }

    private List<String> forms(ManageIqAttribute attribute) {
        Kind kind = attribute.field().kind();
        List<String> forms = new ArrayList<>();
        for (Form form : FORMS) {
            boolean suits = form.onTextOnly() ? ManageIqOperator.isTextLike(kind) : kind != Kind.JSON;
            if (suits && access.allows(attribute.gate(), form.needs())) {
                forms.add(form.name());
            }
        }
        return forms;
    }

    private void addOrderAndPage() {
        Map<String, ManageIqAttribute> sortable = attributes(schema, List.of(), false);
        sortable.values()
                .removeIf(attribute -> !CommonParameters.isSortable(attribute.gate())
                        && !CommonParameters.isSortableByKey(attribute.gate(), access));
        if (!sortable.isEmpty()) {
            addWords(
                    "sort_by",
                    "The attributes to sort by, each in turn. Null sorts as the largest value.",
                    List.copyOf(sortable.keySet()));
            addWords("sort_order", "The direction of each key of `sort_by`, by position.", List.of("asc", "desc"));
            addWords("sort_options", "With `ignore_case`, text sorts by its lower-case form.", List.of("ignore_case"));
        }
        PageSizes sizes = ManageIqParser.PAGE_SIZES.under(document.context().settings());
        document.add(CommonParameters.pageSize("limit", sizes, ""));
        document.add(CommonParameters.offset("offset"));
    }

    private void addWords(String name, String description, List<String> words) {
        document.add(words(name, description, words));
    }

    private static QueryParameter words(String name, String description, List<String> words) {
        return QueryParameter.commaSeparated(
                name,
                description,
                JsonSchema.choice(words).withExample(words.get(0)).array());
    }

    private void addShaping() {
        document.add(words("expand", "With `resources`, rows show their stored attributes.", List.of("resources"))
                .prefilled());
        addAttributes();
        addWords("hide", "With `resources`, the body holds the counts and links alone.", List.of("resources"));
    }

    private void addAttributes() {
        List<String> names =
                new ArrayList<>(attributes(schema, List.of(), false).keySet());
        if (!names.isEmpty()) {
            document.add(QueryParameter.commaSeparated(
                    "attributes",
                    "What expanded rows show: only these stored attributes, if any is named, and also these computed"
                            + " attributes, associations and `association.attribute` paths.",
                    JsonSchema.STRING.withExample(names.get(0)).array()));
        }
    }

    /** Returns the attributes that have a value to show. None is always there, since {@code attributes} chooses. */
    private Map<String, Member<Object>> shown(Schema<Object> owner) {
        Map<String, Member<Object>> shown = new LinkedHashMap<>();
        attributes(owner, List.of(), true).forEach((name, attribute) -> {
            if (!attribute.field().isImplemented()) {
                shown.put(name, attribute.gate());
            }
        });
        return shown;
    }

    private JsonSchema row() {
        ObjectSchema row = new ObjectSchema();
        Field<Object, ?> key = Members.key(schema, Trait.KEY, access);
        if (key != null) {
            row.always("href", JsonSchema.URL_REFERENCE, "The row's URL.");
            row.always("id", ValueSchemas.of(key.type()), "The row's key.");
        } else {
            rows().withLink(row, schema, true);
        }
        shown(schema)
                .forEach((name, member) -> row.sometimes(
                        name, RowSchemas.member(member, ManageIqOpenApi::keyColumn), member.description()));
        for (Relation<Object, Object> relation : document.relations()) {
            row.sometimes(relation.name(), RowSchemas.member(relation, this::brief), relation.description());
        }
        return row.build();
    }

    private JsonSchema brief(Schema<Object> target) {
        return document.components().brief(target, related -> {
            ObjectSchema brief = new ObjectSchema();
            shown(related)
                    .forEach((name, member) ->
                            brief.sometimes(name, RowSchemas.ofRelated(member, ManageIqOpenApi::keyColumn), ""));
            return rows().withLink(brief, related, false).build();
        });
    }

    private RowSchemas rows() {
        return document.rows(RowShape.Reference.KEY, RowLinks.Style.HREF);
    }

    private static JsonSchema keyColumn(Schema<Object> target) {
        return ValueSchemas.of(target.fields(Trait.KEY).get(0).type());
    }

    private void addResponses() {
        Components components = document.components();
        JsonSchema links = new ObjectSchema()
                .always("self", JsonSchema.URL_REFERENCE, "")
                .sometimes("next", JsonSchema.URL_REFERENCE, "")
                .sometimes("previous", JsonSchema.URL_REFERENCE, "")
                .always("first", JsonSchema.URL_REFERENCE, "")
                .always("last", JsonSchema.URL_REFERENCE, "")
                .build();
        document.answers(new ObjectSchema()
                .always("name", JsonSchema.STRING, "The collection's name.")
                .always("count", JsonSchema.INT64, "The number of rows before filtering.")
                .always("subcount", JsonSchema.INT32, "The number of rows on this page.")
                .sometimes("subquery_count", JsonSchema.INT64, "The number of matching rows, if a filter was sent.")
                .always("pages", JsonSchema.INT64, "The number of pages.")
                .sometimes("resources", components.row(row()).array(), "")
                .always("links", components.named("Links", links), "")
                .build());

        addRefusal();
    }

    private void addRefusal() {
        document.refuses(error("Error", "bad_request", "Api::BadRequestError"));
    }

    private JsonSchema error(String name, String kind, String klass) {
        Components components = document.components();
        JsonSchema detail = new ObjectSchema()
                .always("kind", JsonSchema.STRING, "Always `" + kind + "`.")
                .always("message", JsonSchema.STRING, "What is wrong.")
                .always("klass", JsonSchema.STRING, "Always `" + klass + "`.")
                .build();
        return components.named(
                name,
                new ObjectSchema()
                        .always("error", components.named(name + "Detail", detail), "")
                        .build());
    }
}
