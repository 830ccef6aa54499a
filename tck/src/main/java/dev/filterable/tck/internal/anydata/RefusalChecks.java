package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.model.Profile;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Scene;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Sends what must be refused, and judges the status and the body. */
final class RefusalChecks {
    /** Lower case with no separator, so that it is a well-formed name in every dialect. */
    private static final String UNKNOWN_NAME = "nosuchfield";

    private final Subject subject;
    private final Scorecard scorecard;

    RefusalChecks(Subject subject) {
        this.subject = subject;
        this.scorecard = subject.scorecard();
    }

    /** Returns whether the server ignores a name that it does not know. */
    boolean checkUnknownName(boolean meantToBeLenient) {
        Refusal refusal = subject.grammar().unknown(UNKNOWN_NAME);
        Answer answer = subject.endpoint().page(refusal.params());
        boolean lenient = answer.listed() && !answer.rows().isEmpty();
        Optional<String> allowedBy = subject.grammar().lenientRule().filter(rule -> lenient);
        if (allowedBy.isEmpty()) {
            judge(refusal, answer);
        } else if (meantToBeLenient) {
            scorecard.pass(allowedBy.get());
            scorecard.notOffered(refusal.rule(), answer.request(), answer.reply());
        } else {
            String summary = "An unknown name is ignored. If the server is set to be lenient, say so in a --profile.";
            scorecard.fail(refusal.rule(), Fault.of(answer.request(), summary).adviceIf(true));
        }
        return lenient;
    }

    static List<Refusal> plan(Scene scene, Profile profile) {
        Grammar grammar = scene.grammar();
        List<Refusal> refusals = new ArrayList<>(grammar.refusals(scene));
        profile.secret().forEach(name -> refusals.add(grammar.secret(name)));
        for (Type type : List.of(Type.INTEGER, Type.DECIMAL, Type.BOOLEAN, Type.UUID, Type.DATE, Type.INSTANT)) {
            for (Term term : scene.equalities(type)) {
                String impossible = type.isTime() ? "2021-02-30" + term.text().substring(10) : Literal.NONSENSE;
                for (Term bad :
                        List.of(term.spelled(impossible), term.with(Op.GT).spelled(Literal.NONSENSE))) {
                    boolean hasOperator = bad.op() == Op.EQ || type.isNumber() || type.isTime();
                    grammar.probe(bad)
                            .filter(probe -> hasOperator)
                            .ifPresent(probe -> refusals.add(grammar.malformed(bad, probe)));
                }
            }
        }
        return refusals;
    }

    /** A server that is meant to be lenient also ignores a lookup that it does not offer, whatever the value. */
    void check(Refusal refusal, boolean lenient, boolean meantToBeLenient) {
        Answer answer = subject.endpoint().page(refusal.params());
        boolean aboutAnUnknownName =
                refusal.rule().equals(subject.grammar().unknown(UNKNOWN_NAME).rule());
        if (!lenient || !isIgnored(answer) || (!meantToBeLenient && !aboutAnUnknownName)) {
            judge(refusal, answer);
        }
    }

    private boolean isIgnored(Answer answer) {
        return !answer.rows().isEmpty()
                && Objects.equals(
                        answer.total(), subject.collection().snapshot().answer().total());
    }

    private void judge(Refusal refusal, Answer answer) {
        Reply reply = answer.reply();
        if (reply.crashed()) {
            scorecard.fail(refusal.rule(), answer.notAList());
        } else if (reply.status() != refusal.status()) {
            boolean ignored = isIgnored(answer);
            boolean advice = refusal.demand() == Refusal.Demand.ADVICE
                    || (refusal.demand() == Refusal.Demand.UNLESS_IGNORED && !ignored);
            String got = ignored ? "every row: the parameter is ignored." : reply.describe();
            String summary = "Expected status " + refusal.status() + ", and got " + got;
            scorecard.fail(refusal.rule(), Fault.of(answer.request(), summary).adviceIf(advice));
        } else {
            subject.endpoint().client().inspectError(answer);
            if (refusal.body().test(answer.body())) {
                scorecard.rightlyRefused(refusal.rule());
            } else {
                String summary = "The body should have " + refusal.says() + ". Got " + reply.describe();
                scorecard.fail(refusal.rule(), Fault.of(answer.request(), summary));
            }
        }
    }
}
