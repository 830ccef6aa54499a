package dev.filterable.dialects.naming;

import dev.filterable.Lookup;
import dev.filterable.Member;
import dev.filterable.QueryDialect;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.dialect.DialectRequest;
import java.util.Map;

/** A plug-in that knows nothing of naming. */
class EqualsDialect implements QueryDialect {
    @Override
    public String id() {
        return "equals";
    }

    @Override
    public void parse(DialectRequest request) {
        request.read("sort", path -> request.orderBy(path, false));
        request.readRest((name, value) -> request.where(request.field(name).test(Lookup.EXACT, value)));
    }

    /** The same plug-in, with an answer to OPTIONS that it makes from the schema. */
    static final class ListingItsFields extends EqualsDialect {
        @Override
        public Map<String, Object> options(Schema<?> schema, RequestContext context, boolean mayCreate) {
            return Map.of(
                    "fields",
                    schema.members().stream()
                            .filter(context.access()::sees)
                            .map(Member::name)
                            .toList());
        }
    }
}
