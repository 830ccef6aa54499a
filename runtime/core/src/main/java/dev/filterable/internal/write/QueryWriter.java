package dev.filterable.internal.write;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Counting;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.parse.QueryString;
import dev.filterable.internal.parse.Refusal;
import dev.filterable.internal.parse.Request;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes a whole query with one dialect's writer. If the server follows the specification, the dialect's parser
 * confirms that it accepts the result.
 */
public final class QueryWriter {
    private final Schema<Object> schema;
    private final Server server;
    private final DialectWriter writer;
    private final Function<Request, ListQuery<Object>> parser;

    public QueryWriter(
            Schema<Object> schema, Server server, DialectWriter writer, Function<Request, ListQuery<Object>> parser) {
        this.schema = schema;
        this.server = server;
        this.writer = writer;
        this.parser = parser;
    }

    public List<Parameter> write(ListQuery<Object> query) {
        return write(query, false);
    }

    /** Writes it with the key as a tie-break, so that the server's pages neither lose nor repeat a row. */
    public List<Parameter> writeForPaging(ListQuery<Object> query) {
        return write(query, true);
    }

    private List<Parameter> write(ListQuery<Object> query, boolean breakTies) {
        try {
            List<Parameter> afterFilter = new ArrayList<>(order(query, breakTies));
            afterFilter.addAll(page(query.paging()));
            if (query.counting() != Counting.NONE) {
                afterFilter.addAll(writer.total());
            }
            return withFilter(query.filter(), afterFilter);
        } catch (Unsaid unsaid) {
            throw unsaid.in(server.dialect());
        }
    }

    /**
     * Prefers spellings that the vendor's product gets right. Only a server that is not known to be that product gets
     * any other spelling that the specification allows. The last refusal is the one that the caller sees.
     */
    private List<Parameter> withFilter(Filter<Object> filter, List<Parameter> afterFilter) {
        Node folded = NormalForm.of(schema, filter);
        if (server.product() != null) {
            return spelled(folded, server.product(), filter, afterFilter);
        }
        for (Product product : Product.speaking(server.dialect())) {
            try {
                return spelled(folded, product, filter, afterFilter);
            } catch (Unsaid notForThisProduct) {
                // Another release of the product, or the specification alone, may have a spelling.
            }
        }
        try {
            return spelled(folded, null, filter, afterFilter);
        } catch (Unsaid unsaid) {
            // Folding can leave a test for a related row, which the relation need not offer.
            Node unfolded = NormalForm.unfolded(schema, filter);
            if (unfolded.equals(folded)) {
                throw unsaid;
            }
            return spelled(unfolded, null, filter, afterFilter);
        }
    }

    private List<Parameter> spelled(
            Node node, @Nullable Product product, Filter<Object> filter, List<Parameter> afterFilter) {
        List<Parameter> parameters = new ArrayList<>(filter(node, new Attempt(schema, server, product, false)));
        parameters.addAll(afterFilter);
        requireSendable(parameters, filter);
        if (server.followsSpecification()) {
            readBack(parameters, filter);
        }
        return parameters;
    }

    private List<Parameter> filter(Node node, Attempt plainly) {
        if (node.equals(Junction.ALWAYS)) {
            return List.of();
        } else if (node.equals(Junction.NEVER)) {
            return noRows(plainly);
        }
        try {
            return writer.filter(node, plainly);
        } catch (Unsaid notPlainly) {
            return writer.filter(node, new Attempt(schema, server, plainly.product(), true));
        }
    }

    /** No dialect has a word for "no rows", so this asks for a value that both passes and fails one test. */
    private List<Parameter> noRows(Attempt plainly) {
        Set<Field<Object, ?>> fields = new LinkedHashSet<>(schema.fields(Trait.KEY));
        fields.addAll(schema.fields());
        fields.removeIf(field -> field.isImplemented()
                || field.kind() == Kind.JSON
                || field.type().isConverted()
                || (field.kind() == Kind.ENUM && field.type().choices().isEmpty()));
        for (Field<Object, ?> field : fields) {
            for (Condition condition : sampleConditions(field)) {
                Check check = Check.of(new Target(List.of(), field, null), condition);
                try {
                    return writer.filter(
                            new Junction(true, List.of(check, check.not().settled())), plainly);
                } catch (Unsaid notWithThisOne) {
                    // The next field or condition may do.
                }
            }
        }
        throw new Unsaid(
                Junction.NEVER, "The filter matches no row, and no field offers a way to say so. Skip the request.");
    }

    private static List<Condition> sampleConditions(Field<Object, ?> field) {
        Object value = Literals.sample(field.type());
        Condition equal = new Condition.In(List.of(value));
        return field.kind() == Kind.TEXT
                ? List.of(equal, new Condition.Text(Place.ANYWHERE, value.toString(), false))
                : List.of(equal);
    }

