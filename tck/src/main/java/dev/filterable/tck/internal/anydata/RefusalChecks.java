package dev.filterable.tck.internal.anydata;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.http.Reply;
import dev.filterable.tck.internal.http.Request;
import dev.filterable.tck.internal.io.Texts;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.Profile;
import dev.filterable.tck.internal.model.Type;
import dev.filterable.tck.internal.probe.Grammar;
import dev.filterable.tck.internal.probe.Hazard;
import dev.filterable.tck.internal.probe.Literal;
import dev.filterable.tck.internal.probe.Op;
import dev.filterable.tck.internal.probe.Order;
import dev.filterable.tck.internal.probe.Probe;
import dev.filterable.tck.internal.probe.ProbeContext;
import dev.filterable.tck.internal.probe.Refusal;
import dev.filterable.tck.internal.probe.Term;
import dev.filterable.tck.internal.protocol.Answer;
import dev.filterable.tck.internal.protocol.Endpoint;
import dev.filterable.tck.internal.rules.Coverage;
import dev.filterable.tck.internal.rules.Fault;
import dev.filterable.tck.internal.rules.Scorecard;
import dev.filterable.tck.internal.rules.Topic;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Sends what must be refused, and judges the status and the body. */
final class RefusalChecks {
    /** Lower case with no separator, so that it is a well-formed name in every dialect. */
    private static final String UNKNOWN_NAME = "nosuchfield";

    private static final int MOST_SECRETS = 3;

    private final TargetCollection target;
    private final Scorecard scorecard;
    private final Profile profile;
    private final Refusal unknownName;
    private final boolean lenient;
    private List<Field> secrets = List.of();

    /** Checks at once what the server does with a name that it does not know, since all else depends on that. */
    RefusalChecks(TargetCollection target) {
        this.target = target;
        scorecard = target.scorecard();
        profile = target.plan().profile();
        unknownName = target.grammar().unknown(UNKNOWN_NAME);
        Answer answer = target.endpoint().page(unknownName.params());
        lenient = answer.listed() && !answer.rows().isEmpty();
        judgeUnknownName(answer);
    }

    /** Whether the server ignores a name that it does not know. */
    boolean isLenient() {
        return lenient;
    }

    private void judgeUnknownName(Answer answer) {
        Optional<String> allowedBy = target.grammar().lenientRule().filter(rule -> lenient);
        if (allowedBy.isEmpty()) {
            judge(unknownName, answer);
        } else if (profile.lenient()) {
            scorecard.pass(allowedBy.get());
            scorecard.notOffered(unknownName.rule(), answer.request(), answer.reply());
        } else {
            String summary = "An unknown name is ignored. If the server is set to be lenient, say so in a --profile.";
            scorecard.fail(
                    unknownName.rule(), Fault.of(answer.request(), summary).adviceIf(true));
        }
    }

    /** Fields that the server forbids one filter on, and must then forbid in every other form too. */
    void keepSecret(List<Field> fields) {
        secrets = fields.stream().limit(MOST_SECRETS).toList();
    }

    List<Refusal> plan(ProbeContext context) {
        Grammar grammar = context.grammar();
        List<Refusal> refusals = new ArrayList<>(grammar.refusals(context));
        profile.secret().forEach(name -> refusals.add(grammar.secret(name)));
        if (!target.isFirstRevision()) {
            profile.secret().forEach(name -> refusals.addAll(wellFormed(name)));
        }
        secrets.forEach(field -> refusals.addAll(otherForms(field)));
        for (Type type : List.of(Type.INTEGER, Type.DECIMAL, Type.BOOLEAN, Type.UUID, Type.DATE, Type.INSTANT)) {
            for (Term term : context.equalities(type)) {
                String impossible = type.isTime() ? "2021-02-30" + term.text().substring(10) : Literal.NONSENSE;
                for (Term bad :
                        List.of(term.spelled(impossible), term.with(Op.GT).spelled(Literal.NONSENSE))) {
                    boolean hasOperator = bad.op() == Op.EQ || type.isNumber() || type.isTime();
                    grammar.probe(bad)
                            .filter(probe -> hasOperator)
                            .ifPresent(probe ->
                                    refusals.add(grammar.malformed(bad, probe).about(Hazard.malformed(term.field()))));
                }
            }
        }
        return refusals;
    }

