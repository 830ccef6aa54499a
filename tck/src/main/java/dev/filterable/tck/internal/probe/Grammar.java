package dev.filterable.tck.internal.probe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import java.util.List;
import java.util.Optional;

/** How a dialect spells filters, and what it means by them. */
public interface Grammar {
    /** The names that the dialect has for a field of the rows: none, one, or several. */
    List<Field> names(Field field);

    /** The term in this dialect, if it has a spelling for it. Callers use {@link #probe}. */
    Optional<Probe> spell(Term term);

    /** A request that joins single probes as the dialect does, if it can. */
    Optional<Probe> combine(List<Probe> required, List<Probe> alternatives);

    Optional<Probe> sort(List<Order.Key> keys);

    /** The rule by which ascending ids are the default order and break ties. */
    String tieRule();

    /** Probes of the rules that plain terms do not reach, on fields that the server is known to filter by. */
    List<Probe> specials(ProbeContext context);

    /** A filter on a name that the collection does not have. */
    Refusal unknown(String name);

    /** The rule that lets a server be set to ignore unknown names, if the dialect has one. */
    default Optional<String> lenientRule() {
        return Optional.empty();
    }

    List<Refusal> refusals(ProbeContext context);

    /** A filter on a secret field. */
    Refusal secret(String name);

    /** The refusal of a term whose value does not fit its type. */
    Refusal malformed(Term term, Probe probe);

    /** Learns from the server what rows do not show about a field. Gives nothing if it cannot be tested safely. */
    default Optional<Field> refine(Field field, Sample sample, RowFetcher fetcher) {
        return Optional.of(field);
    }

    /** Whether a negated term keeps the rows in which the field is null. */
    default boolean negationKeepsNulls() {
        return true;
    }

    /** Both filters at once, unless the dialect would read them as something else. */
    default Optional<List<Param>> and(List<Param> first, List<Param> second) {
        boolean nameRepeats = second.stream()
                .anyMatch(param -> Param.last(first, param.name()).isPresent());
        return nameRepeats ? Optional.empty() : Optional.of(Param.join(first, second));
    }

    /** Whether a refusal says that the filter does not exist, and not just that its value is wrong. */
    default boolean refusesTheName(JsonNode refusal) {
        return true;
    }

    /** The term with a value that its type cannot hold, or that the kit itself could not read. */
    default Optional<List<Param>> misspell(Term term, String value) {
        return spell(term.spelled(Literal.NONSENSE)).map(probe -> probe.params().stream()
                .map(param -> new Param(param.name(), param.value().replace(Literal.NONSENSE, value)))
                .toList());
    }

    default Optional<Probe> probe(Term term) {
        return spell(term).filter(probe -> !term.losesSpaces()).map(probe -> {
            if (term.op().ignoresCase() && !term.op().isRegex() && !term.negated()) {
                // Such a probe shows nothing about its rule unless case makes a difference.
                probe.against(RowPredicate.where(term.field(), value -> Mistakes.wrongCase(term.op())
                        .apply(term.text())
                        .orElseThrow()
                        .test(value.toString())));
            }
            return probe.from(term)
                    .offeredAs(term.mustBeAccepted() ? probe.offer() : null)
                    .shrinkingTo(() -> term.smaller().stream()
                            .flatMap(smaller -> probe(smaller).stream())
                            .toList());
        });
    }
}
