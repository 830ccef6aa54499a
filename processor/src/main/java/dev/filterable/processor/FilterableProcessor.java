package dev.filterable.processor;

import com.google.auto.service.AutoService;
import dev.filterable.Filterable;
import dev.filterable.processor.internal.compiler.Options;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Generates {@code <Name>Filters} and the OpenAPI documents of each {@link Filterable} type. With the compiler option
 * {@code -Afilterable.strict=true}, its notes about sensitive and masked members are errors.
 */
@AutoService(Processor.class)
public final class FilterableProcessor extends AbstractProcessor {

    private @Nullable Rounds rounds;

    /** Makes the processor. The compiler calls this. */
    public FilterableProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        rounds = new Rounds(environment);
    }

    @Override
    public Set<String> getSupportedOptions() {
        return Options.NAMES;
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Filterable.class.getName(), "dev.filterable.annotation.*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Objects.requireNonNull(rounds, "The compiler calls init first.").run(annotations, round);
        // Claiming the annotations would hide them from the processors that come after this one.
        return false;
    }
}
