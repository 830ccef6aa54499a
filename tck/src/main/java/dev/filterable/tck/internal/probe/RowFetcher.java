package dev.filterable.tck.internal.probe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Row;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.protocol.Answer;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Puts a side question to the server. Each gives nothing if the server did not list rows. */
public interface RowFetcher {
    /** All the rows under test that the server lists for a filter, as it shows them. */
    Optional<List<Row>> rows(List<Param> filter);

    /** The first few rows for a filter, or whatever else the server answers. */
    Answer glance(List<Param> filter);

    /** The body of the refusal, if the server refuses the filter. */
    default Optional<JsonNode> refusal(List<Param> filter) {
        Answer answer = glance(filter);
        return answer.refused() ? Optional.of(answer.body()) : Optional.empty();
    }

    /** The server's own answer to a filter, as a test. */
    default Optional<RowPredicate> answer(List<Param> filter) {
        return rows(filter)
                .map(rows -> rows.stream().map(Row::key).collect(Collectors.toSet()))
                .map(keys -> row -> Truth.of(keys.contains(row.key())));
    }
}
