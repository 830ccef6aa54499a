package dev.filterable.contract;

import dev.filterable.Lookup;
import dev.filterable.QueryDialect;
import dev.filterable.dialect.DialectRequest;

/** A plug-in dialect in which each parameter names a field and the value that it must have. */
public final class TinyDialect implements QueryDialect {
    public static final String NAME = "tiny";

    @Override
    public String id() {
        return NAME;
    }

    @Override
    public void parse(DialectRequest request) {
        request.readRest((name, value) -> request.where(request.field(name).test(Lookup.EXACT, value)));
    }
}
