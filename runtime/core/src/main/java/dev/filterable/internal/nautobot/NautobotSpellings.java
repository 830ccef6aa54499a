package dev.filterable.internal.nautobot;

import dev.filterable.Lookup;
import dev.filterable.Relation;
import dev.filterable.internal.nautobot.NautobotSpelling.Repeat;
import dev.filterable.internal.parse.Members;
import dev.filterable.internal.parse.Refusal;
import dev.filterable.internal.write.Attempt;
import dev.filterable.internal.write.Chain;
import dev.filterable.internal.write.Node;
import dev.filterable.internal.write.Unsaid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds every key under which one test can be written: a value may have several names, and a test several lookups. */
final class NautobotSpellings {

    private final Attempt attempt;
    private final Map<String, NautobotName> names = new LinkedHashMap<>();

    NautobotSpellings(Attempt attempt) {
        this.attempt = attempt;
        List<String> known = NautobotName.known(attempt.schema(), attempt.context());
        // A shortcut exists because that is what the server's clients call it.
        known.sort(Comparator.comparing(name -> !attempt.schema().shortcuts().containsKey(name)));
        for (String name : known) {
            if (!name.contains("__") && learn(name).end() instanceof Relation) {
                learn(name + "_id");
            }
        }
    }

    private NautobotName learn(String name) {
        return names.computeIfAbsent(name, unused -> NautobotName.resolve(name, attempt.schema(), attempt.context()));
    }

    /** Returns at least one spelling, the plainest first. */
    List<NautobotSpelling> of(Node node) {
        Chain chain = Chain.inTrees(node);
        List<NautobotSpelling> found = new ArrayList<>();
        List<Refusal> objections = new ArrayList<>();
        names.forEach((text, name) -> {
            if (name.path().equals(chain.target().path())) {
                try {
                    NautobotCandidate.of(name, chain, attempt).stream()
                            .map(candidate -> spelling(text, name, chain, candidate, objections))
                            .filter(Objects::nonNull)
                            .forEach(found::add);
                } catch (Refusal refusal) {
                    objections.add(refusal);
                }
            }
        });
        if (found.isEmpty() && objections.isEmpty() && chain.target().path().isEmpty()) {
            // This words the refusal of a custom field that is not declared.
            attempt.subject(chain.check());
            throw Unsaid.noOperator();
        } else if (found.isEmpty()) {
            throw objections.isEmpty()
                    ? Unsaid.because("A name never crosses a relation: it reaches a related row's key, or a shortcut.")
                    : objections.get(0);
        }
        return found;
    }

    private @Nullable NautobotSpelling spelling(
            String text, NautobotName name, Chain chain, NautobotCandidate candidate, List<Refusal> objections) {
        NautobotLookup lookup = candidate.negated() ? negationOf(candidate.lookup()) : candidate.lookup();
        boolean bare = lookup == NautobotLookup.BARE;
        String key = bare || lookup == null ? text : text + "__" + lookup.spelling();
        if (lookup == null) {
            objections.add(Unsaid.because("The dialect has no negation of this lookup."));
        } else if (!name.takes(lookup, attempt.access())) {
            objections.add(
                    Members.unsupported(text, bare ? "=" : lookup.spelling(), name.lookupsTaken(attempt.access())));
        } else if (chain.check().isNullTest() && !attempt.access().allows(name.end(), Lookup.ISNULL)) {
            objections.add(Unsaid.notOffered(name.end(), Lookup.ISNULL));
        } else if (candidate.values().contains("")) {
            objections.add(Unsaid.because("An empty value is dropped or refused."));
        } else if (isReserved(key)) {
            objections.add(Unsaid.misread(key));
        } else if (bare && name.custom() != null && candidate.values().size() > 1) {
            objections.add(Unsaid.because("A custom field's bare name takes one value."));
        } else {
            return new NautobotSpelling(key, candidate.values(), repeat(name, lookup, chain));
        }
        return null;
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
