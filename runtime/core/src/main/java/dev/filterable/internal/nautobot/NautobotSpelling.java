package dev.filterable.internal.nautobot;

import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.nautobot.NautobotTerm.Repeat;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds every key under which one test can be written: a value may have several names, and a test several lookups. */
final class NautobotSpelling {

    private final WriteAttempt attempt;
    private final Map<String, NautobotName> names = new LinkedHashMap<>();

    NautobotSpelling(WriteAttempt attempt) {
        this.attempt = attempt;
        List<String> known = NautobotName.known(attempt.schema(), attempt.context());
        // A shortcut exists because that is what the server's clients call it.
        known.sort(Comparator.comparing(name -> !attempt.schema().shortcuts().containsKey(name)));
        for (String name : known) {
            if (!name.contains("__") && learn(name).end() instanceof Relation && !isAliasInProduct(name)) {
                learn(Affix.ID.addTo(name, attempt.schema()));
            }
        }
    }

    /** In the product, a second name for a relation, which a shortcut declares, has no filter that ends in _id. */
    private boolean isAliasInProduct(String name) {
        return attempt.isForRealProduct()
                && attempt.schema().shortcuts().containsKey(name)
                && learn(name).path().size() == 1;
    }

    private NautobotName learn(String name) {
        return names.computeIfAbsent(name, unused -> NautobotName.resolve(name, attempt.schema(), attempt.context()));
    }

    /** Returns at least one spelling, the plainest first. */
    List<NautobotTerm> of(Node node) {
        Chain chain = Chain.inTrees(node);
        List<NautobotTerm> found = new ArrayList<>();
        List<Refusal> objections = new ArrayList<>();
        names.forEach((text, name) -> {
            for (NautobotCandidate candidate : candidates(name, chain, objections)) {
                try {
                    found.add(spelling(text, name, chain, candidate));
                } catch (Refusal refusal) {
                    objections.add(refusal);
                }
            }
        });
        if (found.isEmpty() && objections.isEmpty() && chain.target().path().isEmpty()) {
            // This words the refusal of a custom field that is not declared.
            attempt.subject(chain.check());
            throw Unwritable.noOperator();
        } else if (found.isEmpty()) {
            throw objections.isEmpty()
                    ? Unwritable.because(
                            "A name never crosses a relation: it reaches a related row's key, or a shortcut.")
                    : objections.get(0);
        }
        return found;
    }

    private List<NautobotCandidate> candidates(NautobotName name, Chain chain, List<Refusal> objections) {
        try {
            return name.path().equals(chain.target().path()) ? NautobotCandidate.of(name, chain, attempt) : List.of();
        } catch (Refusal refusal) {
            objections.add(refusal);
            return List.of();
        }
    }

    private NautobotTerm spelling(String text, NautobotName name, Chain chain, NautobotCandidate candidate) {
        NautobotLookup lookup = candidate.negated() ? negationOf(candidate.lookup()) : candidate.lookup();
        if (lookup == null) {
            throw Unwritable.because("The dialect has no negation of this lookup.");
        }
        boolean bare = lookup == NautobotLookup.BARE;
        String filterName = filterName(text, name);
        String key = bare ? filterName : filterName + "__" + lookup.spelling();
        if (!name.takes(lookup, attempt.access())) {
            throw Members.unsupported(text, bare ? "=" : lookup.spelling(), name.lookupsTaken(attempt.access()));
        } else if (chain.check().isNullTest() && !attempt.access().allows(name.end(), Lookup.ISNULL)) {
            throw Unwritable.notOffered(name.end(), Lookup.ISNULL);
        } else if (candidate.values().contains("")) {
            throw Unwritable.because("An empty value is dropped or refused.");
        } else if (isReserved(key)) {
            throw Unwritable.misread(key);
        } else if (bare && name.custom() != null && candidate.values().size() > 1) {
            throw Unwritable.because("A custom field's bare name takes one value.");
        }
        NautobotTerm spelling = new NautobotTerm(key, candidate.values(), repeat(name, lookup, chain));
        return new NautobotFaults(name, lookup, chain, attempt).avoidedIn(spelling);
    }

    /** Shortcuts and custom fields are declared under the server's names already. */
    private String filterName(String text, NautobotName name) {
        String suffix = name.form() == NautobotName.Form.ID ? Affix.ID.in(attempt.schema()) : "";
        String filter = text.equals(name.end().name() + suffix) ? attempt.nameOf(name.end()) + suffix : text;
        // 1.6 takes a device type's slug under a name of its own, and the UUID under device_type_id.
        boolean isVersion1 = attempt.isForRealProduct() && attempt.product() == Product.NAUTOBOT_1;
        return isVersion1 && filter.equals("device_type") ? "model" : filter;
    }

    private static @Nullable NautobotLookup negationOf(NautobotLookup positive) {
        return Arrays.stream(NautobotLookup.values())
                .filter(lookup -> lookup.isNegation() && lookup.positive() == positive)
                .findFirst()
                .orElse(null);
    }

    private boolean isReserved(String key) {
        return NautobotParser.RESERVED.contains(key)
                || attempt.isOwnParameter(key)
                || (NautobotParser.RESERVED_UNLESS_A_MEMBER.contains(key)
                        && attempt.schema().member(key) == null);
    }

    private static Repeat repeat(NautobotName name, NautobotLookup lookup, Chain chain) {
        boolean bare = lookup == NautobotLookup.BARE;
        if (lookup.isNegation() || (bare && chain.throughMany() && name.end() instanceof Relation)) {
            return Repeat.ALL;
        }
        return bare && name.custom() != null ? Repeat.NONE : Repeat.ANY;
    }
}
