package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.protocol.Protocol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The malformed values that give real servers a 500, in any dialect. */
public final class Hazards {
    private static final int MOST_FIELDS_OF_A_TYPE = 3;
    private static final String BEYOND_64_BITS = "99999999999999999999";

    private final ProbeContext context;
    private final List<Hazard> hazards = new ArrayList<>();

    private Hazards(ProbeContext context) {
        this.context = context;
    }

    public static List<Hazard> of(ProbeContext context, Protocol.Paging paging, String key) {
        Hazards all = new Hazards(context);
        Map<List<Object>, Integer> turns = new HashMap<>();
        for (Field field : context.sample().fields(field -> field.depth() == 0 && field.type() != Type.JSON)) {
            List<Object> kind = List.of(field.type(), field.is(Trait.RELATION), field.is(Trait.CUSTOM));
            boolean thorough = turns.merge(kind, 1, Integer::sum) <= MOST_FIELDS_OF_A_TYPE;
            context.sample().values(field).stream()
                    .findFirst()
                    .ifPresent(value -> all.addValues(Term.equal(field, value), thorough));
        }
        all.addPaging(paging);
        all.addSortKeys(key);
        return all.hazards;
    }

    /** Each field may have code of its own, so each gets one hazard. The first few of a type get them all. */
    private void addValues(Term term, boolean thorough) {
        Field field = term.field();
        boolean text = field.type().isText() && !field.is(Trait.RELATION);
        String malformed = Hazard.malformedValue(field);
        if (text) {
            add(term, Hazard.BAD_PATTERN, List.of(Op.REGEX), "(");
        } else {
            add(term, malformed, List.of(Op.IN), Literal.NONSENSE);
        }
        if (!thorough) {
            return;
        }
        add(term, Hazard.NUL, text ? List.of(Op.EQ, Op.IN, Op.CONTAINS, Op.ICONTAINS) : List.of(Op.EQ), "a\0");
        add(term, Hazard.NULL_WORD, text ? List.of(Op.ICONTAINS, Op.REGEX) : List.of(Op.EQ, Op.GT), "null");
        add(term, Hazard.NULL_WORD, List.of(Op.IN), "None");
        if (text) {
            // Python accepts the first and PostgreSQL does not, and the second is the other way round.
            add(term, Hazard.BAD_PATTERN, List.of(Op.REGEX), "(?P<n>a)", "a\\y");
        } else if (field.type().isNumber()) {
            add(term, malformed, List.of(Op.EQ, Op.LT), BEYOND_64_BITS, "NaN", "1.5", "");
        } else if (field.type().isTime()) {
            add(term, malformed, List.of(Op.GT, Op.GTE), "2021-13-01", "2021-02-30", "0000-00-00");
        }
    }

    private void add(Term term, String what, List<Op> ops, String... values) {
        for (Op op : ops) {
            Term placeholder = term.with(op).spelled(Literal.NONSENSE);
            for (String value : values) {
                context.grammar()
                        .misspell(placeholder, value)
                        .ifPresent(params -> hazards.add(Hazard.onFilter(
                                ruleOf(placeholder), term.field().name("."), what, params)));
            }
        }
    }

    private String ruleOf(Term term) {
        return context.grammar().spell(term).orElseThrow().rule();
    }

    private void addPaging(Protocol.Paging paging) {
        for (String value : List.of(Literal.NONSENSE, "-1", "", BEYOND_64_BITS)) {
            hazards.add(Hazard.of(paging.sizeRule(), "a malformed page size", paging.sizeName(), value));
            hazards.add(Hazard.of(paging.rule(), "a malformed " + paging.positionName(), paging.positionName(), value));
        }
    }

    private void addSortKeys(String key) {
        for (String name : List.of(key + ",", "-")) {
            Field field = new Field(List.of(name), List.of(name), Type.TEXT, Set.of());
            context.grammar()
                    .sort(List.of(new Order.Key(field, false)))
                    .ifPresent(probe -> hazards.add(Hazard.of(
                            probe.rule(), "an empty sort key", probe.param().name(), name)));
        }
    }
}
