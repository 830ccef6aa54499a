package dev.filterable.internal.bluecat;

import dev.filterable.CustomField;
import dev.filterable.Paging;
import dev.filterable.Sort;
import dev.filterable.internal.request.PageSizes;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.util.Names;
import dev.filterable.internal.write.DialectWriter;
import dev.filterable.internal.write.paging.PageShape;
import dev.filterable.internal.write.rewrite.Lowering;
import dev.filterable.internal.write.spelling.OrderAndPageParameters;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Writes BlueCat requests, whose predicates may be joined in any way but never negated. */
final class BlueCatWriter implements DialectWriter {

    @Override
    public List<Parameter> filter(Node filter, WriteAttempt attempt) {
        Function<Node, String> predicate = node -> BlueCatSpelling.of(node, attempt);
        Lowering<String> lowering = new Lowering<>(attempt, predicate);
        Node lowered = lowering.nested(filter);
        if (lowered == null) {
            throw lowering.explain(filter, "There is no 'not'.");
        }
        return List.of(new Parameter(BlueCatExpression.PARAMETER, expression(lowered, predicate)));
    }

    /** Brackets go around every inner junction, since the vendor does not say which of the two words binds tighter. */
    private static String expression(Node node, Function<Node, String> predicate) {
        if (!(node instanceof Junction junction)) {
            return predicate.apply(node);
        }
        return junction.parts().stream()
                .map(part -> part instanceof Junction ? "(" + expression(part, predicate) + ")" : predicate.apply(part))
                .collect(Collectors.joining(junction.all() ? " and " : " or "));
    }

    @Override
    public List<Parameter> order(List<Sort<Object>> keys, WriteAttempt attempt) {
        String value = keys.stream().map(key -> orderKey(key, attempt)).collect(Collectors.joining(","));
        return List.of(new Parameter("orderBy", value));
    }

    private static String orderKey(Sort<Object> key, WriteAttempt attempt) {
        CustomField custom = key.customField();
        String path = OrderAndPageParameters.path(key, ".", attempt::nameOf)
                + (custom == null ? "" : "." + Names.camelCase(custom.name()));
        return key.descending() ? "desc(" + path + ")" : path;
    }

    @Override
    public List<Parameter> page(Paging paging) {
        return OrderAndPageParameters.byOffset(paging);
    }

    @Override
    public PageSizes pageSizes() {
        return BlueCatParser.PAGE_SIZES;
    }

    @Override
    public List<Parameter> total() {
        return List.of(new Parameter("total", "true"));
    }

    @Override
    public PageShape pageShape() {
        return new PageShape("data", List.of("_links", "next", "href"), "offset", List.of());
    }
}