    private List<Parameter> order(ListQuery<Object> query, boolean breakTies) {
        Attempt attempt = new Attempt(schema, server, server.product(), false);
        Map<Sort<Object>, Sort<Object>> distinct = new LinkedHashMap<>();
        query.order().forEach(key -> distinct.putIfAbsent(plain(key, false), plain(key, key.descending())));
        List<Sort<Object>> keys = new ArrayList<>(distinct.values());
        if (!writer.canOrder(attempt)) {
            if (!keys.isEmpty()) {
                throw new Unsaid(
                        Spellings.describe(keys), server.product() + " cannot order a list. Sort the rows yourself.");
            }
            return List.of();
        }
        // Each key is tried alone first, so that a refusal names the one at fault.
        for (Sort<Object> key : keys) {
            confirmOrder(List.of(key));
            if (attempt.isForRealProduct()) {
                refuseInProduct(key, attempt);
            }
        }
        if (keys.size() > 1) {
            confirmOrder(keys);
        }
        if (breakTies) {
            tieBreak().stream().filter(key -> !distinct.containsKey(key)).forEach(keys::add);
        }
        return keys.isEmpty() ? List.of() : writer.order(keys, attempt);
    }

    private void refuseInProduct(Sort<Object> key, Attempt attempt) {
        try {
            writer.refuseInProduct(key, attempt);
            CommonFaults.refuse(key, attempt);
        } catch (Refusal refusal) {
            throw new Unsaid(Spellings.describe(List.of(key)), String.valueOf(refusal.getMessage()));
        }
    }

    /** Any collation will do for these keys, since ties only have to be broken in the same way on each page. */
    private List<Sort<Object>> tieBreak() {
        List<Sort<Object>> keys =
                schema.fields(Trait.KEY).stream().map(Field::ascending).toList();
        if (server.product() != null && keys.isEmpty()) {
            throw new Unsaid(
                    "the pages of " + schema.name(),
                    server.product()
                            + " can lose rows between pages unless they are ordered by a key. Give the type its key.");
        }
        // The specifications break ties by the key anyway, even where a request may not name it.
        return server.product() != null || keys.stream().allMatch(this::isOffered) ? keys : List.of();
    }

    private boolean isOffered(Sort<Object> key) {
        try {
            confirmOrder(List.of(key));
            return true;
        } catch (Unsaid notOffered) {
            return false;
        }
    }

    /** Has the parser read the order back under the schema's own names, which are the only ones that it knows. */
    private void confirmOrder(List<Sort<Object>> keys) {
        String part = Spellings.describe(keys);
        Attempt bySpecification = new Attempt(schema, Server.speaking(server.dialect(), server.context()), null, false);
        List<Parameter> parameters = writer.order(keys, bySpecification);
        requireSendable(parameters, part);
        if (!readBack(parameters, part).order().equals(keys)) {
            throw new Unsaid(part, "The dialect would order these values in another way.");
        }
    }

    /** Text is its own text, and the text of an address is in lower case already. */
    private static Sort<Object> plain(Sort<Object> key, boolean descending) {
        Sort.Basis basis =
                switch (key.field().kind()) {
                    case TEXT, ENUM -> key.basis() == Sort.Basis.TEXT ? Sort.Basis.VALUE : key.basis();
                    case ADDRESS, NETWORK -> key.basis() == Sort.Basis.LOWER_CASE ? Sort.Basis.TEXT : key.basis();
                    default -> key.basis();
                };
        return new Sort<>(key.path(), key.field(), descending, basis, key.customField());
    }

    private List<Parameter> page(Paging paging) {
        if (paging.equals(Paging.ALL)) {
            return List.of();
        }
        int most = writer.pageSizes().under(server.context().settings()).most();
        if (paging.limit() > most) {
            throw new Unsaid(
                    Spellings.describe(paging),
                    "A page has at most " + most + " rows. Give the query a smaller one with withPaging.");
        }
        return writer.page(paging);
    }

    private void requireSendable(List<Parameter> parameters, Object part) {
        for (Parameter parameter : parameters) {
            String text = parameter.name() + "=" + parameter.value();
            if (text.indexOf(0) >= 0 || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw new Unsaid(part, "A URL cannot carry U+0000 or half of a surrogate pair.");
            } else if (Request.isOwn(schema, server.context().settings(), parameter.name())) {
                throw new Unsaid(part, "The application reads the parameter '" + parameter.name() + "' itself.");
            }
        }
    }

    /** Refuses what a server would, which is chiefly a request past one of its limits. */
    private ListQuery<Object> readBack(List<Parameter> parameters, Object part) {
        try {
            String written = QueryString.encode(parameters);
            return parser.apply(new Request(schema, server.dialect(), written, server.context()));
        } catch (InvalidFilterException invalid) {
            throw new Unsaid(part, invalid.problems().get(0).message());
        }
    }
}
