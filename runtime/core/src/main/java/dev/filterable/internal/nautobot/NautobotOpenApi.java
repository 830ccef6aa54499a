package dev.filterable.internal.nautobot;

import dev.filterable.Member;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.openapi.ApiDocument;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.Components;
import dev.filterable.internal.openapi.FieldTable;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.ObjectSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.ValueSchemas;
import dev.filterable.internal.render.RowLinks;
import dev.filterable.internal.render.RowShape;
import dev.filterable.internal.request.PageSizes;
import java.util.List;

/** Describes a Nautobot list in OpenAPI. */
final class NautobotOpenApi {
    private static final String GRAMMAR =
            """
            Each filter is one parameter, `name=value` or `name__lookup=value`, and a row must pass them all.

            - The values of a repeated parameter are alternatives. On a to-many relation, all must be matched.
            - `n`, `nic` and the other negations keep the rows that match none of the values, those with null too.
            - Where `isnull` is offered, the value `null` under the bare name (`=` in the table) or `n` means null, \
            except on an address or a network.
            - A relation takes the keys of related rows. A server may answer 400 to a key that no row has.
            """;

    private NautobotOpenApi() {}

    static void describe(ApiDocument document) {
        addReserved(document);
        FieldTable table = new NautobotParameters(document).add();
        String unknown = document.context().settings().strict() ? "a 400" : "ignored";
        document.explain(
                GRAMMAR + "- A name or lookup that is not known is " + unknown + ".\n\n" + table + depth(document));
        addResponses(document);
    }

    static void describeRow(ApiDocument document) {
        document.explain(depth(document));
        document.answersWithRow(row(document), document.components().detail("NotFound", ""));
        addRefusal(document);
    }

    /** It is not listed as a parameter, because a generated client could not read the rows that it gives. */
    private static String depth(ApiDocument document) {
        if (document.relations().isEmpty() || !NautobotNesting.isOffered(document.schema(), document.context())) {
            return "";
        }
        int deepest = document.context().settings().maxDepth();
        return "\n\n`depth`, from 0 to " + deepest + ", shows related rows in full down to that level, and"
                + " by their keys below it. The response schema describes a request without `depth`.";
    }

    private static JsonSchema row(ApiDocument document) {
        return document.rows(RowShape.Reference.OBJECT, RowLinks.Style.URL).row(document.schema());
    }

    private static void addReserved(ApiDocument document) {
        List<String> keys = document.members().stream()
                .filter(member -> CommonParameters.isSortable(member)
                        || CommonParameters.isSortableByKey(member, document.access()))
                .map(Member::name)
                .toList();
        CommonParameters.addOrder(document, "sort", keys, key -> "-" + key, "");
        PageSizes sizes = NautobotParser.PAGE_SIZES.under(document.context().settings());
        document.add(CommonParameters.pageSize("limit", sizes, ""));
        document.add(CommonParameters.offset("offset"));
        String searched = CommonParameters.searched(document.schema(), document.access());
        if (!searched.isEmpty() && Members.find(document.schema(), "q", document.access()) == null) {
            document.add(QueryParameter.of(
                    "q", "Text that must be found, ignoring case, in one of " + searched + ".", ValueSchemas.TEXT));
        }
    }

    private static void addResponses(ApiDocument document) {
        Components components = document.components();
        JsonSchema link = JsonSchema.URL_REFERENCE.orNull();
        document.answers(new ObjectSchema()
                .always("count", JsonSchema.INT64, "The number of matching rows on all pages.")
                .always("next", link, "The URL of the next page.")
                .always("previous", link, "The URL of the page before.")
                .always("results", components.row(row(document)).array(), "")
                .build());
        addRefusal(document);
    }

    private static void addRefusal(ApiDocument document) {
        document.refuses(document.components()
                .named(
                        "Error",
                        JsonSchema.ofType("object")
                                .described("The messages for each parameter that is wrong.")
                                .with(
                                        "additionalProperties",
                                        JsonSchema.STRING.array().keywords())));
    }
}
