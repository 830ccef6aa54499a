package dev.filterable.internal.kit;

import dev.filterable.AttributePaths;
import dev.filterable.ListQuery;
import dev.filterable.PagingStyle;
import dev.filterable.Problem;
import dev.filterable.Sort;
import dev.filterable.SpringDataParameters;
import dev.filterable.dialect.FieldPath;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.openapi.CommonParameters;
import dev.filterable.internal.openapi.JsonSchema;
import dev.filterable.internal.openapi.QueryParameter;
import dev.filterable.internal.openapi.Wording;
import dev.filterable.internal.request.PagingParameters;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.value.Numbers;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads Spring Data's {@code page}, {@code size} and {@code sort}, before any dialect sees the request. */
final class SpringDataPaging {
    private final Request request;
    private final SpringDataParameters names;
    private final ParameterReader parameters;
    private final QueryParts parts;
    private final PageChoice page;

    private SpringDataPaging(Request request) {
        this.request = request;
        this.names = request.settings().springDataParameters();
        this.parameters = new ParameterReader(request);
        this.parts = new QueryParts(request);
        this.page = parts.page();
    }

    /** Takes the three parameters from a request. It returns null if the request is paged as its dialect says. */
    static @Nullable SpringDataPaging read(Request request) {
        if (request.settings().paging() != PagingStyle.SPRING_DATA) {
            return null;
        }
        SpringDataPaging paging = new SpringDataPaging(request);
        paging.readParameters();
        return paging;
    }

    private void readParameters() {
        parameters.readEach(names.sort(), text -> readSort(SortParameter.of(text)));
        page.skipPages(names.defaultPage());
        parameters.readPaging(NamedParameter.pageNumber(names.page(), names.firstPage()), this::readNumber);
        parameters.readPaging(NamedParameter.pageSize(names.size(), page.sizes()), this::readSize);
    }

    private void readNumber(String text) {
        if (isForgivenBelow(names.firstPage(), text)) {
            page.skipPages(0);
        } else {
            page.readNumber(text, names.firstPage());
        }
    }

    private void readSize(String text) {
        if (!isForgivenBelow(1, text)) {
            page.readSize(text);
        }
    }

    private boolean isForgivenBelow(int least, String text) {
        return names.lenient() && Numbers.count(text).orElse(least) < least;
    }

    private void readSort(SortParameter sort) {
        if (!names.lenient()) {
            sort.requireName();
        }
        sort.forEachName(name -> {
            try {
                parts.orderBy(name, sort.descending(), sort.ignoreCase());
            } catch (Refusal refusal) {
                parts.addOrder(keyByAttribute(name, sort, refusal));
            }
        });
    }

    /** Clients of a repository name the entity's attributes, which a DTO or the naming may spell differently. */
    private Sort<Object> keyByAttribute(String path, SortParameter sort, Refusal asName) {
        Sort<Object> key = names.lenient() && asName.code() != Problem.Code.LIMIT_EXCEEDED
                ? AttributePaths.orderKey(
                        request.schema(), path, sort.descending(), sort.ignoreCase(), request.access())
                : null;
        if (key == null) {
            throw asName;
        }
        request.budget().pathRelations(key.path().size());
        return key;
    }

    /** Refuses one of the dialect's paging parameters if it was sent. Ignoring it would answer with the wrong page. */
    void refuse(String name) {
        if (!request.take(name).isEmpty()) {
            request.report(name, replaced());
        }
    }

    /** Refuses those of a built-in dialect's paging parameters that Spring Data's replace. */
    void refuseAll(PagingParameters ofDialect) {
        for (String name : ofDialect.names()) {
            if (!names.takesDialectOrder() || !ofDialect.order().contains(name)) {
                refuse(name);
            }
        }
    }

    Refusal replaced() {
        return new Refusal(
                Problem.Code.UNKNOWN_PARAMETER,
                "This endpoint pages and sorts as Spring Data does. Send " + names.page() + " (from "
                        + names.firstPage() + "), " + names.size() + " and " + names.sort() + "=name,desc instead.");
    }

    /** Returns the dialect's query with this page and order. An order that the dialect always applies breaks ties. */
    ListQuery<Object> applyTo(ListQuery<Object> query) {
        query.order().forEach(parts::addOrder);
        return query.withOrder(parts.order()).withPaging(page.paging());
    }

    /** Returns the documentation of the three parameters. */
    List<QueryParameter> describe(DocumentedFields fields) {
        List<String> sortable = fields.all().stream()
                .filter(FieldPath::isSortable)
                .map(FieldPath::name)
                .toList();
        String description = "A field to sort by, optionally followed by `,asc` or `,desc` and then by `,ignorecase`."
                + " Repeat the parameter to break ties. A path may cross to-one relations. "
                + (sortable.isEmpty() ? "No field is sortable." : "Sortable: " + Wording.codes(sortable) + ".");
        JsonSchema key = JsonSchema.STRING.withExample(sortable.isEmpty() ? null : sortable.get(0) + ",desc");
        return List.of(
                CommonParameters.pageNumber(names.page(), names.firstPage(), names.firstPage() + names.defaultPage()),
                CommonParameters.pageSize(names.size(), page.sizes(), " A larger size is lowered to the maximum."),
                QueryParameter.of(names.sort(), description, key.array()));
    }
}
