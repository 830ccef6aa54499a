package dev.filterable.internal.openapi;

import dev.filterable.Access;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.term.Search;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The parameters for order, page and search, which the dialects name differently but mean alike. */
public final class CommonParameters {
    private CommonParameters() {}

    public static QueryParameter page() {
        return QueryParameter.of(
                "page",
                "The page's number, or `last`. A page past the end is a 404.",
                JsonSchema.INT32.with("minimum", 1).with("default", 1).withExample(1));
    }

    /** Returns a page number that gives an empty page past the end. */
    public static QueryParameter pageNumber(String name, int first, int byDefault) {
        return QueryParameter.of(
                name,
                "The number of the page, counted from " + first + ". A page past the end is empty.",
                JsonSchema.INT32
                        .with("minimum", first)
                        .with("default", byDefault)
                        .withExample(first));
    }

    public static QueryParameter offset(String name) {
        return QueryParameter.of(
                name,
                "The number of rows to skip.",
                JsonSchema.INT64.with("minimum", 0).with("default", 0).withExample(0));
    }

    /** Returns the page size, with a further sentence that brings its own leading space. */
    public static QueryParameter pageSize(String name, PageSizes sizes, String note) {
        return QueryParameter.of(
                name,
                "The most rows on a page." + note,
                JsonSchema.INT32
                        .with("minimum", 1)
                        .with("maximum", sizes.most())
                        .with("default", sizes.byDefault())
                        .withExample(sizes.capped(10)));
    }

    /** Tells whether an order may name a field. */
    public static boolean isSortable(Member<Object> member) {
        return member instanceof Field<Object, ?> field && field.kind() != Kind.JSON && !field.is(Trait.UNSORTABLE);
    }

    /** Tells whether an order may go through a relation. */
    public static boolean leadsToOrder(Member<Object> member) {
        return member instanceof ToOne && !member.is(Trait.UNSORTABLE);
    }

    /** Tells whether an order may name a relation for the related row's key. */
    public static boolean isSortableByKey(Member<Object> member, Access access) {
        Field<?, ?> key =
                member instanceof ToOne<Object, ?> toOne ? Members.key(toOne.target(), Trait.KEY, access) : null;
        return key != null && leadsToOrder(member) && !key.is(Trait.UNSORTABLE);
    }

    /**
     * Adds the order, if there is anything to order by. Its items are an enum only where the list is complete.
     *
     * @param descending spells the descending order by a key
     * @param paths the sentence on keys through relations, or empty if the dialect has none
     */
    public static void addOrder(
            ApiDocument document, String name, List<String> keys, UnaryOperator<String> descending, String paths) {
        if (keys.isEmpty()) {
            return;
        }
        String example = descending.apply(keys.get(0));
        String description = "The keys to sort by, each in turn; " + Wording.code(example)
                + " descends. Null sorts as the largest value.";
        JsonSchema item = JsonSchema.STRING;
        if (paths.isEmpty() || document.members().stream().noneMatch(CommonParameters::leadsToOrder)) {
            item = JsonSchema.choice(keys.stream()
                    .flatMap(key -> Stream.of(key, descending.apply(key)))
                    .toList());
        } else {
            description += " Keys: " + Wording.codes(keys) + ". " + paths;
        }
        document.add(QueryParameter.commaSeparated(
                name, description, item.withExample(example).array()));
    }

    /** Returns the names of the fields that a search looks in, as code, or the empty text if there are none. */
    public static String searched(Schema<Object> schema, Access access) {
        return Wording.codes(
                Search.fields(schema, access).stream().map(Member::name).toList());
    }

    /** Adds {@code search} as AWX and Concrete have it, if the rows have search fields. */
    public static void addWordSearch(ApiDocument document) {
        String fields = searched(document.schema(), document.access());
        if (!fields.isEmpty()) {
            String description = "Words that must each be found, ignoring case, in one of " + fields + ".";
            document.add(QueryParameter.of("search", description, ValueSchemas.TEXT));
        }
    }
}
