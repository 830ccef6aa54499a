package dev.filterable.internal.nautobot;

import dev.filterable.Field;
import dev.filterable.KeyLookup;
import dev.filterable.Kind;
import dev.filterable.Naming;
import dev.filterable.Quirk;
import dev.filterable.Relation;
import dev.filterable.Schema;
import dev.filterable.ToOne;
import dev.filterable.Trait;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.nautobot.NautobotTerm.Repeat;
import dev.filterable.internal.write.server.Product;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Chain;
import dev.filterable.internal.write.tree.Unwritable;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Fits one spelling to the quirks of its filter and to the real Nautobot's faults, or refuses it. */
record NautobotFaults(NautobotName name, NautobotLookup lookup, Chain chain, WriteAttempt attempt) {
    private static final Set<String> TREES = Set.of("region", "location", "tenant_group", "rack_group");
    private static final Set<String> TAGS = Set.of("tag", "tags");
    private static final Set<NautobotLookup> ON_TIMES_IN_VERSION_1 =
            Set.of(NautobotLookup.BARE, NautobotLookup.GTE, NautobotLookup.LTE);

    NautobotTerm avoidedIn(NautobotTerm spelling) {
        refuseQuirks();
        Subject subject = name.subject();
        List<String> values = spelling.values();
        if (attempt.avoidsFaults()) {
            if (subject == null) {
                refuseOnRelation();
            } else if (NautobotFilterReader.isIp(subject.kind())) {
                return NautobotNetworkFilters.spelling(spelling, lookup, chain, attempt);
            } else if (subject.custom() != null) {
                refuseOnCustomField(subject, values);
            } else if (chain.check().isNullTest()) {
                refuseNullTest(subject.kind());
            } else {
                refuseOnField(subject.kind(), values);
                values = subject.kind() == Kind.DECIMAL
                        ? values.stream().map(this::whole).toList()
                        : values;
            }
        }
        if (!takesOneValue()) {
            return new NautobotTerm(spelling.key(), values, spelling.repeat());
        } else if (values.size() > 1) {
            throw Unwritable.because("This filter reads only the last of several values. Send one request for each.");
        }
        return new NautobotTerm(spelling.key(), values, Repeat.NONE);
    }

    private boolean isVersion1() {
        return attempt.product() == Product.NAUTOBOT_1;
    }

    private boolean has(Quirk quirk) {
        return name.custom() == null && attempt.has(name.end(), quirk);
    }

    private void refuseQuirks() {
        boolean byNaturalKey =
                chain.check().isNullTest() || chain.target().requireField().is(Trait.NATURAL_KEY);
        if (has(Quirk.NO_LOOKUPS)
                && (lookup != NautobotLookup.BARE || chain.check().isNullTest())) {
            throw Unwritable.because("This filter only tests for equality.");
        } else if (has(Quirk.NATURAL_KEY_ONLY) && !byNaturalKey) {
            throw Unwritable.because("This filter takes only the related row's natural key, such as its slug.");
        } else if (has(Quirk.NO_ID_FILTER) && name.form() == NautobotName.Form.ID) {
            throw Unwritable.because("This relation has no filter that ends in _id.");
        }
    }

    private boolean takesOneValue() {
        return has(Quirk.SINGLE_VALUED) || (attempt.avoidsFaults() && takesOneValueInProduct());
    }

    private boolean takesOneValueInProduct() {
        Subject subject = name.subject();
        if (subject == null) {
            // Only tags must match all of their values. The other to-many relations match any.
            return chain.throughMany() && !lookup.isNegation() && !TAGS.contains(attempt.nameOf(name.end()));
        } else if (lookup == NautobotLookup.ISNULL || subject.kind() == Kind.BOOLEAN) {
            return true;
        }
        return subject.custom() != null ? !isVersion1() : isVersion1() && isTime(subject.kind());
    }

    private static boolean isTime(Kind kind) {
        return kind == Kind.DATE || kind == Kind.INSTANT;
    }

    private void refuseOnRelation() {
        Relation<Object, Object> relation = chain.target().relation();
        Field<Object, ?> key =
                chain.check().isNullTest() ? null : chain.target().requireField();
        if (lookup == NautobotLookup.ISNULL) {
            throw attempt.fault("lacks __isnull on some relations, and repeats rows with it on others.");
        } else if (!suitsTheName(relation, key)) {
            throw attempt.fault("takes this key under another name, which the relation does not offer.");
        } else if (key != null && attempt.isForRealProduct()) {
            refuseKey(relation, key);
        }
    }

