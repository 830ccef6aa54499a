package dev.filterable.tck.internal.probe;

import dev.filterable.tck.internal.http.Param;
import dev.filterable.tck.internal.model.Field;
import dev.filterable.tck.internal.model.RowPredicate;
import dev.filterable.tck.internal.model.Truth;
import dev.filterable.tck.internal.rules.Topic;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One request, the rule that it tests and the rows that it must give. It is set up once, through chained calls. */
public final class Probe {
    private final List<Param> params;
    private List<Field> fields;
    private String rule;
    private RowPredicate test;
    private RowPredicate rival = RowPredicate.EVERY_ROW;
    private boolean advice;
    private boolean firm;
    private boolean refusable;
    private boolean walkedByLinks;
    private boolean readInPagesOfOne;
    private boolean narrowable = true;
    private @Nullable Topic topic;
    private @Nullable Topic topicOfACrash;
    private @Nullable String offer;
    private @Nullable Term term;
    private @Nullable Order order;
    private @Nullable Function<RowFetcher, Optional<RowPredicate>> law;
    private Supplier<List<Probe>> smaller = List::of;

    public Probe(String rule, List<Param> params, RowPredicate test, List<Field> fields) {
        this.rule = rule;
        this.params = params;
        this.test = test;
        this.fields = fields;
    }

    /** A probe of one parameter on one field. */
    public static Probe of(String rule, Field field, String name, Object value, RowPredicate test) {
        return new Probe(rule, Param.list(name, value), test, List.of(field));
    }

    /** A probe whose right answer follows from the server's answers to other requests. */
    public static Probe law(String rule, List<Param> params, Function<RowFetcher, Optional<RowPredicate>> law) {
        Probe probe = new Probe(rule, params, row -> Truth.MAYBE, List.of());
        probe.law = law;
        return probe;
    }

    public static Probe sorted(String rule, List<Param> params, Order order) {
        Probe probe = new Probe(
                rule,
                params,
                RowPredicate.EVERY_ROW,
                order.keys().stream().map(Order.Key::field).toList());
        probe.order = order;
        return probe;
    }

    /** Names the fields whose values a report shows for each wrong row. */
    public Probe showing(List<Field> shown) {
        fields = shown;
        return this;
    }

    public Probe under(String otherRule) {
        rule = otherRule;
        return this;
    }

    public Probe expecting(RowPredicate other) {
        test = other;
        return this;
    }

    /** The wrong answer that the probe must be able to tell from the right one. By default, an ignored filter. */
    public Probe against(RowPredicate wrong) {
        rival = wrong;
        return this;
    }

    public Probe adviceIf(boolean onlyOurDecision) {
        advice |= onlyOurDecision;
        return this;
    }

    /** Makes wrong rows a failure whatever the rule's basis, because they break a law or misread the value. */
    public Probe firm() {
        firm = true;
        advice = false;
        return this;
    }

    /** A firm probe that the server may also refuse. What it must not do is give the value another meaning. */
    public Probe orRefused() {
        refusable = true;
        return firm();
    }

    /** Marks a filter whose meaning a careless link to the next page would change. */
    public Probe alsoByLinks() {
        walkedByLinks = true;
        return this;
    }

    /** Marks a filter with few matches, whose repeated rows a server could merge if they were on one page. */
    public Probe inPagesOfOne() {
        readInPagesOfOne = true;
        return this;
    }

    public Probe about(Topic other) {
        topic = other;
        return this;
    }

    /** Names the cause of a failure, where the probe is aimed at one particular mistake. */
    public Probe catching(String cause) {
        return about(topic().causedBy(cause));
    }

    /** Gives a crash its own topic, where it would have another cause than wrong rows. */
    public Probe ifItCrashes(Topic other) {
        topicOfACrash = other;
        return this;
    }

    /** Marks a filter that another condition cannot simply be added to. */
    public Probe notNarrowable() {
        narrowable = false;
        return this;
    }

    /** Names what an OpenAPI document must declare for a refusal of this probe to be a failure. */
    public Probe offeredAs(@Nullable String declaration) {
        offer = declaration;
        return this;
    }

    public Probe shrinkingTo(Supplier<List<Probe>> simpler) {
        smaller = simpler;
        return this;
    }

    Probe from(Term source) {
        term = source;
        return this;
    }

    public String rule() {
        return rule;
    }

    public List<Param> params() {
        return params;
    }

    /** The first parameter, which for most probes is the only one. */
    public Param param() {
        return params.get(0);
    }

    public List<Field> fields() {
        return fields;
    }

    public RowPredicate test() {
        return test;
    }

    /** The test, or for a law what the server's other answers make of it. */
    public Optional<RowPredicate> test(RowFetcher fetcher) {
        return law == null ? Optional.of(test) : law.apply(fetcher);
    }

    public boolean isLaw() {
        return law != null;
    }

    public RowPredicate rival() {
        return rival;
    }

    public boolean advice() {
        return advice;
    }

    public boolean isFirm() {
        return firm;
    }

    public boolean isRefusable() {
        return refusable;
    }

    public boolean isWalkedByLinks() {
        return walkedByLinks;
    }

    public boolean isReadInPagesOfOne() {
        return readInPagesOfOne;
    }

    public boolean crossesToMany() {
        return fields.stream().anyMatch(field -> field.is(Field.Trait.MANY));
    }

    public Topic topic() {
        if (topic != null) {
            return topic;
        }
        if (term != null) {
            return term.topic();
        }
        List<String> filters =
                fields.stream().map(field -> field.name(".")).distinct().toList();
        if (filters.size() != 1) {
            return Topic.NONE;
        }
        return Topic.of(filters.get(0), order != null ? Topic.SORT : isLaw() ? Topic.LAWS : Topic.OTHER_FORMS);
    }

    public Topic topicOfACrash() {
        return Objects.requireNonNullElseGet(topicOfACrash, this::topic);
    }

    public boolean narrowable() {
        return narrowable;
    }

    public @Nullable String offer() {
        return offer;
    }

    public @Nullable Term term() {
        return term;
    }

    public @Nullable Order order() {
        return order;
    }

    public List<Probe> smaller() {
        return smaller.get();
    }
}
