package dev.filterable.processor.internal.compiler;

import dev.filterable.Schema;
import java.util.HashSet;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** The compiler's services, and what is known of the run as a whole. */
public final class Compilation {
    private final ProcessingEnvironment environment;
    private final @Nullable ProcessingEnvironment javac;
    private final Options options;
    private final boolean extendedTypes;
    private final Set<String> sourceTypes;
    private final Set<String> inlineTypes = new HashSet<>();
    private @Nullable Boolean readsTypeAnnotations;

    public Compilation(ProcessingEnvironment environment) {
        this.environment = environment;
        this.javac = Javac.behind(environment);
        this.options = Options.of(environment);
        this.extendedTypes = options.extendedTypes();
        this.sourceTypes = new HashSet<>();
    }

    private Compilation(Compilation real) {
        this.environment = real.environment;
        this.javac = real.javac;
        this.options = real.options;
        this.extendedTypes = true;
        this.sourceTypes = real.sourceTypes;
    }

    /** Returns a view in which every type has opted in to the members that are left out by default. */
    Compilation asIfOptedIn() {
        return new Compilation(this);
    }

    boolean takesExtendedTypes() {
        return extendedTypes;
    }

    /** Notes the top-level types of a round. */
    public void addSources(Set<? extends Element> roots) {
        for (TypeElement root : ElementFilter.typesIn(roots)) {
            sourceTypes.add(root.getQualifiedName().toString());
        }
    }

    public ProcessingEnvironment environment() {
        return environment;
    }

    public Options options() {
        return options;
    }

    /** Notes that a type with no {@code @Filterable} of its own was read as part of another, as a nested DTO is. */
    void addInline(TypeElement type) {
        inlineTypes.add(type.getQualifiedName().toString());
    }

    public boolean isReadInline(TypeElement type) {
        return inlineTypes.contains(type.getQualifiedName().toString());
    }

    public Elements elements() {
        return environment.getElementUtils();
    }

    public Types types() {
        return environment.getTypeUtils();
    }

    /** Tells whether an element is being compiled, rather than read from a class file. */
    public boolean hasSource(Element element) {
        Element top = element;
        while (top.getEnclosingElement() != null && top.getEnclosingElement().getKind() != ElementKind.PACKAGE) {
            top = top.getEnclosingElement();
        }
        return top instanceof TypeElement type
                && sourceTypes.contains(type.getQualifiedName().toString());
    }

    /** Returns a type by its name, if the module of an element can see one. */
    public @Nullable TypeElement typeSeenFrom(Element user, String name) {
        ModuleElement module = elements().getModuleOf(user);
        return module == null ? elements().getTypeElement(name) : elements().getTypeElement(module, name);
    }

    /** Tells whether the annotations on an element's type show. Older compilers skip those in class files. */
    public boolean showsTypeAnnotations(Element element) {
        if (readsTypeAnnotations == null) {
            TypeElement probe = elements().getTypeElement(Schema.class.getName());
            readsTypeAnnotations = ElementFilter.methodsIn(probe.getEnclosedElements()).stream()
                    .anyMatch(method ->
                            !method.getReturnType().getAnnotationMirrors().isEmpty());
        }
        return readsTypeAnnotations || hasSource(element);
    }

    /** Tells whether this is javac with no wrapper. Output may depend on syntax trees only then, or Gradle's would go stale. */
    public boolean showsSyntax() {
        return Javac.is(environment);
    }

    /** Returns javac's own environment, even from inside a wrapper, for notes that depend on syntax trees. */
    public @Nullable ProcessingEnvironment javac() {
        return javac;
    }

    /** Tells whether code in the package of {@code user} may use a member, given that it may use its owner. */
    boolean isVisible(Element member, Element user) {
        Set<Modifier> modifiers = member.getModifiers();
        return modifiers.contains(Modifier.PUBLIC)
                || (!modifiers.contains(Modifier.PRIVATE)
                        && elements()
                                .getPackageOf(member)
                                .getQualifiedName()
                                .contentEquals(elements().getPackageOf(user).getQualifiedName()));
    }

    /** Tells whether code in the package of {@code user} may name a type. */
    boolean canName(Element type, Element user) {
        for (Element level = type; level instanceof TypeElement; level = level.getEnclosingElement()) {
            if (!isVisible(level, user)) {
                return false;
            }
        }
        return true;
    }
}
