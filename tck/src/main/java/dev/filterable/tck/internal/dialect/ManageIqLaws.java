package dev.filterable.tck.internal.dialect;

import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Field.Trait;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Sample;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.RowFetcher;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.probe.TermEvaluator;
import dev.filterable.tck.internal.probe.TextFragments;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Probes for the values that ManageIQ's one-line grammar invites a server to misread. */
final class ManageIqLaws {
    /** How the refusal of an unknown attribute gives away the name of the model. */
    private static final Pattern MODEL = Pattern.compile("([\\w:]+)-" + Literal.NONSENSE);

    private final ProbeContext context;
    private final Sample sample;
    private final List<Probe> probes = new ArrayList<>();

    private ManageIqLaws(ProbeContext context) {
        this.context = context;
        sample = context.sample();
    }

    static List<Probe> of(ProbeContext context, RowFetcher fetcher) {
        ManageIqLaws laws = new ManageIqLaws(context);
        context.booleans("boolean", List.of("True"), List.of("False", "no"))
                .forEach(probe -> laws.probes.add(probe.orRefused().catching("A word for false is read as true")));
        Optional<String> model = fetcher.refusal(
                        context.grammar().unknown(Literal.NONSENSE).params())
                .flatMap(body -> MODEL.matcher(body.toString()).results().findFirst())
                .map(found -> found.group(1));
        for (Field field : laws.sample.own(Type.TEXT)) {
            laws.add("list", field, "=[]", RowPredicate.NO_ROW, "An empty list is dropped");
            model.ifPresent(name -> laws.addColumnName(field, name));
        }
        for (Field text : laws.sample.fields(field -> field.type() == Type.TEXT)) {
            if (text.is(Trait.MANY)) {
                laws.addPatternThroughMany(text);
            } else if (text.isOwn()) {
                laws.addLineBreaks(text);
            }
        }
        return laws.probes;
    }

    private void addColumnName(Field field, String model) {
        String text = model + "-" + field.lastName();
        RowPredicate equal = TermEvaluator.of(Term.of(field, Op.EQ, Literal.madeUp(text)));
        add("eq", field, "='" + text + "'", equal, "A value is read as the name of a column");
    }

    private void addLineBreaks(Field field) {
        Optional<String> found = sample.values(field).stream()
                .map(Object::toString)
                .filter(text -> text.matches("\\w[^%*\\n]*\\n[^%*]*[^%*\\s]"))
                .findFirst();
        if (found.isEmpty()) {
            return;
        }
        String text = found.get();
        add(
                        "eq",
                        field,
                        "='" + text + "'",
                        TermEvaluator.of(Term.equal(field, text)),
                        "A value is cut at its line break")
                .against(RowPredicate.NO_ROW);
        String start = text.substring(0, 1);
        RowPredicate starts = TermEvaluator.of(Term.of(field, Op.STARTS, Literal.madeUp(start)));
        add("wildcard", field, "='" + start + "%'", starts, "A wildcard stops at a line break");
    }

    /** A pattern must find the rows that a value which fits it finds. */
    private void addPatternThroughMany(Field field) {
        sample.values(field).stream()
                .map(Object::toString)
                .filter(TextFragments::isPlain)
                .limit(1)
                .flatMap(
                        text -> context
                                .grammar()
                                .probe(Term.of(field, Op.STARTS, Literal.madeUp(TextFragments.shortened(text))))
                                .stream())
                .forEach(probe -> probes.add(
                        probe.orRefused().catching("A pattern through a to-many association misses its rows")));
    }

    private Probe add(String rule, Field field, String predicate, RowPredicate test, String cause) {
        Probe probe = Probe.of(rule, field, ManageIqGrammar.FILTER, field.name(".") + predicate, test)
                .orRefused()
                .catching(cause);
        probes.add(probe);
        return probe;
    }
}
