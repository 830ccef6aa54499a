package dev.filterable.internal.nautobot;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.List;

/** Writes Nautobot requests. */
final class NautobotWriter implements DialectWriter {

    @Override
    public List<Parameter> filter(Node filter, WriteAttempt attempt) {
        return new NautobotLayout(attempt).parameters(filter);
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt) {
        for (Sort<Object> key : keys) {
            if (!key.path().isEmpty() && !OrderAndPageParameters.isKeyColumn(key)) {
                throw new Unwritable("order by " + key, "The dialect orders by a row's own fields only.");
            }
        }
        return OrderAndPageParameters.signedOrder(
                "sort",
                keys,
                key -> attempt.nameOf(
                        key.path().isEmpty() ? key.field() : key.path().get(0)));
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return OrderAndPageParameters.byOffset(paging);
    }

    @Override
    public PageSizes pageSizes() {
        return NautobotParser.PAGE_SIZES;
    }

    @Override
    public boolean canOrder(WriteAttempt attempt) {
        return attempt.product() != Product.NAUTOBOT_1;
    }

    @Override
    public PageShape pageShape() {
        return PageShape.ofRestFramework("offset");
    }

    @Override
    public void refuseInProduct(Sort<Object> key, WriteAttempt attempt) {
        if (!key.path().isEmpty() || NautobotFilterReader.isIp(key.field().kind())) {
            throw attempt.fault("has an order of its own for related rows and for addresses.");
        }
    }
}
