package dev.filterable.internal.write;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.PagingStyle;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.server.ServerProfile;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.NormalForm;
import dev.filterable.internal.write.tree.NullFolding;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a whole query with one dialect's writer. If the server follows the specification, the dialect's parser
 * confirms that it accepts the result.
 */
public final class QueryWriter {
    private final Schema<Object> schema;
    private final ServerProfile server;
    private final DialectWriter writer;
    private final ReadBack readBack;
    private final OrderWriter orders;

    public QueryWriter(
            Schema<Object> schema,
            ServerProfile server,
            DialectWriter writer,
            Function<Request, ListQuery<Object>> parser) {
        this.schema = schema;
        this.server = server;
        this.writer = writer;
        this.readBack = new ReadBack(schema, server, parser);
        this.orders = new OrderWriter(schema, server, writer, readBack);
    }

    public List<Parameter> write(ListQuery<Object> query) {
        if (!query.order().isEmpty() || !query.paging().equals(Paging.ALL)) {
            requireDialectPaging();
        }
        return write(query, orders::write);
    }

    /** Writes it with the key as a tie-break, so that the server's pages neither lose nor repeat a row. */
    public List<Parameter> writeForPaging(ListQuery<Object> query) {
        requireDialectPaging();
        return write(query, orders::writeWithTieBreak);
    }

    private void requireDialectPaging() {
        if (server.context().settings().paging() != PagingStyle.DIALECT) {
            throw new Unwritable(
                            "the page and the order",
                            "This server reads Spring Data's paging parameters. Write the filter alone, and append"
                                    + " page, size and sort yourself.")
                    .in(server.dialect());
        }
    }

    private List<Parameter> write(ListQuery<Object> query, Function<List<Sort<Object>>, List<Parameter>> writeOrder) {
        try {
            List<Parameter> afterFilter = new ArrayList<>(writeOrder.apply(query.order()));
            afterFilter.addAll(page(query.paging()));
            if (query.counting() != Counting.NONE) {
                afterFilter.addAll(writer.total());
            }
            return withFilter(query.filter(), afterFilter);
        } catch (Unwritable unwritable) {
            throw unwritable.in(server.dialect());
        }
    }

    /**
     * Prefers spellings that the vendor's product gets right. Only a server that is not known to be that product gets
     * any other spelling that the specification allows. The last refusal is the one that the caller sees.
     */
    private List<Parameter> withFilter(Filter<Object> filter, List<Parameter> afterFilter) {
        Node folded = NormalForm.of(schema, filter, NullFolding.FOLD);
        if (server.product() != null) {
            return spelled(folded, server.product(), filter, afterFilter);
        }
        for (Product product : Product.speaking(server.dialect())) {
            try {
                return spelled(folded, product, filter, afterFilter);
            } catch (Unwritable notForThisProduct) {
                // Another release of the product, or the specification alone, may have a spelling.
            }
        }
        try {
            return spelled(folded, null, filter, afterFilter);
        } catch (Unwritable unwritable) {
            // Folding can leave a test for a related row, which the relation need not offer.
            Node unfolded = NormalForm.of(schema, filter, NullFolding.KEEP);
            if (unfolded.equals(folded)) {
                throw unwritable;
            }
            return spelled(unfolded, null, filter, afterFilter);
        }
    }

    private List<Parameter> spelled(
            Node node, @Nullable Product product, Filter<Object> filter, List<Parameter> afterFilter) {
        List<Parameter> parameters = new ArrayList<>(filter(node, WriteAttempt.plain(schema, server, product)));
        parameters.addAll(afterFilter);
        readBack.requireSendable(parameters, filter);
        if (server.followsSpecification()) {
            readBack.parse(parameters, filter);
        }
        return parameters;
    }

    private List<Parameter> filter(Node node, WriteAttempt plainly) {
        if (node.equals(Junction.ALWAYS)) {
            return List.of();
        } else if (node.equals(Junction.NEVER)) {
            return noRows(plainly);
        }
        try {
            return writer.filter(node, plainly);
        } catch (Unwritable notPlainly) {
            return writer.filter(node, plainly.withLastResorts());
        }
    }

    /** No dialect has a word for "no rows", so this asks for a value that both passes and fails one test. */
    private List<Parameter> noRows(WriteAttempt plainly) {
        Set<Field<Object, ?>> fields = new LinkedHashSet<>(schema.fields(Trait.KEY));
        fields.addAll(schema.fields());
        fields.removeIf(field -> field.isImplemented()
                || field.kind() == Kind.JSON
                || field.type().isConverted()
                || (field.kind() == Kind.ENUM && field.type().choices().isEmpty()));
        for (Field<Object, ?> field : fields) {
            for (Condition condition : sampleConditions(field)) {
                ValueCheck check = ValueCheck.of(new Target(List.of(), field, null), condition);
                try {
                    return writer.filter(
                            Junction.allOf(List.of(check, check.not().settled())), plainly);
                } catch (Unwritable notWithThisOne) {
                    // The next field or condition may do.
                }
            }
        }
        throw new Unwritable(
                Junction.NEVER, "The filter matches no row, and no field offers a way to say so. Skip the request.");
    }

    private static List<Condition> sampleConditions(Field<Object, ?> field) {
        Object value = Literals.sample(field.type());
        Condition equal = new Condition.In(List.of(value));
        return field.kind() == Kind.TEXT
                ? List.of(equal, new Condition.Text(Place.ANYWHERE, value.toString(), false))
                : List.of(equal);
    }

    private List<Parameter> page(Paging paging) {
        if (paging.equals(Paging.ALL)) {
            return List.of();
        }
        int most = writer.pageSizes().under(server.context().settings()).most();
        if (paging.limit() > most) {
            throw new Unwritable(
                    OrderAndPageParameters.describe(paging),
                    "A page has at most " + most + " rows. Give the query a smaller one with withPaging.");
        }
        return writer.page(paging);
    }
}
