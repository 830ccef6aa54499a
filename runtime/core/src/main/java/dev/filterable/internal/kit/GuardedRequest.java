package dev.filterable.internal.kit;

import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.ToMany;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.dialect.ParseResult;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.render.Presentation;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.StandardSyntax;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The request that a dialect is handed. It collects what the dialect reads, and makes the query from it. */
public final class GuardedRequest implements DialectRequest {
    private final Request request;

    // A built-in dialect uses none of these, so they are made when they are first needed.
    private List<NamedParameter> named = List.of();
    private @Nullable QueryParts parts;
    private @Nullable StandardSyntax syntax;

    private @Nullable ParseResult builtIn;
    private @Nullable DialectRules builtInRules;
    private String currentParameter = "";
    private boolean restIsRead;
    private int openGroups;
    private int orderKeysSent;

    GuardedRequest(Request request) {
        this.request = request;
    }

    /** Has a built-in dialect read the remaining parameters. It sets the page, and adds to the filter and the order. */
    public void readRestBy(Dialect parser, DialectRules rules) {
        requireUnread();
        if (parts != null && parts.choosesPage()) {
            throw new IllegalStateException("The parser of " + parser
                    + " chooses the page. Do not read paging parameters of your own beside it.");
        } else if (request.dialect() != parser && request.dialect().usesCamelCase() != parser.usesCamelCase()) {
            throw new IllegalStateException("Rows must show the names that the parser of " + parser + " reads. Return "
                    + parser.usesCamelCase() + " from usesCamelCase().");
        }
        restIsRead = true;
        builtInRules = rules;
        builtIn = rules.parse(request);
    }

    @Override
    public void read(String name, Consumer<String> reader) {
        readOnce(NamedParameter.single(name), reader);
    }

    @Override
    public void readEach(String name, Consumer<String> reader) {
        requireUnread();
        named = Lists.plus(named, NamedParameter.repeatable(name));
        request.take(name).forEach(value -> readValue(name, value, reader));
    }

    @Override
    public void readRest(BiConsumer<String, String> reader) {
        requireUnread();
        restIsRead = true;
        for (Parameter parameter : request.takeParameters()) {
            readValue(parameter.name(), parameter.value(), value -> reader.accept(parameter.name(), value));
        }
    }

    @Override
    public void readPageSize(String name, int byDefault, int maximum) {
        PageChoice page = parts().page();
        readPaging(NamedParameter.pageSize(name, page.limitSize(byDefault, maximum)), page::readSize);
    }

    @Override
    public void readOffset(String name) {
        readPaging(NamedParameter.offset(name), parts().page()::readOffset);
    }

    @Override
    public void readPageNumber(String name, int first) {
        readPaging(
                NamedParameter.pageNumber(name, first), text -> parts().page().readNumber(text, first));
    }

    /** Forms and generated clients send an empty value for a parameter that is not set. */
    private void readPaging(NamedParameter parameter, Consumer<String> reader) {
        readOnce(parameter, text -> {
            if (!text.isEmpty()) {
                reader.accept(text);
            }
        });
    }

    private void readOnce(NamedParameter parameter, Consumer<String> reader) {
        requireUnread();
        named = Lists.plus(named, parameter);
        List<String> values = request.take(parameter.name());
        if (values.size() > 1) {
            report(
                    parameter.name(),
                    new Refusal(Problem.Code.REPEATED_PARAMETER, "This parameter is repeated. Send it once."));
        } else if (!values.isEmpty()) {
            readValue(parameter.name(), values.get(0), reader);
        }
    }

    /** A later read would find nothing, and its filter would be dropped without a word. */
    private void requireUnread() {
        if (restIsRead) {
            throw new IllegalStateException(
                    "All parameters have been read already. Call readRest, or a built-in parser, once and last.");
        }
    }

    private void readValue(String name, String value, Consumer<String> reader) {
        String outer = currentParameter;
        currentParameter = name;
        try {
            reader.accept(value);
        } catch (Refusal refusal) {
            report(name, refusal);
        } finally {
            currentParameter = outer;
        }
    }

    /** Records a problem. Their number is limited like that of predicates, since each takes work to word. */
    void report(String parameter, Refusal refusal) {
        request.report(parameter, refusal);
        try {
            request.budget().predicatesInFilter(request.problems().size());
        } catch (Refusal tooMany) {
            request.report(parameter, tooMany);
        }
    }

    @Override
    public FieldPath field(String path) {
        if (syntax == null) {
            syntax = new StandardSyntax(request.budget());
        }
        return new GuardedPath(path, ResolvedPath.of(path, request), request, syntax, /* isInverted= */ false);
    }

