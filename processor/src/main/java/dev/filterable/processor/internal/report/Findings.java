package dev.filterable.processor.internal.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** What reading one type has turned up: its mistakes, and whether a later round may show more of it. */
public final class Findings {
    private record Finding(Site site, String message) {}

    private final List<Finding> findings = new ArrayList<>();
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

    public boolean isEmpty() {
        return findings.isEmpty();
    }

    /** Prints the errors. One in a class file has no line to point at, so it goes on the type that was read. */
    public void print(Messager messager, Element type, Predicate<Element> hasSource) {
        for (Finding finding : findings) {
            Site site = hasSource.test(finding.site().element()) ? finding.site() : Site.of(type);
            messager.printMessage(
                    Diagnostic.Kind.ERROR, finding.message(), site.element(), site.annotation(), site.value());
        }
    }
}
