package dev.filterable.internal.write;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.InvalidFilterException;
import dev.filterable.Kind;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.Sort;
import dev.filterable.Trait;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.parse.QueryString;
import dev.filterable.internal.parse.Request;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes a whole query with one dialect's writer, and has that dialect's parser confirm that it accepts the result. */
public final class QueryWriter {
    private final Attempt plainly;
    private final DialectWriter writer;
    private final Function<Request, ListQuery<Object>> parser;

    public QueryWriter(
            Schema<Object> schema,
            Dialect dialect,
            RequestContext context,
            DialectWriter writer,
            Function<Request, ListQuery<Object>> parser) {
        this.plainly = new Attempt(schema, dialect, context, false);
        this.writer = writer;
        this.parser = parser;
    }

    public String write(ListQuery<Object> query) {
        try {
            List<Parameter> parameters = new ArrayList<>(filter(query.filter()));
            parameters.addAll(order(query.order()));
            parameters.addAll(page(query.paging()));
            if (query.counting() != Counting.NONE) {
                parameters.addAll(writer.total());
            }
            readBack(parameters, query.filter());
            return QueryString.encode(parameters);
        } catch (Unsaid unsaid) {
            throw unsaid.in(plainly.dialect());
        }
    }

    private List<Parameter> filter(Filter<Object> filter) {
        Node node = NormalForm.of(plainly.schema(), filter);
        if (node.equals(Junction.ALWAYS)) {
            return List.of();
        } else if (node.equals(Junction.NEVER)) {
            return noRows();
        }
        try {
            return writer.filter(node, plainly);
        } catch (Unsaid notPlainly) {
            return writer.filter(node, new Attempt(plainly.schema(), plainly.dialect(), plainly.context(), true));
        }
    }

    /** No dialect has a word for "no rows", so this asks for a value that both passes and fails one test. */
    private List<Parameter> noRows() {
        Set<Field<Object, ?>> fields = new LinkedHashSet<>(plainly.schema().fields(Trait.KEY));
        fields.addAll(plainly.schema().fields());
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

    private List<Parameter> order(List<Sort<Object>> order) {
        Map<Sort<Object>, Sort<Object>> distinct = new LinkedHashMap<>();
        order.forEach(key -> distinct.putIfAbsent(plain(key, false), plain(key, key.descending())));
        List<Sort<Object>> keys = List.copyOf(distinct.values());
        // Each key is tried alone first, so that a refusal names the one at fault.
        keys.forEach(key -> confirmedOrder(List.of(key)));
        return keys.isEmpty() ? List.of() : confirmedOrder(keys);
    }

    private List<Parameter> confirmedOrder(List<Sort<Object>> keys) {
        String part = keys.stream().map(Sort::toString).collect(Collectors.joining(", ", "order by ", ""));
        List<Parameter> parameters = writer.order(keys);
        if (!readBack(parameters, part).order().equals(keys)) {
            throw new Unsaid(part, "The dialect would order these values in another way.");
        }
        return parameters;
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
        int most = writer.pageSizes().under(plainly.context().settings()).most();
        if (paging.limit() > most) {
            throw new Unsaid(
                    Spellings.describe(paging),
                    "A page has at most " + most + " rows. Give the query a smaller one with withPaging.");
        }
        return writer.page(paging);
    }

    /** Refuses what a server would, which is chiefly a request past one of its limits. */
    private ListQuery<Object> readBack(List<Parameter> parameters, Object part) {
        for (Parameter parameter : parameters) {
            String text = parameter.name() + "=" + parameter.value();
            if (text.indexOf(0) >= 0 || !StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
                throw new Unsaid(part, "A URL cannot carry U+0000 or half of a surrogate pair.");
            } else if (plainly.isOwnParameter(parameter.name())) {
                throw new Unsaid(part, "The application reads the parameter '" + parameter.name() + "' itself.");
            }
        }
        try {
            String written = QueryString.encode(parameters);
            return parser.apply(new Request(plainly.schema(), plainly.dialect(), written, plainly.context()));
        } catch (InvalidFilterException invalid) {
            throw new Unsaid(part, invalid.problems().get(0).message());
        }
    }
}
