package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TextFragments;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.result.CannotRunException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the related rows that a list shows only by id, so that paths into them can be checked. */
public final class References {
    private static final Pattern ID_SUFFIX = Pattern.compile("(?<=\\w)(_id|Id)$");

    private final CollectionPreview preview;
    private final Endpoint endpoint;
    private final List<JsonNode> rows;

    public References(CollectionPreview preview) {
        this.preview = preview;
        this.endpoint = preview.endpoint();
        this.rows = preview.rows();
    }

    public static String relationOf(String member) {
        return ID_SUFFIX.matcher(member).replaceFirst("");
    }

    public List<Expansion> find() {
        List<Expansion> references = new ArrayList<>();
        List<String> members = preview.members();
        for (String member :
                members.stream().filter(name -> !name.equals(preview.key())).toList()) {
            String relation = relationOf(member);
            List<JsonNode> ids =
                    rows.stream().flatMap(row -> idsIn(row, member)).distinct().toList();
            boolean candidate = !ids.isEmpty()
                    && ids.stream().allMatch(JsonNode::isIntegralNumber)
                    && (relation.equals(member) || !members.contains(relation));
            if (candidate && isRelation(relation)) {
                references.add(collectionsNamedLike(relation)
                        .map(path -> new Reference(member, relation, endpoint.at(path)))
                        .filter(reference -> holdsTheRelatedRows(reference, member, relation, ids))
                        .findFirst()
                        .orElseGet(() -> new Reference(member, relation, null)));
            }
        }
        return references;
    }

    private static Stream<JsonNode> idsIn(JsonNode row, String member) {
        JsonNode value = row.path(member);
        return (value.isArray() ? value.valueStream() : Stream.of(value))
                .filter(id -> !id.isNull() && !id.isMissingNode());
    }

    /** Whether filters can follow a path of that name to a related row's id. */
    public boolean isRelation(String relation) {
        return ask(relation, "id", Type.INTEGER, BigDecimal.valueOf(Integer.MAX_VALUE))
                .filter(answer -> answer.rows().isEmpty())
                .isPresent();
    }

    private Stream<String> collectionsNamedLike(String relation) {
        if (relation.equals("parent")) {
            return Stream.of(endpoint.path());
        }
        String plural = relation.endsWith("s") ? relation : relation.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
        return Stream.of(plural, relation + "es")
                .filter(name -> name.matches("\\w+") && (name.equals(plural) || relation.matches(".*(ss|x|ch|sh)")))
                .map(preview::sibling);
    }

    /** A collection's name is only a guess, so it counts when a path finds the rows that it says it should. */
    private boolean holdsTheRelatedRows(Reference reference, String member, String relation, List<JsonNode> ids) {
        try {
            reference.refresh();
        } catch (CannotRunException notOpenToThisCaller) {
            return false;
        }
        if (!ids.stream().allMatch(id -> reference.related(id).isPresent())) {
            return false;
        }
        JsonNode related = reference.related(ids.get(0)).orElseThrow();
        if (rows.contains(related) && !relation.equals("parent")) {
            return false;
        }
        return related.propertyStream()
                .filter(entry -> entry.getValue().isTextual()
                        && TextFragments.isPlain(entry.getValue().asText()))
                .flatMap(entry -> ask(
                        relation, entry.getKey(), Type.TEXT, entry.getValue().asText())
                        .stream())
                .findFirst()
                .filter(answer -> answer.rows().stream()
                        .anyMatch(row -> idsIn(row, member).anyMatch(ids.get(0)::equals)))
                .isPresent();
    }

    private Optional<Answer> ask(String relation, String name, Type type, Object value) {
        List<String> path = List.of(relation, name);
        return preview.grammar()
                .probe(Term.equal(new Field(path, path, type, Set.of()), value))
                .map(probe -> endpoint.read(probe.params(), 200, 1))
                .filter(Answer::listed);
    }
}
