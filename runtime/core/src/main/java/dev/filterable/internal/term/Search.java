package dev.filterable.internal.term;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.Field;
import dev.filterable.Filter;
import dev.filterable.Lookup;
import dev.filterable.Problem;
import dev.filterable.Schema;
import dev.filterable.Trait;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.util.Lists;
import java.util.ArrayList;
import java.util.List;

/** Free-text search over the fields that a schema marks for it. */
public final class Search {
    private Search() {}

    public static List<Field<Object, ?>> fields(Schema<Object> schema, Access access) {
        return schema.fields(Trait.SEARCHED).stream()
                .filter(field -> Members.keeps(access, field, Lookup.ICONTAINS))
                .toList();
    }

    public static List<Field<Object, ?>> requireFields(Schema<Object> schema, Access access) {
        List<Field<Object, ?>> fields = fields(schema, access);
        if (fields.isEmpty()) {
            throw new Refusal(
                    Problem.Code.UNKNOWN_PARAMETER,
                    schema.name() + " has no search fields. Filter on a field instead.");
        }
        return fields;
    }

    /** Keeps the rows in which some search field holds the text, ignoring case. */
    public static Filter<Object> text(Schema<Object> schema, String text, Access access) {
        Condition holdsText = new Condition.Text(Condition.Place.ANYWHERE, text, true);
        return Filter.anyOf(requireFields(schema, access).stream()
                .map(field -> Subject.of(field).text(holdsText))
                .toList());
    }

    /** Keeps the rows in which each word is found. */
    public static Filter<Object> words(String text, Request request) {
        List<Filter<Object>> filters = new ArrayList<>();
        for (String word : Lists.words(text)) {
            request.budget().predicate();
            filters.add(text(request.schema(), word, request.access()));
        }
        return Filter.allOf(filters);
    }
}
