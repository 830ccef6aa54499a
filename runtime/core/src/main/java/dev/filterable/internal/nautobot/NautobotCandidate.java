package dev.filterable.internal.nautobot;

import dev.filterable.Access;
import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.Field;
import dev.filterable.Kind;
import dev.filterable.Quirk;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToMany;
import dev.filterable.Trait;
import dev.filterable.internal.member.Members;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.util.Excerpt;
import dev.filterable.internal.util.Lists;
import dev.filterable.internal.value.Numbers;
import dev.filterable.internal.value.Values;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/**
 * A way to say a test, before it is known whether the name takes the lookup.
 *
 * @param lookup a lookup that is no negation
 * @param negated whether the test is the negation of that lookup
 */
record NautobotCandidate(NautobotLookup lookup, List<String> values, boolean negated) {
    private static final List<String> NULL = List.of(NautobotFilterReader.NULL);

    /** Returns the ways to say a test under one name: none, if the name stands for something else. */
    static List<NautobotCandidate> of(NautobotName name, Chain chain, WriteAttempt attempt) {
        Target target = chain.target();
        Subject subject = name.subject();
        if (subject == null) {
            return chain.check().isNullTest() ? onPresence(chain) : onKeys(name, chain, attempt.access());
        }
        CustomField custom = subject.custom();
        if (subject.field() != target.field() || !Objects.equals(custom == null ? null : custom.name(), target.key())) {
            return List.of();
        } else if (chain.withDescendants()) {
            throw Unwritable.because("Only a relation's name follows a tree.");
        }
        List<NautobotCandidate> candidates = onValue(attempt.subject(chain.check()), chain);
        if (attempt.has(subject.field(), Quirk.IGNORES_CASE)
                && chain.check().inner() instanceof Condition.Text text
                && text.place() == Condition.Place.WHOLE) {
            return Lists.plus(
                    candidates,
                    new NautobotCandidate(NautobotLookup.BARE, candidates.get(0).values(), chain.negated()));
        }
        return candidates;
    }

    private static List<NautobotCandidate> onPresence(Chain chain) {
        if (!chain.target().isRow()) {
            return List.of();
        }
        List<Relation<Object, Object>> path = chain.target().path();
        boolean absent = chain.check().onNull();
        NautobotCandidate word = new NautobotCandidate(NautobotLookup.BARE, NULL, absent == chain.negated());
        // The word means that no row at all is reached, and the lookup that some branch of the path ends early.
        boolean oneBranch = path.subList(0, path.size() - 1).stream().noneMatch(ToMany.class::isInstance);
        return oneBranch ? List.of(word, isNull(chain)) : List.of(absent ? isNull(chain) : word);
    }

    private static NautobotCandidate isNull(Chain chain) {
        return new NautobotCandidate(
                NautobotLookup.ISNULL,
                List.of(String.valueOf(chain.check().onNull() != chain.negated())),
                /* negated= */ false);
    }

    private static List<NautobotCandidate> onKeys(NautobotName name, Chain chain, Access access) {
        Relation<Object, Object> relation = chain.target().relation();
        Schema<Object> related = relation.target();
        Field<Object, ?> natural =
                name.form() == NautobotName.Form.ID ? null : Members.key(related, Trait.NATURAL_KEY, access);
        Field<Object, ?> field = chain.target().requireField();
        Field<Object, ?> uuid = Members.key(related, Trait.UUID_KEY, access);
        Field<Object, ?> key = Members.key(related, Trait.KEY, access);
        if (field != uuid && field != (natural != null ? natural : key)) {
            return List.of();
        }
        if (!(chain.check().condition() instanceof Condition.In in)) {
            throw Unwritable.because("A related row's key can only be tested for equality.");
        }
        chain.requireNullApart();
        if (chain.withDescendants() != (NautobotRelations.treeFollowedBy(relation) != null)) {
            throw Unwritable.because(
                    chain.withDescendants()
                            ? "This relation does not follow the tree."
                            : "Here a row of a tree always stands for its descendants too.");
        } else if (chain.throughMany() && !chain.negated() && in.values().size() > 1) {
            throw Unwritable.because("On a to-many relation every value must be matched, not one of them.");
        }
        List<String> values = in.values().stream().map(Literals::of).toList();
        for (String value : values) {
            boolean asUuid = field != uuid && uuid != null && Values.isUuid(value);
            boolean asId = field != key && key != null && key.kind() == Kind.INTEGER && Numbers.isInteger(value);
            if (asUuid || asId) {
                throw Unwritable.because("The key " + Excerpt.of(value) + " could be read as a UUID or an id.");
            }
        }
        return List.of(new NautobotCandidate(NautobotLookup.BARE, notNullWords(values), chain.negated()));
    }

    private static List<NautobotCandidate> onValue(Subject subject, Chain chain) {
        ValueCheck check = chain.check();
        if (check.isNullTest()) {
            return onNull(subject, chain);
        } else if (chain.orNull()
                && subject.kind() == Kind.TEXT
                && check.inner() instanceof Condition.In in
                && in.values().equals(List.of(""))) {
            return List.of(new NautobotCandidate(
                    NautobotLookup.EMPTY, List.of(String.valueOf(!chain.negated())), /* negated= */ false));
        }
        chain.requireNullApart();
        if (subject.kind() == Kind.ADDRESS || subject.kind() == Kind.NETWORK) {
            return NautobotAddressSpelling.of(Objects.requireNonNull(check.condition())).entrySet().stream()
                    .map(entry -> new NautobotCandidate(entry.getKey(), entry.getValue(), chain.negated()))
                    .toList();
        } else if (check.condition() instanceof Condition.AsText || subject.kind() == Kind.JSON) {
            throw Unwritable.noOperator();
        }
        return List.of(
                Objects.requireNonNull(check.inner()).accept(new NautobotValueSpelling(subject, chain.negated())));
    }

    /** The original takes the word for text, choices and UUIDs only, so the other kinds prefer the lookup. */
    private static List<NautobotCandidate> onNull(Subject subject, Chain chain) {
        boolean absent = chain.check().onNull();
        if (chain.throughMany() && !absent) {
            throw Unwritable.because("Through a to-many relation, only a test for null or its opposite can be said.");
        } else if (subject.kind() == Kind.ADDRESS || subject.kind() == Kind.NETWORK) {
            return List.of(isNull(chain));
        }
        NautobotCandidate word = new NautobotCandidate(NautobotLookup.BARE, NULL, absent == chain.negated());
        NautobotCandidate ignoringCase = new NautobotCandidate(NautobotLookup.IE, NULL, word.negated());
        boolean wordFirst = subject.custom() == null
                && Set.of(Kind.TEXT, Kind.ENUM, Kind.UUID).contains(subject.kind());
        return wordFirst ? List.of(word, isNull(chain), ignoringCase) : List.of(isNull(chain), word, ignoringCase);
    }

    static List<String> notNullWords(List<String> values) {
        if (values.contains(NautobotFilterReader.NULL)) {
            throw Unwritable.because("The value null always means null.");
        }
        return values;
    }
}