    private void refuseKey(Relation<Object, Object> relation, Field<Object, ?> key) {
        if (!isVersion1() && attempt.nameOf(key).equals("slug")) {
            throw attempt.fault("has no slugs. Name the related row by its name or its UUID.");
        } else if (isTree(relation) && !chain.withDescendants()) {
            throw attempt.fault("also finds the rows below this one in its tree. Declare the tree's parent relation,"
                    + " and use Filter.under.");
        } else if (hasUnknownKey(
                relation.target().withNaming(Naming.DIALECT).whole(), key.withNaming(Naming.DIALECT))) {
            throw attempt.fault("answers 400 to a key that no related row has. Leave that key out.");
        }
    }

    /** For other servers the parser asks this, when it reads the query back. */
    private boolean hasUnknownKey(Schema<Object> related, Field<Object, ?> key) {
        KeyLookup keys = attempt.context().keys();
        Set<Object> values = new LinkedHashSet<>(chain.check().operands());
        return keys != null
                && keys.knows(related)
                && !keys.existing(related, key, values).containsAll(values);
    }

    /** In 1.6, the plain name of a to-one relation may take only a slug, or may not exist. In 2.x it takes any key. */
    private boolean suitsTheName(Relation<Object, Object> relation, @Nullable Field<Object, ?> key) {
        boolean hasIdFilter =
                isVersion1() && relation instanceof ToOne && !attempt.mayHave(relation, Quirk.NO_ID_FILTER);
        boolean isIdFilter = name.form() == NautobotName.Form.ID;
        if (key == null && !attempt.isForRealProduct()) {
            // The plain name is tried first, since 2.x takes null under it too.
            return hasIdFilter || !isIdFilter;
        }
        return isIdFilter == (hasIdFilter && (key == null || key.kind() == Kind.UUID));
    }

    /** The groups of tenants and of racks are trees, and those of clusters and VLANs are not. */
    private boolean isTree(Relation<Object, Object> relation) {
        String types = attempt.schema().name() + " " + relation.target().name();
        return TREES.contains(attempt.nameOf(relation))
                || (attempt.nameOf(relation).equals("group") && (types.contains("Tenant") || types.contains("Rack")));
    }

    private void refuseOnCustomField(Subject subject, List<String> values) {
        boolean isText = subject.kind() == Kind.TEXT || subject.kind() == Kind.ENUM;
        if (chain.check().isNullTest() && (lookup != NautobotLookup.BARE || !(isText || subject.kind() == Kind.DATE))) {
            throw attempt.fault(
                    "can only ask whether a custom field of text or dates is null, and not for the opposite.");
        } else if (lookup == NautobotLookup.LT || lookup == NautobotLookup.LTE) {
            throw attempt.fault("takes a custom field's null for less than any value.");
        } else if (lookup == NautobotLookup.EMPTY || (lookup.isNegation() && lookup != NautobotLookup.N)) {
            throw attempt.fault("loses the rows whose custom field is null under this lookup.");
        } else if (isVersion1() && lookup != NautobotLookup.BARE && !isText && subject.kind() != Kind.DATE) {
            throw attempt.fault("compares a custom field's number as text under any lookup but equality.");
        }
        refusePadded(values);
    }

    private void refuseNullTest(Kind kind) {
        boolean works = lookup == NautobotLookup.ISNULL
                ? !isVersion1() && kind != Kind.BOOLEAN && kind != Kind.ENUM && kind != Kind.JSON
                : kind == Kind.TEXT || (kind == Kind.UUID && isVersion1());
        if (!works) {
            throw attempt.fault("has no working test for null on a field of this type.");
        }
    }

    private void refuseOnField(Kind kind, List<String> values) {
        String filter = attempt.nameOf(name.end());
        if (lookup == NautobotLookup.EMPTY) {
            throw attempt.fault("has no __empty. Offer regular expressions on the field, and one is written instead.");
        } else if (isVersion1() && isTime(kind) && !ON_TIMES_IN_VERSION_1.contains(lookup)) {
            throw attempt.fault("tests dates and times only for equality, with __gte and with __lte.");
        } else if (isVersion1() && kind == Kind.INSTANT && !filter.equals("last_updated")) {
            throw attempt.fault("reads a time with its zone only for last_updated.");
        } else if (filter.equals("mac_address")
                && lookup.positive() == NautobotLookup.BARE
                && attempt.isForRealProduct()) {
            throw attempt.fault("fails on a malformed MAC address in a test for equality. Use iexact.");
        } else if (!isVersion1()) {
            refusePadded(values);
        }
    }

    private void refusePadded(List<String> values) {
        if (values.stream().anyMatch(Literals::isPadded)) {
            throw attempt.fault("removes the white space around a value. Offer regular expressions on the field, and"
                    + " one is written instead.");
        }
    }

    private String whole(String decimal) {
        BigDecimal number = new BigDecimal(decimal).stripTrailingZeros();
        if (number.scale() > 0) {
            throw attempt.fault("fails on a number with a fraction.");
        }
        return number.toPlainString();
    }
}
