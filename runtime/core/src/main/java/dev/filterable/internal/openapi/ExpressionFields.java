package dev.filterable.internal.openapi;

import dev.filterable.CustomField;
import dev.filterable.Kind;
import dev.filterable.QueryDialect;
import dev.filterable.Relation;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.member.Subject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What an expression dialect's filter may name, for programs: the extension {@code x-filterable}. */
public final class ExpressionFields {
    private static final int FORMAT_VERSION = 1;

    /**
     * One name in an expression.
     *
     * @param path the relations that lead to the subject
     * @param operators those that take a plain value
     * @param forms the other forms of value that it takes, such as null
     */
    public record Entry(
            String name,
            List<Relation<Object, Object>> path,
            Subject subject,
            List<String> operators,
            List<String> forms) {

        /** Returns the operators and then the forms, as a table shows them. */
        public List<String> offers() {
            return Stream.concat(operators.stream(), forms.stream()).toList();
        }

        public boolean isUsable() {
            return !operators.isEmpty() || !forms.isEmpty();
        }

        /** As in {@link RowSchemas#ofRelated}, all but the key of a related row may be null. */
        private boolean mayBeNull() {
            if (path.isEmpty()) {
                return subject.field().is(Trait.NULLABLE);
            }
            return path.size() > 1
                    || path.get(0).is(Trait.NULLABLE)
                    || !subject.field().is(Trait.KEY);
        }

        private Map<String, Object> toJson() {
            CustomField custom = subject.custom();
            boolean select = custom != null && custom.type() == CustomField.Type.SELECT;
            boolean toMany = path.stream().anyMatch(ToMany.class::isInstance);
            boolean nullable = custom != null || toMany || mayBeNull();
            List<String> values = ValueSchemas.choices(subject);

            Map<String, Object> json = new LinkedHashMap<>();
            json.put("name", name);
            json.put("type", select ? Wording.lowerCase(Kind.ENUM) : ValueSchemas.nameOf(subject.type()));
            json.put("nullable", nullable);
            json.put("operators", operators);
            json.put("forms", forms);
            if (!values.isEmpty()) {
                json.put("values", values);
            }
            if (toMany) {
                json.put("toMany", true);
            }
            return json;
        }
    }

    private ExpressionFields() {}

    /** Returns the filter parameter with the extension on it. */
    public static QueryParameter extend(QueryParameter filter, QueryDialect dialect, List<Entry> entries) {
        Map<String, Object> extension = new LinkedHashMap<>();
        extension.put("version", FORMAT_VERSION);
        extension.put("dialect", dialect.id());
        extension.put("fields", entries.stream().map(Entry::toJson).toList());
        return filter.with("x-filterable", extension);
    }

    public static FieldTable table(List<Entry> entries) {
        FieldTable table = new FieldTable("operators and forms of value");
        entries.forEach(entry -> table.add(entry.name(), FieldTable.typeOf(entry.subject()), entry.offers()));
        return table;
    }

    /** Adds a relation to a table: as the start of a path or, if it leads to plain values, as their entries. */
    public static void addRelation(FieldTable table, String name, Relation<?, ?> relation, List<Entry> related) {
        if (relation.target().isValues()) {
            related.forEach(entry -> table.add(entry.name(), FieldTable.typeOf(relation), entry.offers()));
        } else {
            table.add(name + ".…", FieldTable.typeOf(relation), List.of());
        }
    }

    /** Returns a predicate on the first name that has an example and one of the operators, which are tried in order. */
    public static @Nullable String example(
            List<Entry> entries, List<String> operators, BiFunction<Entry, String, String> predicate) {
        for (Entry entry : entries) {
            for (String operator : operators) {
                if (entry.operators().contains(operator) && ValueSchemas.example(entry.subject()) != null) {
                    return predicate.apply(entry, operator);
                }
            }
        }
        return null;
    }
}
