package dev.filterable.internal.awx;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.PageShape;
import dev.filterable.internal.write.Spellings;
import java.util.List;

/** Writes AWX requests. */
final class AwxWriter implements DialectWriter {

    @Override
    public List<Parameter> filter(Node filter, Attempt attempt) {
        List<Parameter> parameters = new AwxLayout(attempt).parameters(filter);
        AwxFaults.refuseRepeatedKeys(filter, parameters, attempt);
        return parameters;
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, Attempt attempt) {
        return Spellings.signedOrder("order_by", keys, key -> Spellings.path(key, AwxKey.SEPARATOR, attempt::nameOf));
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return Spellings.byNumber(paging, "page_size");
    }

    @Override
    public PageSizes pageSizes() {
        return AwxParser.PAGE_SIZES;
    }

    @Override
    public PageShape pageShape() {
        return PageShape.ofRestFramework("page");
    }
}
