package dev.filterable.internal.kit;

import dev.filterable.Counting;
import dev.filterable.Dialect;
import dev.filterable.Filter;
import dev.filterable.ListQuery;
import dev.filterable.Paging;
import dev.filterable.dialect.Criterion;
import dev.filterable.dialect.DialectRequest;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.dialect.DialectRules;
import dev.filterable.internal.render.ParsedRequest;
import dev.filterable.internal.request.Request;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The request that a dialect is handed. It collects what the dialect reads, and makes the query from it. */
public final class GuardedRequest implements DialectRequest {
    private final Request request;
    private final @Nullable SpringDataPaging springData;

    // A built-in dialect uses neither, so they are made when they are first needed.
    private @Nullable ParameterReader parameters;
    private @Nullable QueryParts parts;

    private @Nullable DialectRules builtInRules;
    private @Nullable ListQuery<Object> builtInQuery;

    GuardedRequest(Request request) {
        this.request = request;
        this.springData = SpringDataPaging.read(request);
    }

    /** Has a built-in dialect read the remaining parameters. It sets the page, and adds to the filter and the order. */
    public void readRestBy(Dialect parser, DialectRules rules) {
        if (request.dialect() != parser) {
            requireBorrowable(parser);
            parameters().close();
        }
        builtInRules = rules;
        request.declarePaging(rules.paging(request));
        if (springData != null) {
            springData.refuseAll(request.dialectPaging());
        }
        builtInQuery = rules.parse(request);
    }

    private void requireBorrowable(Dialect parser) {
        if (parts().choosesPage()) {
            throw new IllegalStateException("The parser of " + parser
                    + " chooses the page. Do not read paging parameters of your own beside it.");
        } else if (request.dialect().usesCamelCase() != parser.usesCamelCase()) {
            throw new IllegalStateException("Rows must show the names that the parser of " + parser + " reads. Return "
                    + parser.usesCamelCase() + " from usesCamelCase().");
        }
    }

    @Override
    public void read(String name, Consumer<String> reader) {
        parameters().readOnce(NamedParameter.single(name), reader);
    }

    @Override
    public void readEach(String name, Consumer<String> reader) {
        parameters().readEach(name, reader);
    }

    @Override
    public void readRest(BiConsumer<String, String> reader) {
        parameters().readRest(reader);
    }

    @Override
    public void readPageSize(String name, int byDefault, int maximum) {
        PageChoice page = parts().page();
        request.declarePaging(request.dialectPaging().withSize(name));
        readPaging(NamedParameter.pageSize(name, page.limitSize(byDefault, maximum)), page::readSize);
    }

    @Override
    public void readOffset(String name) {
        request.declarePaging(request.dialectPaging().withOffset(name));
        readPaging(NamedParameter.offset(name), parts().page()::readOffset);
    }

    @Override
    public void readPageNumber(String name, int first) {
        PageChoice page = parts().page();
        request.declarePaging(request.dialectPaging().withNumber(name, first));
        readPaging(NamedParameter.pageNumber(name, first), text -> page.readNumber(text, first));
    }

    private void readPaging(NamedParameter parameter, Consumer<String> reader) {
        if (springData == null) {
            parameters().readPaging(parameter, reader);
        } else {
            springData.refuse(parameter.name());
        }
    }

    @Override
    public void readSort(String name) {
        request.declarePaging(request.dialectPaging().withOrder(name));
        if (springData != null) {
            springData.refuse(name);
            return;
        }
        readEach(name, text -> {
            SortParameter sort = SortParameter.of(text);
            sort.requireName();
            sort.forEachName(path -> parts().orderBy(path, sort.descending(), sort.ignoreCase()));
        });
    }

    @Override
    public FieldPath field(String path) {
        return parts().field(path);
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
        return parts().group(reader);
    }

    @Override
    public Criterion attempt(int position, Supplier<Criterion> builder) {
        try {
            return builder.get();
        } catch (Refusal refusal) {
            parameters().report(refusal.at(position));
            return anyOf(List.of());
        }
    }

    @Override
    public void where(Criterion criterion) {
        parts().require(criterion);
    }

    @Override
    public void orderBy(String path, boolean descending) {
        noteOrderParameter();
        parts().orderBy(path, descending, /* ignoreCase= */ false);
    }

    @Override
    public void orderByIgnoringCase(String path, boolean descending) {
        noteOrderParameter();
        parts().orderBy(path, descending, /* ignoreCase= */ true);
    }

    /** A dialect declares no parameter for its order, so that parameter is known only once its reader orders rows. */
    private void noteOrderParameter() {
        String name = parameters().current();
        if (name.isEmpty()) {
            return;
        } else if (springData != null) {
            throw springData.replaced();
        }
        request.declarePaging(request.dialectPaging().withOrder(name));
    }

    ParameterReader parameters() {
        if (parameters == null) {
            parameters = new ParameterReader(request);
        }
        return parameters;
    }

    private QueryParts parts() {
        if (parts == null) {
            parts = new QueryParts(request);
        }
        return parts;
    }

    /** Tells whether the dialect reads a parameter under this very name, whatever its value. */
    boolean readsByName(String name) {
        return (builtInRules != null && builtInRules.parametersThatNameFields().contains(name))
                || parameters().named().stream()
                        .anyMatch(parameter -> parameter.name().equals(name));
    }

    /** Refuses what the dialect has passed over: a parameter that it did not read, or a limit whose refusal it caught. */
    void refuseWhatWasSkipped() {
        if (builtInQuery != null) {
            return;
        }
        Refusal exceeded = request.budget().exceeded();
        if (exceeded != null) {
            parameters().report(exceeded);
        }
        parameters().refuseUnread();
    }

    /** Returns the query as far as it was read, whether or not the request has problems. */
    ListQuery<Object> query() {
        return springData == null ? dialectQuery() : springData.applyTo(dialectQuery());
    }

    private ListQuery<Object> dialectQuery() {
        if (builtInQuery == null) {
            return plainQuery(parts().filter(), parts().page().paging(), Counting.MATCHES);
        } else if (request.dialect() instanceof Dialect) {
            return builtInQuery;
        }
        // A dialect that only borrows a parser has an envelope and a document of its own, made for plain rows.
        builtInQuery.order().forEach(parts()::addOrder);
        return plainQuery(parts().filter().and(builtInQuery.filter()), builtInQuery.paging(), builtInQuery.counting());
    }

    private ListQuery<Object> plainQuery(Filter<Object> filter, Paging paging, Counting counting) {
        return ParsedRequest.query(request, filter, parts().order(), paging, counting, PlainPresentation.INSTANCE);
    }
}