    /** A word is also refused for not being a number or a date, which would prove nothing. */
    private List<Refusal> wellFormed(String secret) {
        List<String> path = Texts.split(secret, ".");
        Field field = new Field(path, path, Type.INTEGER, Set.of());
        Grammar grammar = target.grammar();
        return asSecret(
                field,
                List.of(grammar.probe(Term.equal(field, BigDecimal.ONE)), grammar.probe(Term.of(field, Op.NULL))));
    }

    /** A prefix test or an order would give a secret away bit by bit. */
    private List<Refusal> otherForms(Field secret) {
        Grammar grammar = target.grammar();
        Term equal = Term.of(secret.as(Type.TEXT), Op.EQ, Literal.madeUp(Literal.NONSENSE));
        return asSecret(
                secret,
                List.of(
                        grammar.probe(equal.negate()),
                        grammar.probe(equal.with(Op.STARTS)),
                        grammar.sort(List.of(new Order.Key(secret, false)))));
    }

    private List<Refusal> asSecret(Field secret, List<Optional<Probe>> probes) {
        Refusal plain = target.grammar().secret(secret.name("."));
        return probes.stream()
                .flatMap(Optional::stream)
                .map(probe -> Refusal.of(plain.rule(), Refusal.Demand.REQUIRED, probe.params())
                        .withStatus(plain.status()))
                .toList();
    }

    /** A server that is meant to be lenient also ignores a lookup that it does not offer, whatever the value. */
    void check(Refusal refusal) {
        Answer answer = target.endpoint().page(refusal.params());
        boolean aboutAnUnknownName = refusal.rule().equals(unknownName.rule());
        if (!lenient || !isIgnored(answer) || (!profile.lenient() && !aboutAnUnknownName)) {
            judge(refusal, answer);
        }
    }

    /** An answer that is no crash says nothing about the rule, so it does not count as a pass. */
    void check(Hazard hazard) {
        Endpoint endpoint = target.endpoint();
        List<Param> params = Param.withDefaults(
                hazard.params(),
                Param.join(endpoint.client().protocol().paging().size(2), endpoint.defaults()));
        Request request = Request.get(endpoint.path(), params);
        Reply reply = endpoint.client().peek(request);
        if (reply.crashed()) {
            scorecard.fail(hazard.rule(), Fault.crash(request, reply).about(hazard.topic()));
        } else {
            scorecard.mark(hazard.topic(), Coverage.Mark.PASSED);
        }
    }

    private boolean isIgnored(Answer answer) {
        return !answer.rows().isEmpty()
                && Objects.equals(
                        answer.total(), target.collection().snapshot().answer().total());
    }

    private void judge(Refusal refusal, Answer answer) {
        Reply reply = answer.reply();
        if (reply.crashed()) {
            scorecard.fail(refusal.rule(), answer.notAList().about(refusal.topic()));
        } else if (reply.status() != refusal.status()) {
            scorecard.fail(refusal.rule(), wrongStatus(refusal, answer));
        } else {
            target.endpoint().client().inspectError(answer);
            if (refusal.body().test(answer.body())) {
                scorecard.rightlyRefused(refusal.rule());
                scorecard.mark(refusal.topic(), Coverage.Mark.PASSED);
            } else {
                String summary = "The body should have " + refusal.says() + ". Got " + reply.describe();
                scorecard.fail(
                        refusal.rule(), Fault.of(answer.request(), summary).weighing(Fault.Weight.ERROR_FORM));
            }
        }
    }

    private Fault wrongStatus(Refusal refusal, Answer answer) {
        Reply reply = answer.reply();
        boolean ignored = isIgnored(answer);
        boolean advice = refusal.demand() == Refusal.Demand.ADVICE
                || (refusal.demand() == Refusal.Demand.UNLESS_IGNORED && !ignored);
        String got = ignored ? "every row: the parameter is ignored." : reply.describe();
        Fault fault = Fault.of(answer.request(), "Expected status " + refusal.status() + ", and got " + got);
        if (reply.status() >= 400) {
            return fault.weighing(Fault.Weight.ERROR_FORM)
                    .adviceIf(advice)
                    .causedBy("A refusal has another 4xx status");
        }
        Topic topic = refusal.topic();
        return fault.adviceIf(advice).about(new Topic(topic.filter(), topic.operator(), null));
    }
}
