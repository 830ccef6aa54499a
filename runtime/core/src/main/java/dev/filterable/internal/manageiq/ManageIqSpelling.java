package dev.filterable.internal.manageiq;

import dev.filterable.Condition;
import dev.filterable.Condition.Comparison;
import dev.filterable.Field;
import dev.filterable.Quirk;
import dev.filterable.ToOne;
import dev.filterable.dialect.Refusal;
import dev.filterable.internal.member.Affix;
import dev.filterable.internal.request.Request;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Junction;
import dev.filterable.internal.write.tree.Node;
import dev.filterable.internal.write.tree.SomeRelatedRow;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Spells one {@code filter[]}, without the prefix {@code or}. */
final class ManageIqSpelling {
    private ManageIqSpelling() {}

    static String of(Node node, WriteAttempt attempt) {
        return node.match(
                check -> ofCheck(check, attempt),
                junction -> wholeDay(junction, attempt),
                some -> ofRelatedRow(some, attempt),
                subtree -> {
                    throw Unwritable.noTrees();
                });
    }

    private static String ofRelatedRow(SomeRelatedRow some, WriteAttempt attempt) {
        if (some.negated()) {
            throw Unwritable.because("A filter on an association asks for some related row, never for none.");
        }
        return of(some.inner(), attempt);
    }

    private static String ofCheck(ValueCheck check, WriteAttempt attempt) {
        String test = ManageIqValueSpelling.of(check);
        if (attempt.avoidsFaults()) {
            ManageIqFaults.refuse(check, attempt);
        }
        String filter = onAttribute(check.target(), test, attempt);
        return isInMegabytes(check, attempt) ? filter + ".megabytes" : filter;
    }

    private static boolean isInMegabytes(ValueCheck check, WriteAttempt attempt) {
        if (check.isNullTest() || !attempt.has(check.target().requireField(), Quirk.IN_MEGABYTES)) {
            return false;
        } else if (check.operands().size() != 1 || !(check.operands().get(0) instanceof Long)) {
            throw Unwritable.because("A size in megabytes must be one whole number.");
        }
        return true;
    }

    /** A bare date is the one filter that has two ends, so only it can say a range among alternatives. */
    private static String wholeDay(Junction junction, WriteAttempt attempt) {
        List<Node> ends = junction.conjuncts();
        if (ends.size() == 2
                && ends.get(0) instanceof ValueCheck from
                && ends.get(1) instanceof ValueCheck to
                && from.target().equals(to.target())
                && !from.onNull()
                && boundOf(from, Comparison.GTE) instanceof Instant start
                && ManageIqValueSpelling.hasUtcDays(from)
                && Literals.isWhole(start, ChronoUnit.DAYS)
                && boundOf(to, Comparison.LT) instanceof Instant end
                && Duration.between(start, end).equals(Duration.ofDays(1))) {
            return onAttribute(from.target(), "=" + ManageIqValueSpelling.dayOf(start), attempt);
        }
        throw Unwritable.because("A filter tests one attribute once.");
    }

    private static @Nullable Object boundOf(ValueCheck check, Comparison comparison) {
        return !check.negated()
                        && check.condition() instanceof Condition.Compare bound
                        && bound.comparison() == comparison
                ? bound.operand()
                : null;
    }

    private static String onAttribute(Target target, String test, WriteAttempt attempt) {
        Field<Object, ?> field = target.requireField();
        // In the original, an association has a key column only if the key is on this side.
        if (target.isRow() && target.relation() instanceof ToOne && !attempt.avoidsFaults()) {
            try {
                String id = Affix.ID.in(attempt.schema());
                confirm(String.join(".", target.names(target.relation())) + id, test, target, attempt);
                return String.join(".", target.names(target.relation(), attempt::nameOf)) + id + test;
            } catch (Refusal notAsKeyColumn) {
                // The related row's own key may offer what the relation does not.
            }
        }
        if (target.path().size() > 1) {
            throw Unwritable.because("A path crosses at most one association.");
        }
        confirm(String.join(".", target.names(field)), test, target, attempt);
        return String.join(".", target.names(field, attempt::nameOf)) + test;
    }

    /** Has the parser check the name, the operator and the lookups that the value needs. */
    private static void confirm(String path, String test, Target target, WriteAttempt attempt) {
        ManageIqFilter filter = ManageIqFilter.parse(path + test);
        ManageIqAttribute attribute = ManageIqAttribute.resolve(filter.path(), attempt.request());
        if (!filter.path().equals(path)
                || !attribute.path().equals(target.path())
                || attribute.field() != target.field()) {
            throw Unwritable.misread(path);
        }
        Request request = attempt.request();
        ManageIqPredicate.term(filter, request, new ManageIqSyntax(request.budget()));
    }
}
