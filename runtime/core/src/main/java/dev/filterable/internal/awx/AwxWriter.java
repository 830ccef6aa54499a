package dev.filterable.internal.awx;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import java.util.List;

/** Writes AWX requests. */
final class AwxWriter implements DialectWriter {

    @Override
    public List<Parameter> filter(Node filter, WriteAttempt attempt) {
        List<Parameter> parameters = new AwxLayout(attempt).parameters(filter);
        AwxFaults.refuseRepeatedKeys(filter, parameters, attempt);
        return parameters;
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt) {
        return OrderAndPageParameters.signedOrder(
                "order_by", keys, key -> OrderAndPageParameters.path(key, AwxKey.SEPARATOR, attempt::nameOf));
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return OrderAndPageParameters.byNumber(paging, "page_size");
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
