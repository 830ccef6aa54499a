package dev.filterable.internal.write.rewrite;

import dev.filterable.Condition;
import dev.filterable.Condition.Place;
import dev.filterable.Kind;
import dev.filterable.Member;
import dev.filterable.Quirk;
import dev.filterable.Sort;
import dev.filterable.internal.util.CaseFolding;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.WriteAttempt;
import dev.filterable.internal.write.tree.Target;
import dev.filterable.internal.write.tree.Unwritable;
import dev.filterable.internal.write.tree.ValueCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Refuses what a server misreads in any dialect, because of its database or because of a quirk of one filter. */
public final class CommonFaults {
    private static final String ACCEPT_COLLATION = "Call withServerCollation() on the target to accept its rules.";
    private static final Set<Kind> ORDERED_AS_TEXT =
            Set.of(Kind.TEXT, Kind.ENUM, Kind.ADDRESS, Kind.NETWORK, Kind.JSON);

    private CommonFaults() {}

    static void refuse(ValueCheck check, WriteAttempt attempt) {
        RespelledValues.refuse(check, attempt);
        if (!attempt.server().followsSpecification()) {
            refuseHidden(check.target(), attempt);
            refuseQuirks(check, attempt);
        }
        if (!attempt.server().ownCollation()) {
            refuseCollated(check, attempt);
        }
        if (attempt.avoidsFaults()
                && check.inner() instanceof Condition.Regex regex
                && !PortableRegex.isPortable(regex, attempt)) {
            throw attempt.fault("gives a part of this regular expression another meaning. Use word boundaries and the"
                    + " anchors of lines only at the start or the end of a pattern.");
        }
    }

    public static void refuse(Sort<Object> key, WriteAttempt attempt) {
        if (key.field().type().isInDeclaredOrder()) {
            throw attempt.fault("does not know the declared order of an enum. Sort the rows yourself.");
        }
        boolean asText = ORDERED_AS_TEXT.contains(key.field().kind()) || key.basis() != Sort.Basis.VALUE;
        if (asText && !attempt.server().ownCollation()) {
            throw attempt.fault("orders text by the collation of its database. " + ACCEPT_COLLATION);
        }
    }

    /** The parser refuses hidden members for the other servers, when it reads the query back. */
    private static void refuseHidden(Target target, WriteAttempt attempt) {
        List<Member<?>> members = new ArrayList<>(target.path());
        if (!target.isRow()) {
            members.add(target.requireField());
        }
        for (Member<?> member : members) {
            if (!attempt.access().sees(member)) {
                throw Unwritable.because("The server's context hides '" + member + "'.");
            }
        }
    }

    private static void refuseQuirks(ValueCheck check, WriteAttempt attempt) {
        List<?> operands = check.operands();
        if (has(check, Quirk.SINGLE_VALUED, attempt) && check.inner() instanceof Condition.In && operands.size() > 1) {
            throw Unwritable.because("This filter takes one value. Send one request for each.");
        } else if (has(check, Quirk.TRIMS_VALUES, attempt)
                && operands.stream().anyMatch(operand -> Literals.isPadded(operand.toString()))) {
            throw Unwritable.because("This filter removes the white space around a value.");
        } else if (has(check, Quirk.IGNORES_CASE, attempt) && dependsOnCase(check)) {
            throw Unwritable.because("This filter ignores case. Use a test that ignores case too.");
        }
    }

    /** A relation's quirks are those of the filter that names a related row. */
    private static boolean has(ValueCheck check, Quirk quirk, WriteAttempt attempt) {
        Target target = check.target();
        return (target.field() != null && attempt.has(target.field(), quirk))
                || (!target.path().isEmpty() && attempt.has(target.relation(), quirk));
    }

    private static boolean dependsOnCase(ValueCheck check) {
        if (check.inner() instanceof Condition.Text text && text.ignoreCase()) {
            return false;
        }
        return check.operands().stream()
                .anyMatch(operand -> operand instanceof String text
                        && (check.inner() instanceof Condition.Compare || !Synonyms.isCaseless(text)));
    }

    private static void refuseCollated(ValueCheck check, WriteAttempt attempt) {
        if (check.inner() instanceof Condition.Compare compare && compare.operand() instanceof String) {
            throw attempt.fault("compares text by the collation of its database. " + ACCEPT_COLLATION);
        } else if (check.inner() instanceof Condition.Text text && text.ignoreCase() && mayMatchSharpS(text)) {
            throw attempt.fault("may take ß for ss when it ignores case, which would change what this text finds. "
                    + ACCEPT_COLLATION);
        }
    }

    /** Where a match may end inside a word, a single s can match one half of the sharp s. */
    private static boolean mayMatchSharpS(Condition.Text text) {
        String folded = CaseFolding.fold(text.text());
        boolean openStart = text.place() == Place.END || text.place() == Place.ANYWHERE;
        boolean openEnd = text.place() == Place.START || text.place() == Place.ANYWHERE;
        return folded.contains("ss")
                || folded.contains("ß")
                || (openStart && folded.startsWith("s"))
                || (openEnd && folded.endsWith("s"));
    }
}
