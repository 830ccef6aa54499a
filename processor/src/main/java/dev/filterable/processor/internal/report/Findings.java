package dev.filterable.processor.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** What reading one type has turned up: its mistakes, its notes, and whether a later round may show more of it. */
public final class Findings {
    private record Finding(Site site, String message) {}

    private record Remark(Site site, Note note, String message) {}

    private final List<Finding> findings = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final Set<String> messages = new HashSet<>();
    private boolean unresolved;
    private boolean awaitsLombok;

    public void add(Site site, Mistake mistake, Object... arguments) {
        unresolved |= mistake == Mistake.UNRESOLVED;
        String message = mistake.message(arguments);
        if (messages.add(message)) {
            findings.add(new Finding(site, message));
        }
    }

    public void add(Site site, Note note, Object... arguments) {
        String message = note.message(arguments);
        if (messages.add(message)) {
            remarks.add(new Remark(site, note, message));
        }
    }

    /** Repeats the errors of another pass, at one place. */
    public void addAll(Findings other, Site site) {
        other.findings.forEach(finding -> findings.add(new Finding(site, finding.message())));
    }

    /** Notes that Lombok has yet to add a getter or constructor, as happens when it is listed after this processor. */
    public void awaitLombok() {
        awaitsLombok = true;
    }

    public boolean awaitsLombok() {
        return awaitsLombok;
    }

    /** Tells whether the type uses another that some processor may yet generate. */
    public boolean isUnresolved() {
        return unresolved;
    }

    public boolean hasMistakes() {
        return !findings.isEmpty();
    }

    public boolean hasNotes() {
        return !remarks.isEmpty();
    }

    /**
     * Prints the mistakes and the notes. One in a class file has no line to point at, so it goes on the type that was
     * read.
     *
     * @return whether it printed an error
     */
    public boolean print(Messager messager, Element type, Predicate<Element> hasSource, boolean strict) {
        List<Finding> errors = new ArrayList<>(findings);
        List<Finding> notes = new ArrayList<>();
        for (Remark remark : remarks) {
            boolean fails = strict && remark.note().failsStrictBuilds();
            (fails ? errors : notes).add(new Finding(remark.site(), remark.message()));
        }
        errors.forEach(error -> print(messager, Diagnostic.Kind.ERROR, error, type, hasSource));
        notes.forEach(note -> print(messager, Diagnostic.Kind.NOTE, note, type, hasSource));
        return !errors.isEmpty();
    }

    private static void print(
            Messager messager, Diagnostic.Kind kind, Finding finding, Element type, Predicate<Element> hasSource) {
        Site site = hasSource.test(finding.site().element()) ? finding.site() : Site.of(type);
        messager.printMessage(kind, finding.message(), site.element(), site.annotation(), site.value());
    }
}
