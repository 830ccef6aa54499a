package dev.filterable.internal.nautobot;

import dev.filterable.Condition;
import dev.filterable.CustomField;
import dev.filterable.internal.member.Subject;
import dev.filterable.internal.write.spelling.Literals;
import dev.filterable.internal.write.spelling.RegexFlags;
import dev.filterable.internal.write.tree.PlainValueVisitor;
import dev.filterable.internal.write.tree.Unwritable;
import java.util.List;

/** Finds the lookup and the values for a condition on a plain value. The caller checks that the field takes them. */
record NautobotValueSpelling(Subject subject, boolean negated) implements PlainValueVisitor<NautobotCandidate> {
    @Override
    public NautobotCandidate visitIn(Condition.In in) {
        List<String> values =
                in.values().stream().map(value -> Literals.of(subject, value)).toList();
        if (subject.custom() != null && subject.custom().type() == CustomField.Type.LOOSE_TEXT && !negated) {
            throw Unwritable.because("On loose text, the bare name looks for a substring.");
        }
        return new NautobotCandidate(NautobotLookup.BARE, NautobotCandidate.notNullWords(values), negated);
    }

    @Override
    public NautobotCandidate visitCompare(Condition.Compare compare) {
        return candidate(NautobotLookup.valueOf(compare.comparison().name()), Literals.of(subject, compare.operand()));
    }

    @Override
    public NautobotCandidate visitText(Condition.Text text) {
        if (!text.ignoreCase()) {
            throw Unwritable.because("The dialect's substrings, prefixes and suffixes always ignore case.");
        }
        NautobotLookup lookup =
                switch (text.place()) {
                    case WHOLE -> NautobotLookup.IE;
                    case START -> NautobotLookup.ISW;
                    case END -> NautobotLookup.IEW;
                    case ANYWHERE -> NautobotLookup.IC;
                };
        // Where case is ignored, capitals say the same without being the word for null.
        return candidate(lookup, text.text().equals(NautobotFilterReader.NULL) ? "NULL" : text.text());
    }

    @Override
    public NautobotCandidate visitWildcard(Condition.Wildcard wildcard) {
        return otherwise();
    }

    @Override
    public NautobotCandidate visitRegex(Condition.Regex regex) {
        Condition.Regex written = RegexFlags.overWholeText(regex);
        // The original takes the bare word for null here too.
        String pattern = written.pattern().equals(NautobotFilterReader.NULL) ? "(?:null)" : written.pattern();
        return candidate(written.ignoreCase() ? NautobotLookup.IRE : NautobotLookup.RE, pattern);
    }

    @Override
    public NautobotCandidate otherwise() {
        throw Unwritable.noOperator();
    }

    private NautobotCandidate candidate(NautobotLookup lookup, String value) {
        return new NautobotCandidate(lookup, List.of(value), negated);
    }
}