    @Override
    public Criterion allOf(List<Criterion> criteria) {
        return GuardedCriterion.joined(/* all= */ true, criteria, request);
    }

    @Override
    public Criterion anyOf(List<Criterion> criteria) {
        return GuardedCriterion.joined(/* all= */ false, criteria, request);
    }

    @Override
    public Criterion group(Supplier<Criterion> reader) {
        request.budget().nesting(openGroups + 1);
        openGroups++;
        try {
            return reader.get();
        } finally {
            openGroups--;
        }
    }

    @Override
    public Criterion attempt(int position, Supplier<Criterion> builder) {
        try {
            return builder.get();
        } catch (Refusal refusal) {
            report(currentParameter, refusal.at(position));
            return anyOf(List.of());
        }
    }

    @Override
    public void where(Criterion criterion) {
        parts().require(criterion);
    }

    @Override
    public void orderBy(String path, boolean descending) {
        addOrder(path, descending, /* ignoreCase= */ false);
    }

    @Override
    public void orderByIgnoringCase(String path, boolean descending) {
        addOrder(path, descending, /* ignoreCase= */ true);
    }

    private void addOrder(String path, boolean descending, boolean ignoreCase) {
        ResolvedPath resolved = orderPath(path);
        if (!resolved.isSortable()) {
            String reason = resolved.relations().stream().anyMatch(ToMany.class::isInstance)
                    ? "it leads to many rows"
                    : "it is not sortable";
            throw new Refusal(
                    Problem.Code.INVALID_ORDER_FIELD,
                    "Rows cannot be ordered by " + Excerpt.of(path) + ": " + reason + ". Name a plain field.");
        }
        parts().addOrder(resolved.orderKey(descending, ignoreCase));
    }

    private ResolvedPath orderPath(String path) {
        request.budget().orderKeys(++orderKeysSent);
        try {
            return ResolvedPath.of(path, request);
        } catch (Refusal refusal) {
            throw refusal.code() == Problem.Code.LIMIT_EXCEEDED
                    ? refusal
                    : refusal.as(Problem.Code.INVALID_ORDER_FIELD);
        }
    }

    private QueryParts parts() {
        if (parts == null) {
            parts = new QueryParts(request);
        }
        return parts;
    }

    List<NamedParameter> namedParameters() {
        return named;
    }

    /** Tells whether the dialect reads a parameter under this very name, whatever its value. */
    boolean readsByName(String name) {
        return (builtInRules != null && builtInRules.parametersThatNameFields().contains(name))
                || named.stream().anyMatch(parameter -> parameter.name().equals(name));
    }

    /** Ignoring a misspelt filter would answer with rows that the caller did not ask for. */
    void refuseUnread() {
        if (restIsRead) {
            return;
        }
        for (Parameter unread : request.takeParameters()) {
            List<String> known = named.stream().map(NamedParameter::name).toList();
            report(unread.name(), Refusal.unknown(Problem.Code.UNKNOWN_PARAMETER, "parameter", unread.name(), known));
        }
    }

    /** A dialect that catches a limit's refusal and goes on has dropped a part of the filter. */
    void refuseSwallowedLimit() {
        Refusal exceeded = request.budget().exceeded();
        if (exceeded != null && builtIn == null) {
            report("", exceeded);
        }
    }

    /** Returns the query as far as it was read, whether or not the request has problems. */
    ListQuery<Object> query() {
        if (builtIn == null) {
            QueryParts own = parts();
            return query(own.filter(), own.order(), own.page().paging(), Counting.MATCHES, PlainPresentation.INSTANCE);
        } else if (request.dialect() instanceof Dialect) {
            return query(
                    builtIn.filter(), builtIn.order(), builtIn.paging(), builtIn.counting(), builtIn.presentation());
        }
        // A dialect that only borrows a parser has an envelope and a document of its own, made for plain rows.
        QueryParts own = parts();
        builtIn.order().forEach(own::addOrder);
        return query(
                own.filter().and(builtIn.filter()),
                own.order(),
                builtIn.paging(),
                builtIn.counting(),
                PlainPresentation.INSTANCE);
    }

    private ListQuery<Object> query(
            Filter<Object> filter,
            List<Sort<Object>> keys,
            Paging paging,
            Counting counting,
            Presentation presentation) {
        ParsedRequest source = new ParsedRequest(
                request.schema(), request.dialect(), request.rawQuery(), request.context(), presentation);
        return ListQuery.from(source, request.schema(), filter, keys, paging, counting);
    }
}
