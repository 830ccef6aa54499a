package dev.filterable.internal.openapi;

import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.StandardText;
import dev.filterable.ToMany;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** A table of names with their types and operators. Names that are alike share a line, which keeps it short. */
public final class FieldTable {
    private static final int MOST_CHOICES_SHOWN = 12;

    private record Line(String type, List<String> operators) {}

    private final String heading;
    private final Map<Line, List<String>> namesByLine = new LinkedHashMap<>();

    /** Makes a table whose last column has this heading. */
    public FieldTable(String heading) {
        this.heading = heading;
    }

    /**
     * Returns a table for each schema that one relation leads to, other than the document's own. Relations that hide
     * members have a table of their own, which names them.
     */
    public static String ofRelated(
            ApiDocument document, Predicate<Relation<?, ?>> followed, Function<Schema<Object>, FieldTable> tableOf) {
        Map<Schema<Object>, List<String>> relationsByTarget = new LinkedHashMap<>();
        for (Relation<Object, Object> relation : document.relations()) {
            Schema<Object> target = relation.target();
            if (followed.test(relation) && target != document.schema() && !target.isValues()) {
                relationsByTarget
                        .computeIfAbsent(target, unused -> new ArrayList<>())
                        .add(document.nameOf(relation));
            }
        }
        StringBuilder tables = new StringBuilder();
        relationsByTarget.forEach((target, relations) -> tables.append("\n\nOn a related ")
                .append(Wording.code(target.name()))
                .append(target == target.whole() ? "" : ", through " + Wording.codes(relations))
                .append(":\n\n")
                .append(tableOf.apply(target)));
        return tables.toString();
    }

    /** Adds a member under all of its names. */
    public void add(Member<Object> member, List<String> operators) {
        String type = member instanceof Field<Object, ?> field
                ? typeOf(Subject.of(field))
                : typeOf((Relation<Object, ?>) member);
        add(member.name(), type, operators);
        member.aliases().forEach(alias -> add(alias, type, operators));
    }

    public void add(String name, String type, List<String> operators) {
        namesByLine
                .computeIfAbsent(new Line(type, operators), line -> new ArrayList<>())
                .add(name);
    }

    public static String typeOf(Subject subject) {
        String rules = ValueSchemas.ownRules(subject.type());
        return rules.isEmpty() ? valuesOf(subject) : valuesOf(subject) + ". " + rules;
    }

    private static String valuesOf(Subject subject) {
        StandardText spelling = subject.type().standardText();
        if (spelling != null) {
            return spelling.description();
        }
        List<String> choices = ValueSchemas.choices(subject);
        if (choices.isEmpty()) {
            return subject.kind() == Kind.JSON ? "map" : Wording.lowerCase(subject.kind());
        }
        int more = choices.size() - MOST_CHOICES_SHOWN;
        return more > 0
                ? "one of " + Wording.codes(choices.subList(0, MOST_CHOICES_SHOWN)) + " and " + more + " more"
                : "one of " + Wording.codes(choices);
    }

    public static String typeOf(Relation<?, ?> relation) {
        Schema<Object> target = Members.erased(relation.target());
        if (target.isValues()) {
            return "many values: " + typeOf(Subject.of(target.fields().get(0)));
        }
        return (relation instanceof ToMany ? "many " : "one ") + Wording.code(target.name());
    }

    @Override
    public String toString() {
        StringBuilder table = new StringBuilder("| name | type | " + heading + " |\n|---|---|---|");
        namesByLine.forEach((line, names) -> {
            table.append("\n|");
            for (String cell : List.of(Wording.codes(names), line.type(), Wording.codes(line.operators()))) {
                table.append(' ').append(cell.replace("|", "\\|")).append(" |");
            }
        });
        return table.toString();
    }
}
