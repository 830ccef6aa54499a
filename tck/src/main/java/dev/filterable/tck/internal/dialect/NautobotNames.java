package dev.filterable.tck.internal.dialect;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.explore.CollectionPreview;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.io.Json;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Finds out which names are filters. A strict server lists all the unknown ones of a request in one refusal. */
final class NautobotNames {
    private static final int NAMES_IN_A_REQUEST = 60;

    /** Two, to see that the refusal does not stop at the first. */
    private static final List<String> NO_FILTERS = List.of("nosuchfield", "nosuchfieldeither");

    private final CollectionPreview preview;
    private final RowFetcher fetcher;
    private final Map<String, Boolean> known = new HashMap<>();

    NautobotNames(CollectionPreview preview, RowFetcher fetcher) {
        this.preview = preview;
        this.fetcher = fetcher;
    }

    /** Asks about many names at once, where the server allows that. */
    void prefetch(Collection<String> names) {
        List<String> open = names.stream()
                .distinct()
                .filter(name -> !known.containsKey(name))
                .toList();
        for (int from = 0; from < open.size(); from += NAMES_IN_A_REQUEST) {
            List<String> batch = open.subList(from, Math.min(open.size(), from + NAMES_IN_A_REQUEST));
            // An empty value makes no filter crash.
            List<Param> params = Stream.concat(NO_FILTERS.stream(), batch.stream())
                    .map(name -> new Param(name, ""))
                    .toList();
            JsonNode refusal = preview.endpoint().read(params, 1, 1).body();
            if (!NO_FILTERS.stream().allMatch(name -> callsUnknown(refusal, name))) {
                return;
            }
            batch.forEach(name -> known.put(name, !callsUnknown(refusal, name)));
        }
    }

    boolean isFilter(String name) {
        return known.computeIfAbsent(name, this::takesEffect);
    }

    /** Whether the name is a filter, as far as that is known without another request. */
    boolean isKnownFilter(String name) {
        return known.getOrDefault(name, preview.declarations().offers().contains(name));
    }

    private boolean takesEffect(String name) {
        if (!preview.mayExplore()) {
            return false;
        }
        Answer answer = fetcher.glance(Param.list(name, Literal.NONSENSE));
        return answer.listed()
                ? !Objects.equals(answer.total(), preview.firstPage().total())
                : !callsUnknown(answer.body(), name);
    }

    private static boolean callsUnknown(JsonNode refusal, String name) {
        return Json.texts(refusal.path(name)).contains(NautobotGrammar.UNKNOWN);
    }
}
