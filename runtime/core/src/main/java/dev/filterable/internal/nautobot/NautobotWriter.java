package dev.filterable.internal.nautobot;

import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.parse.PageSizes;
import dev.filterable.internal.parse.Parameter;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.Spellings;
import dev.filterable.internal.write.Unsaid;
import java.util.List;

/** Writes Nautobot requests. */
final class NautobotWriter implements DialectWriter {

    @Override
    public List<Parameter> filter(Node filter, Attempt attempt) {
        return new NautobotLayout(attempt).parameters(filter);
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys) {
        for (Sort<Object> key : keys) {
            if (!key.path().isEmpty() && !Spellings.isKeyColumn(key)) {
                throw new Unsaid("order by " + key, "The dialect orders by a row's own fields only.");
            }
        }
        return Spellings.signedOrder(
                "sort",
                keys,
                key -> key.path().isEmpty()
                        ? key.field().name()
                        : key.path().get(0).name());
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return Spellings.byOffset(paging);
    }

    @Override
    public PageSizes pageSizes() {
        return NautobotParser.PAGE_SIZES;
    }
}
