package dev.filterable.processor;

import com.palantir.javapoet.ClassName;
import dev.filterable.Schema;
import dev.filterable.processor.internal.check.ShortcutCheck;
import dev.filterable.processor.internal.check.StrayCheck;
import dev.filterable.processor.internal.compiler.Compilation;
import dev.filterable.processor.internal.model.Entity;
import dev.filterable.processor.internal.read.EntityReader;
import dev.filterable.processor.internal.report.Findings;
import dev.filterable.processor.internal.report.Mistake;
import dev.filterable.processor.internal.report.Site;
import dev.filterable.processor.internal.write.DocumentSchemas;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Carries the work across the compiler's rounds. A class is written as soon as its type can be read. Errors wait for
 * the last round, because the first one would stop the other processors, and with them the search for more.
 */
final class Rounds {
    /** One step of the work on one type. */
    private interface Step {
        void run(TypeElement type, Findings findings) throws IOException;
    }

    private final Compilation compilation;
    private final Messager messager;
    private final Output output;

    // Types are kept by name, since elements go stale between rounds.
    private final Set<String> types = new TreeSet<>();
    private final Set<String> unwritten = new TreeSet<>();
    private final Set<String> waitedForLombok = new HashSet<>();
    private final Map<String, Findings> faulty = new HashMap<>();
    private final Set<String> withNotes = new HashSet<>();
    private final Set<String> annotatedInside = new TreeSet<>();
    private final Map<String, Entity> entities = new HashMap<>();
    private final Map<String, Findings> failures = new TreeMap<>();
    private boolean errorPrinted;

    Rounds(ProcessingEnvironment environment) {
        this.compilation = new Compilation(environment);
        this.messager = environment.getMessager();
        this.output = new Output(compilation, environment.getFiler());
    }

    void run(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        compilation.addSources(round.getRootElements());
        if (!annotations.isEmpty()) {
            round.getElementsAnnotatedWithAny(annotations.toArray(TypeElement[]::new))
                    .forEach(this::note);
        }
        writeClasses(round.processingOver());
        if (round.processingOver()) {
            finish(round.errorRaised());
        }
    }

    private void note(Element annotated) {
        if (annotated instanceof TypeElement type) {
            String name = type.getQualifiedName().toString();
            if (types.add(name)) {
                unwritten.add(name);
            }
        } else if (annotated.getEnclosingElement() instanceof TypeElement owner) {
            annotatedInside.add(owner.getQualifiedName().toString());
        }
    }

    private void writeClasses(boolean lastRound) {
        for (String name : List.copyOf(unwritten)) {
            Findings failure = attempt(name, (type, found) -> writeClass(name, type, lastRound, found));
            if (failure.hasMistakes()) {
                unwritten.remove(name);
                failures.put(name, failure);
            }
        }
    }

    private void writeClass(String name, TypeElement type, boolean lastRound, Findings failure) throws IOException {
        Findings findings = new Findings();
        Entity entity = EntityReader.read(compilation, type, findings);
        boolean waits = (findings.awaitsLombok() && waitedForLombok.add(name)) || findings.isUnresolved();
        if (waits && !lastRound) {
            return;
        }
        unwritten.remove(name);
        if (findings.hasMistakes()) {
            faulty.put(name, findings);
        }
        if (findings.hasNotes()) {
            withNotes.add(name);
        }
        // A type with mistakes still gets its class, so that its users do not bury them under missing symbols.
        if (entity != null && (!findings.hasMistakes() || !lastRound)) {
            entities.put(name, entity);
            try {
                output.writeClass(type, entity);
            } catch (FilerException taken) {
                String filters = Entity.filtersOf(entity.type()).canonicalName();
                failure.add(Site.of(type), Mistake.CLASS_NAME_TAKEN, name, filters);
            }
        }
    }

    /** Reports every mistake and note, and writes the OpenAPI documents if there is no error. */
    private void finish(boolean othersFailed) {
        failures.forEach(this::print);
        for (String name : types) {
            if (faulty.containsKey(name) || withNotes.contains(name) || hasShortcuts(name)) {
                print(name, attempt(name, (type, findings) -> check(name, type, findings)));
            }
        }
        for (String name : annotatedInside) {
            print(name, attempt(name, (type, findings) -> StrayCheck.check(compilation, type, findings)));
        }
        DocumentSchemas schemas = new DocumentSchemas(this::related);
        for (String name : types) {
            Entity entity = entities.get(name);
            if (entity != null && !errorPrinted && !othersFailed) {
                Step step = (type, findings) -> writeDocuments(type, entity, schemas.of(entity.type()), findings);
                print(name, attempt(name, step));
            }
        }
    }

    private void writeDocuments(TypeElement type, Entity entity, Schema<?> schema, Findings findings)
            throws IOException {
        Schema<?> named;
        try {
            named = schema.withNaming(compilation.options().naming());
        } catch (IllegalArgumentException collision) {
            findings.add(Site.of(type), Mistake.DUPLICATE_CAMEL_CASE_NAME, String.valueOf(collision.getMessage()));
            return;
        }
        output.writeDocuments(type, entity, named);
    }

    private boolean hasShortcuts(String name) {
        Entity entity = entities.get(name);
        return entity != null && !entity.shortcuts().isEmpty();
    }

    private void check(String name, TypeElement type, Findings findings) {
        Findings earlier = faulty.get(name);
        // Reading again gives elements that errors can still point at.
        boolean readsAgain = earlier != null || withNotes.contains(name);
        Entity entity = readsAgain ? EntityReader.read(compilation, type, findings) : entities.get(name);
        if (earlier != null && !findings.hasMistakes()) {
            // Another processor changed the type after its class was written, so that class lacks something.
            findings.addAll(earlier, Site.of(type));
        }
        if (entity != null && !findings.isUnresolved()) {
            ShortcutCheck.check(type, entity, this::related, findings);
        }
    }

    /** Returns the model of a related type. One from a class file had its mistakes reported in its own build. */
    private @Nullable Entity related(ClassName target) {
        return entities.computeIfAbsent(target.canonicalName(), name -> {
            TypeElement type = compilation.elements().getTypeElement(name);
            return type == null ? null : EntityReader.read(compilation, type, new Findings());
        });
    }

    /** Runs a step, and turns whatever goes wrong into an error on the type, so that the other types go on. */
    private Findings attempt(String name, Step step) {
        TypeElement type = compilation.elements().getTypeElement(name);
        Findings findings = new Findings();
        try {
            step.run(type, findings);
        } catch (IOException failure) {
            findings.add(Site.of(type), Mistake.CANNOT_WRITE, name, failure);
        } catch (RuntimeException bug) {
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            findings.add(Site.of(type), Mistake.CRASH, name, trace);
        }
        return findings;
    }

    private void print(String name, Findings findings) {
        if (findings.hasMistakes() || findings.hasNotes()) {
            TypeElement type = compilation.elements().getTypeElement(name);
            errorPrinted |= findings.print(
                    messager,
                    type,
                    compilation::hasSource,
                    compilation.options().strict());
        }
    }
}
