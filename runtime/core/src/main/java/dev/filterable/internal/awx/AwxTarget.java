package dev.filterable.internal.awx;

import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.Relation;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.request.NameMemo;
import dev.filterable.internal.request.Request;
import java.util.Objects;

/** All that a term's key says, resolved against the schema. For a related search, the path leads to the relation. */
record AwxTarget(AwxKey key, AwxPath path, Lookup lookup, boolean isSearch) {
    private static final NameMemo<AwxTarget> MEMO = new NameMemo<>(AwxTarget::resolve);

    static AwxTarget of(String name, Request request) {
        return MEMO.resolve(name, request);
    }

    private static AwxTarget resolve(String name, Request request) {
        AwxKey key = AwxKey.parse(name);
        if (key.isRelatedSearch()) {
            return new AwxTarget(key, searchPath(key, request), Lookup.ICONTAINS, true);
        }
        AwxPath path = AwxPath.resolve(key.names(), request);
        Lookup lookup = Objects.requireNonNullElse(key.lookup(), Lookup.EXACT);
        if (!AwxLookup.works(path.end(), lookup, request.access())) {
            throw Members.unsupported(
                    path.end().name(), AwxLookup.spelling(lookup), AwxLookup.working(path.end(), request.access()));
        }
        return new AwxTarget(key, path, lookup, false);
    }

    private static AwxPath searchPath(AwxKey key, Request request) {
        AwxPath path = AwxPath.resolve(key.names().subList(0, key.names().size() - 1), request);
        if (key.prefix() != AwxKey.Prefix.NONE
                || key.negated()
                || key.asInteger()
                || !(path.end() instanceof Relation)) {
            throw new Refusal(
                    Problem.Code.INVALID_SYNTAX,
                    "__search follows a relation, as in site__search, and takes no prefix or suffix.");
        }
        return path;
    }
}
