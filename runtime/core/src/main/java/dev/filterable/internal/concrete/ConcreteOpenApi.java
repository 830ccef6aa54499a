package dev.filterable.internal.concrete;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Schema;
import dev.filterable.Settings;
import dev.filterable.ToOne;
import dev.filterable.ValueType;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.Components;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.ObjectSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.RowSchemas;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.openapi.Wording;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import java.util.List;

/** Describes a Concrete list in OpenAPI. */
final class ConcreteOpenApi {
    private static final JsonSchema SECONDS = JsonSchema.ofType("number").with("minimum", 0);

    private static final String GRAMMAR =
            """
            Each filter is one parameter, and a row must pass them all. A name that is not known is a 400.

                [relation__]field[__operator][!]=value

            - No operator (`=` in the table) means equality. A relation takes the related row's UUID, or else its key.
            - `!` after equality, `in`, `contains`, `icontains` or `range` keeps exactly the rows that the filter would \
            drop, those with null too.
            - A path may cross one to-one relation, to a plain field or a to-one relation. {unlisted}
            - An instant is in UTC and ends in `Z`. In a comparison or a range, a date stands for its whole day, and a \
            time with no fraction for its whole second.
            - A map is tested by key, as in `map__key__gte=2`. The value is text in double quotes, an unsigned number, \
            `true`, `false` or `null`.

            """;

    private final ApiDocument document;
    private final Access access;

    ConcreteOpenApi(ApiDocument document) {
        this.document = document;
        this.access = document.access();
    }

    void describe() {
        String unlisted = document.isCompact()
                ? "Only those to a plain field are listed as parameters."
                : "Paths are not listed as parameters.";
        document.explain(GRAMMAR.replace("{unlisted}", unlisted)
                + table(document.members())
                + FieldTable.ofRelated(document, ToOne.class::isInstance, this::tableOfRelated));
        addOrderAndPage();
        addSpecialFilters();
        new ConcreteParameters(document).add();
        addResponses();
    }

    void describeRow() {
        addNesting();
        document.answersWithRow(row(), notFound());
        addRefusal();
    }

    private FieldTable tableOfRelated(Schema<Object> target) {
        return table(Members.visible(target, access).stream()
                .filter(member -> member instanceof ToOne
                        || (member instanceof Field<Object, ?> field && field.kind() != Kind.JSON))
                .toList());
    }

    private FieldTable table(List<Member<Object>> members) {
        FieldTable table = new FieldTable("operators");
        members.forEach(member -> table.add(member, ConcreteOperator.working(member, access)));
        return table;
    }

    private void addOrderAndPage() {
        List<String> keys = document.members().stream()
                .filter(CommonParameters::isSortable)
                .map(Member::name)
                .toList();
        CommonParameters.addOrder(
                document, "ordering", keys, key -> "-" + key, "A key may also be `relation__field`, if it is to-one.");
        document.add(CommonParameters.page());
        Settings settings = document.context().settings();
        String nestedCap = settings.maxPageSize().isPresent()
                ? ""
                : " Unless `c_resp_nested` is false, it is cut to " + ConcreteParser.NESTED_CAP + ".";
        document.add(
                CommonParameters.pageSize("c_resp_page_size", ConcreteParser.PAGE_SIZES.under(settings), nestedCap));
        addNesting();
    }

    private void addNesting() {
        document.add(QueryParameter.of(
                "c_resp_nested",
                "Whether a related row is shown as an object, rather than as its UUID or key.",
                JsonSchema.BOOLEAN.with("default", true).withExample(false)));
    }

    private void addSpecialFilters() {
        CommonParameters.addWordSearch(document);
        Field<Object, ?> modified = ConcreteWindow.field(document.schema(), access);
        if (modified != null) {
            String name = Wording.code(modified.name());
            document.add(QueryParameter.of(
                    ConcreteWindow.START,
                    "The earliest " + name + ", in Unix seconds.",
                    SECONDS.withExample(1_500_000_000)));
            document.add(QueryParameter.of(
                    ConcreteWindow.END,
                    "The latest " + name + ", in Unix seconds. 0 means now.",
                    SECONDS.withExample(1_800_000_000)));
        }
        Field<Object, ?> ranked = ConcreteFilterReader.rankedField(document.schema(), access);
        if (ranked != null) {
            document.add(QueryParameter.of(
                    ConcreteFilterReader.AT_LEAST,
                    "The lowest " + Wording.code(ranked.name()) + ". The choices run from the lowest to the highest.",
                    ValueSchemas.operand(Subject.of(ranked))));
        }
    }

    private JsonSchema row() {
        return rowSchemas(RowShape.Reference.OBJECT).row(document.schema(), member -> true, this::nestedOrFlat, true);
    }

    private JsonSchema nestedOrFlat(Schema<Object> target) {
        JsonSchema object = rowSchemas(RowShape.Reference.OBJECT).reference(target);
        JsonSchema key = rowSchemas(RowShape.Reference.UUID).reference(target);
        return object.keywords().equals(key.keywords()) ? object : JsonSchema.anyOf(object, key);
    }

    private RowSchemas rowSchemas(RowShape.Reference reference) {
        return document.rows(reference, RowLinks.Style.URL);
    }

    private void addResponses() {
        Components components = document.components();
        JsonSchema link = JsonSchema.URL_REFERENCE.orNull();
        ObjectSchema envelope = new ObjectSchema()
                .always("objects_count", JsonSchema.INT32, "The number of rows on this page.")
                .always("total_objects_count", JsonSchema.INT64, "The number of matching rows on all pages.")
                .always("next", link, "The URL of the next page.")
                .always("previous", link, "The URL of the page before.")
                .always("objects_count_per_page", JsonSchema.INT32, "The page size in force.")
                .always("num_total_pages", JsonSchema.INT64, "")
                .always("num_current_page", JsonSchema.INT64, "")
                .always("max_allowed_objects_per_page", JsonSchema.INT32, "");
        if (ConcreteWindow.field(document.schema(), access) != null) {
            String when = " Only if `timestamp_start` was sent.";
            envelope.sometimes(ConcreteWindow.START, SECONDS, "The start of the window." + when)
                    .sometimes(ConcreteWindow.END, SECONDS, "The end of the window." + when)
                    .sometimes(
                            "deleted_uids",
                            ValueSchemas.of(ValueType.UUID).array(),
                            "The rows that left the result during the window." + when);
        }
        document.answers(
                envelope.always("results", components.row(row()).array(), "").build());

        addRefusal();
        document.respond(404, "There is no such page.", notFound());
    }

    private void addRefusal() {
        document.refuses(document.components()
                .named(
                        "Error",
                        new ObjectSchema()
                                .always("message", JsonSchema.STRING, "What is wrong.")
                                .always("_errors", JsonSchema.STRING.array(), "Holds `INVALID_QUERY`.")
                                .build()));
    }

    private JsonSchema notFound() {
        return document.components().detail("NotFound", "");
    }
}
