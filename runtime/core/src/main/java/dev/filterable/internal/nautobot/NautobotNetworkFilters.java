package dev.filterable.internal.nautobot;

import dev.filterable.Cidr;
import dev.filterable.Kind;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.nautobot.NautobotTerm.Repeat;
import dev.filterable.internal.url.Parameter;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import org.jspecify.annotations.Nullable;

/** The real Nautobot's filters on networks and addresses, which stand in for the dialect's {@code net_} lookups. */
final class NautobotNetworkFilters {
    private NautobotNetworkFilters() {}

    static NautobotTerm spelling(NautobotTerm asLookup, NautobotLookup lookup, Chain chain, WriteAttempt attempt) {
        boolean version1 = attempt.product() == Product.NAUTOBOT_1;
        String familyKey = version1 ? "family" : "ip_version";
        if (!attempt.isForRealProduct()
                || !chain.target().path().isEmpty()
                || chain.check().isNullTest()) {
            throw noSuchFilter(attempt);
        } else if (lookup == NautobotLookup.FAMILY) {
            return new NautobotTerm(familyKey, asLookup.values(), Repeat.NONE);
        }
        boolean isNetwork = chain.target().requireField().kind() == Kind.NETWORK;
        if (lookup == NautobotLookup.BARE && !isNetwork) {
            return asLookup;
        }
        String key = isNetwork ? onNetwork(lookup, chain, attempt) : onAddress(lookup, version1);
        if (key == null || asLookup.values().size() > 1) {
            throw noSuchFilter(attempt);
        }
        Cidr block = Cidr.parse(asLookup.values().get(0));
        if (!asLookup.values().get(0).equals(block.block().toString())) {
            throw attempt.fault("clears the host bits of a network.");
        }
        return new NautobotTerm(
                key, asLookup.values(), Repeat.NONE, new Parameter(familyKey, String.valueOf(block.family())));
    }

    private static @Nullable String onNetwork(NautobotLookup lookup, Chain chain, WriteAttempt attempt) {
        return switch (lookup) {
            case BARE, NET_EQUALS -> attempt.nameOf(chain.target().requireField());
            case NET_CONTAINED -> "within";
            case NET_CONTAINED_OR_EQUAL -> "within_include";
            case NET_CONTAINS_OR_EQUALS -> "contains";
            default -> null;
        };
    }

    private static @Nullable String onAddress(NautobotLookup lookup, boolean version1) {
        if (lookup != NautobotLookup.NET_HOST_CONTAINED) {
            return null;
        }
        return version1 ? "parent" : "prefix";
    }

    private static Refusal noSuchFilter(WriteAttempt attempt) {
        return attempt.fault("tests a row's own network or address only for equality, for its family, and for lying"
                + " inside or around one network.");
    }
}
