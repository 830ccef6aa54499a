package dev.filterable.tck.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.filterable.tck.internal.http.Secrets;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.result.CannotRunException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the fields in a collection's rows, and guesses their types from the values. */
public final class FieldFinder {
    private static final List<String> KEYS = List.of("id", "uid", "uuid", "pk");
    private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w*(?<!_)");
    private static final Pattern LOCAL_TIME = Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+");
    private static final int DEEPEST = 3;

    private final Profile profile;
    private final Declarations declarations;
    private final List<Field> fields = new ArrayList<>();

    private FieldFinder(Profile profile, Declarations declarations) {
        this.profile = profile;
        this.declarations = declarations;
    }

    public static List<Field> find(List<Row> rows, Profile profile, Declarations declarations) {
        FieldFinder finder = new FieldFinder(profile, declarations);
        finder.visitMembers(rows.stream().map(Row::json).toList(), List.of(), Set.of());
        return finder.fields;
    }

    /** The member that tells rows apart: a usual name, or else the first whose values are all different. */
    public static Optional<String> key(List<JsonNode> rows) {
        Predicate<String> everywhere = name -> rows.stream()
                .allMatch(row -> row.path(name).isTextual() || row.path(name).isIntegralNumber());
        Predicate<String> unique =
                name -> rows.stream().map(row -> row.path(name)).distinct().count() == rows.size();
        return KEYS.stream().filter(everywhere).findFirst().or(() -> namesIn(rows).stream()
                .filter(everywhere.and(unique))
                .findFirst());
    }

    private static List<String> namesIn(List<JsonNode> objects) {
        return objects.stream()
                .flatMap(JsonNode::propertyStream)
                .map(Map.Entry::getKey)
                .distinct()
                .toList();
    }

    private void visitMembers(List<JsonNode> objects, List<String> parent, Set<Trait> traits) {
        for (String name : namesIn(objects)) {
            List<String> path = Stream.concat(parent.stream(), Stream.of(name)).toList();
            if (NAME.matcher(name).matches() && !name.contains("__") && !profile.excludes(String.join(".", path))) {
                visit(objects.stream().map(object -> object.path(name)).toList(), path, traits);
            }
        }
    }

    private void visit(List<JsonNode> members, List<String> path, Set<Trait> inherited) {
        Set<Trait> traits = EnumSet.noneOf(Trait.class);
        traits.addAll(inherited);
        if (members.stream().anyMatch(JsonNode::isArray)) {
            traits.add(Trait.MANY);
        }
        List<JsonNode> values = members.stream()
                .flatMap(member -> member.isArray() ? member.valueStream() : Stream.of(member))
                .filter(value -> !value.isNull() && !value.isMissingNode())
                .filter(value -> !value.asText().contains(Secrets.MARK))
                .toList();
        if (values.isEmpty() || (traits.contains(Trait.CUSTOM) && traits.contains(Trait.MANY))) {
            return;
        }
        if (!values.stream().allMatch(JsonNode::isObject)) {
            addPlain(values, path, traits);
        } else if (path.size() <= DEEPEST && !traits.contains(Trait.CUSTOM)) {
            boolean related = values.stream().allMatch(value -> KEYS.stream().anyMatch(value::has));
            if (!related && !traits.contains(Trait.MANY)) {
                fields.add(new Field(path, nameOf(path), Type.JSON, Set.of()));
                traits.addAll(List.of(Trait.CUSTOM, Trait.OMITS_NULL));
            }
            visitMembers(values, path, traits);
        }
    }

    private void addPlain(List<JsonNode> values, List<String> path, Set<Trait> traits) {
        List<String> name = nameOf(path);
        Type given = profile.types().get(String.join(".", path));
        Type declared = given != null ? given : declarations.types().get(String.join(".", name));
        if (given != null && !given.readsAll(values)) {
            throw new CannotRunException("The profile gives '" + String.join(".", path) + "' the type "
                    + Texts.lower(given.name()) + ", which the values in the rows do not have.");
        }
        if (values.stream().allMatch(JsonNode::isTextual)) {
            traits.add(Trait.QUOTED);
        } else if (values.stream().anyMatch(JsonNode::isTextual)) {
            return;
        }
        if (values.stream().allMatch(value -> LOCAL_TIME.matcher(value.asText()).matches())) {
            traits.add(Trait.LOCAL_TIME);
        }
        if (declared != null && declared.readsAll(values)) {
            fields.add(new Field(path, name, declared, traits).with(Trait.DECLARED));
        } else if (declared == null || !traits.contains(Trait.QUOTED)) {
            // Text where the document promises another type is a label or a link, and not what the filter takes.
            Type.guess(values).ifPresent(type -> fields.add(new Field(path, name, type, traits)));
        }
    }

    private List<String> nameOf(List<String> path) {
        List<String> name = new ArrayList<>();
        for (int end = 1; end <= path.size(); end++) {
            String renamed = profile.rename().get(String.join(".", path.subList(0, end)));
            name.addAll(renamed == null ? List.of(path.get(end - 1)) : Texts.split(renamed, "."));
        }
        return name;
    }
}
