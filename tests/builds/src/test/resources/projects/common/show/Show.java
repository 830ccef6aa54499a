package show;

import dev.filterable.Dialect;
import dev.filterable.Field;
import dev.filterable.InMemory;
import dev.filterable.Member;
import dev.filterable.RequestContext;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.rest.Queries;
import java.util.Arrays;
import java.util.List;

/** Prints what a generated schema holds and does, for comparison with a project's expected.txt. */
public final class Show {
    private Show() {}

    /** Prints each member with its value on the row, then whether each AWX query keeps the row. */
    public static <T> void row(Schema<T> schema, T row, String... queries) {
        System.out.println(schema.name() + described(schema.description()));
        for (Member<T> member : schema.members()) {
            List<Trait> traits = Arrays.stream(Trait.values()).filter(member::is).toList();
            System.out.println("  " + member.name() + " (" + member.attribute() + ") = " + valueOf(member, row)
                    + (traits.isEmpty() ? "" : " " + traits) + described(member.description()));
        }
        for (String query : queries) {
            var parsed = Queries.parse(schema, Dialect.AWX, query, RequestContext.defaults());
            long total = InMemory.list(parsed, List.of(row)).total();
            System.out.println("  ?" + query + (total == 1 ? " keeps it" : " drops it"));
        }
    }

    private static <T> Object valueOf(Member<T> member, T row) {
        if (member instanceof Field<T, ?> field) {
            return field.valueOf(row) + (field.type().choices().isEmpty() ? "" : " of " + field.type().choices());
        } else if (member instanceof ToOne<T, ?> one) {
            return (one.related(row) == null ? "no " : "one ") + one.target().name();
        }
        ToMany<T, ?> many = (ToMany<T, ?>) member;
        return (many.related(row).iterator().hasNext() ? "some " : "no ") + many.target().name();
    }

    private static String described(String description) {
        return description.isEmpty() ? "" : " -- " + description;
    }
}
