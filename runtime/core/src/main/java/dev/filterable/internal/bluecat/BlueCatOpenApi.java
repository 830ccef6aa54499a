package dev.filterable.internal.bluecat;

import dev.filterable.Access;
import dev.filterable.CustomField;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Limits;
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
import dev.filterable.internal.util.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Describes a BlueCat list in OpenAPI. */
final class BlueCatOpenApi {
    private static final String GRAMMAR =
            """
            One expression that rows must satisfy.

                expr  = conj { "or" conj }
                conj  = term { "and" term }
                term  = "(" expr ")" | path ":" value | path ":" operator "(" value { "," value } ")"
                path  = name { "." name }
                value = 'text' | "text" | number | true | false | null

            - `path:value` means `eq`. Only `in` takes several values. Where the table has `null`, it goes with `eq` and \
            `ne`.
            - All but numbers, booleans and null are quoted, with `\\` before a quote inside. Text is case-sensitive.
            - A date is `'2024-05-17'`, an instant `'2024-05-17T09:30:00Z'`, and an address `'10.0.0.1'`.
            - A network is `'10.0.0.0/24'` or `'/24'`; a greater one is larger. Its `contains` takes an address.
            - `ne` keeps exactly the rows that `eq` drops, those with null too.
            - A path follows up to {longest} relations and ends at a plain field. Through a to-many relation, some related row \
            must match.

            """;

    private final ApiDocument document;
    private final Access access;

    BlueCatOpenApi(ApiDocument document) {
        this.document = document;
        this.access = document.access();
    }

    void describe() {
        document.explain("The whole filter is one expression in `filter`. No parameter may be sent twice.");
        addFilter();
        addOthers();
        addResponses();
    }

    void describeRow() {
        addFields();
        document.answersWithRow(row(), error());
        document.refuses(error());
    }

    private void addFilter() {
        List<Entry> all = entries(document.schema(), "", List.of());
        for (Relation<Object, Object> relation : document.relations()) {
            all.addAll(entries(relation.target(), relation.camelName() + ".", List.of(relation)));
        }
        int longestPath = document.context().settings().limits().get(Limits.Limit.PATH_RELATIONS);
        String description = GRAMMAR.replace("{longest}", String.valueOf(longestPath))
                + table(document.schema())
                + FieldTable.ofRelated(document, relation -> true, this::table);
        String example =
                ExpressionFields.example(all, List.of("ge", "ne", "gt", "eq", "le", "lt"), BlueCatOpenApi::predicate);
        QueryParameter filter =
                QueryParameter.of(BlueCatExpression.PARAMETER, description, JsonSchema.STRING.withExample(example));
        document.add(ExpressionFields.extend(filter.prefilled(), Dialect.BLUECAT, all));
    }

    private static String predicate(Entry entry, String operator) {
        Object example = ValueSchemas.example(entry.subject());
        String literal =
                switch (entry.subject().kind()) {
                    case INTEGER, DECIMAL, BOOLEAN -> String.valueOf(example);
                    case ADDRESS -> "'10.0.0.1'";
                    default -> "'" + example + "'";
                };
        return entry.name() + ":" + operator + "(" + literal + ")";
    }

    private FieldTable table(Schema<Object> schema) {
        FieldTable table = ExpressionFields.table(entries(schema, "", List.of()));
        for (Member<Object> member : Members.visible(schema, access)) {
            Relation<Object, Object> relation = Members.asRelation(member);
            if (relation != null) {
                String name = relation.camelName();
                List<Entry> items = relation.target().isValues()
                        ? entries(relation.target(), name + ".", List.of(relation))
                        : List.of();
                ExpressionFields.addRelation(table, name, relation, items);
            }
        }
        return table;
    }

    /** Returns the plain and the custom fields of a schema by name. */
    private Map<String, Subject> subjects(Schema<Object> schema, boolean withAliases) {
        Map<String, Subject> subjects = new LinkedHashMap<>();
        for (Field<Object, ?> field : schema.fields()) {
            if (!access.sees(field)) {
                continue;
            }
            if (field.kind() == Kind.JSON) {
                for (CustomField custom : Members.customFields(schema, field, document.context())) {
                    String name = field.camelName() + "." + Names.camelCase(custom.name());
                    subjects.putIfAbsent(name, new Subject(field, custom));
                }
            } else {
                subjects.put(field.camelName(), Subject.of(field));
                if (withAliases) {
                    field.aliases().forEach(alias -> subjects.put(Names.camelCase(alias), Subject.of(field)));
                }
            }
        }
        return subjects;
    }

    private List<Entry> entries(Schema<Object> schema, String prefix, List<Relation<Object, Object>> path) {
        List<Entry> entries = new ArrayList<>();
        subjects(schema, true).forEach((name, subject) -> {
            List<String> forms = access.allows(subject.field(), Lookup.ISNULL) ? List.of("null") : List.of();
            entries.add(new Entry(prefix + name, path, subject, BlueCatOperator.working(subject, access), forms));
        });
        entries.removeIf(entry -> !entry.isUsable());
        return entries;
    }

    private void addOthers() {
        Map<String, Subject> sortable = subjects(document.schema(), false);
        sortable.values().removeIf(subject -> subject.field().is(Trait.UNSORTABLE));
        CommonParameters.addOrder(
                document,
                "orderBy",
                List.copyOf(sortable.keySet()),
                key -> "desc(" + key + ")",
                "A key may also be a path through to-one relations.");
        PageSizes sizes = BlueCatParser.PAGE_SIZES.under(document.context().settings());
        document.add(CommonParameters.pageSize("limit", sizes, ""));
        document.add(CommonParameters.offset("offset"));
        document.add(QueryParameter.of(
                "total", "Whether the body holds `totalCount`.", ValueSchemas.FLAG.with("default", false)));
        addFields();
    }

    private void addFields() {
        List<Member<Object>> shown = RowShape.shown(document.schema(), access);
        if (!shown.isEmpty()) {
            document.add(QueryParameter.commaSeparated(
                    "fields",
                    "The members that rows show beside their key. `not(a,b)` shows all but those.",
                    JsonSchema.STRING.withExample(shown.get(0).camelName()).array()));
        }
    }

    private JsonSchema row() {
        RowSchemas rows = document.rows(RowShape.Reference.OBJECT, RowLinks.Style.HAL);
        return rows.row(document.schema(), member -> member.is(Trait.KEY), rows::reference, false);
    }

    private void addResponses() {
        Components components = document.components();
        JsonSchema row = row();
        JsonSchema link = components.halLink();
        JsonSchema links = new ObjectSchema()
                .sometimes("next", link, "")
                .sometimes("prev", link, "")
                .build();
        document.answers(new ObjectSchema()
                .always("count", JsonSchema.INT32, "The number of rows on this page.")
                .sometimes("totalCount", JsonSchema.INT64, "The number of matching rows, if `total` is true.")
                .sometimes("_links", components.named("Links", links), "")
                .always("data", components.row(row).array(), "")
                .build());

        document.refuses(error());
    }

    private JsonSchema error() {
        return document.components()
                .named(
                        "Error",
                        new ObjectSchema()
                                .always("status", JsonSchema.INT32, "")
                                .always("reason", JsonSchema.STRING, "")
                                .always("code", JsonSchema.STRING, "The kind of fault, such as `InvalidFilterField`.")
                                .always("message", JsonSchema.STRING, "What is wrong.")
                                .build());
    }
}
