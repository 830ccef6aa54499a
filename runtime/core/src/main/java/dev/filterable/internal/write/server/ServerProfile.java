package dev.filterable.internal.write.server;

import dev.filterable.Dialect;
import dev.filterable.Member;
import dev.filterable.Naming;
import dev.filterable.Quirk;
import dev.filterable.RequestContext;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the server that will read a query.
 *
 * @param product the vendor's product, or null for a server that follows the dialect's specification
 * @param ownCollation whether the caller accepts the server's own rules for the order and the case of text
 */
public record ServerProfile(
        Dialect dialect,
        @Nullable Product product,
        RequestContext context,
        boolean ownCollation,
        Map<Member<?>, String> filterNames,
        Map<Member<?>, Set<Quirk>> quirks) {

    public static ServerProfile speaking(Dialect dialect, RequestContext context) {
        return new ServerProfile(dialect, null, context, /* ownCollation= */ true, Map.of(), Map.of());
    }

    public static ServerProfile running(Product product) {
        return new ServerProfile(
                product.dialect(), product, RequestContext.defaults(), /* ownCollation= */ false, Map.of(), Map.of());
    }

    /** Tells whether the dialect's parser reads a request just as this server does. */
    public boolean followsSpecification() {
        return product == null && filterNames.isEmpty() && quirks.isEmpty();
    }

    /** Returns the name of the member's filter, if that is not the member's own name. */
    public @Nullable String filterName(Member<?> member) {
        String declared = filterNames.get(member.withNaming(Naming.DIALECT));
        return declared != null || product == null ? declared : KnownFilters.nameOf(product, member.name());
    }

    public boolean has(Member<?> member, Quirk quirk) {
        return quirks.getOrDefault(member.withNaming(Naming.DIALECT), Set.of()).contains(quirk)
                || (product != null && isKnown(product, member, quirk));
    }

    public boolean isKnown(Product of, Member<?> member, Quirk quirk) {
        String filter = Objects.requireNonNullElse(filterName(member), member.name());
        return KnownFilters.quirksOf(of, filter).contains(quirk);
    }
}
