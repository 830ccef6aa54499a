package dev.filterable.tck.internal.explore;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Urls;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Declarations;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Pieces;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.result.CannotRunException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the related rows that a list shows only by id, so that paths into them can be checked. */
public final class Relations {
    private static final Pattern ID_SUFFIX = Pattern.compile("(?<=\\w)(_id|Id)$");
    private static final int MOST_TRIED = 13;

    /** ManageIQ's rows give no hint of a to-many association, and this is the one that most models have. */
    private static final String USUAL_ASSOCIATION = "tags";

    private final Endpoint endpoint;
    private final Grammar grammar;
    private final String key;
    private final List<JsonNode> rows;

    public Relations(Endpoint endpoint, Grammar grammar, String key, List<JsonNode> rows) {
        this.endpoint = endpoint;
        this.grammar = grammar;
        this.key = key;
        this.rows = rows;
    }

    public RowSource plain() {
        return new RowSource(endpoint, key, List.of());
    }

    public RowSource byAttributes(Declarations declarations) {
        return new RowSource(withAssociations(declarations), key, List.of());
    }

    public RowSource byIds() {
        return new RowSource(endpoint, key, references());
    }

    private Stream<String> members() {
        return rows.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct();
    }

    /** ManageIQ adds associations and computed attributes to its rows on request. */
    private Endpoint withAssociations(Declarations declarations) {
        Set<String> shown = members().collect(Collectors.toSet());
        List<String> names = Stream.of(
                        Stream.of(USUAL_ASSOCIATION),
                        members().filter(name -> name.endsWith("_id")).map(Relations::relationOf),
                        declarations.types().keySet().stream()
                                .filter(name -> declarations.offers().contains(name + " ="))
                                .map(name -> Texts.split(name, ".").get(0)))
                .flatMap(Function.identity())
                .distinct()
                .filter(name -> !shown.contains(name))
                .limit(MOST_TRIED)
                .filter(this::isAddedOnRequest)
                .toList();
        return names.isEmpty() ? endpoint : endpoint.with(Param.list("attributes", String.join(",", names)));
    }

    private boolean isAddedOnRequest(String name) {
        Answer answer = endpoint.read(Param.list("attributes", name), 1, 1);
        return answer.listed()
                && answer.rows().stream()
                        .allMatch(row -> row.size() >= rows.get(0).size());
    }

    private static String relationOf(String member) {
        return ID_SUFFIX.matcher(member).replaceFirst("");
    }

    private List<Reference> references() {
        List<Reference> references = new ArrayList<>();
        for (String member : members().filter(name -> !name.equals(key)).toList()) {
            String relation = relationOf(member);
            List<JsonNode> ids =
                    rows.stream().flatMap(row -> idsIn(row, member)).distinct().toList();
            boolean candidate = !ids.isEmpty()
                    && ids.stream().allMatch(JsonNode::isIntegralNumber)
                    && (relation.equals(member) || members().noneMatch(relation::equals));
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

    private boolean isRelation(String relation) {
        return ask(relation, "id", Type.INTEGER, BigDecimal.valueOf(Integer.MAX_VALUE))
                .filter(answer -> answer.rows().isEmpty())
                .isPresent();
    }

    private Stream<String> collectionsNamedLike(String relation) {
        String path = Urls.withoutFinalSlash(endpoint.path());
        if (relation.equals("parent")) {
            return Stream.of(endpoint.path());
        }
        String plural = relation.endsWith("s") ? relation : relation.replaceFirst("(?<=[^aeiou])y$", "ie") + "s";
        return Stream.of(plural, relation + "es")
                .filter(name -> name.matches("\\w+") && (name.equals(plural) || relation.matches(".*(ss|x|ch|sh)")))
                .map(name -> path.substring(0, path.lastIndexOf('/') + 1)
                        + name
                        + endpoint.path().substring(path.length()));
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
                        && Pieces.isPlain(entry.getValue().asText()))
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
        return grammar.probe(Term.equal(new Field(path, path, type, Set.of()), value))
                .map(probe -> endpoint.read(probe.params(), 200, 1))
                .filter(Answer::listed);
    }
}
