package dev.filterable.project;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.InstanceofCheck;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.filterable.Condition;
import dev.filterable.Dialect;
import dev.filterable.Experimental;
import dev.filterable.Filter;
import dev.filterable.InMemory;
import dev.filterable.ListQuery;
import dev.filterable.QueryDialect;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The layering that docs/architecture.md describes. */
class LayeringTest {
    private static final JavaClasses ALL = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/javapoet/"))
            .importPackages("dev.filterable");

    private static final String[] CORE = {
        "dev.filterable",
        "dev.filterable.annotation",
        "dev.filterable.field",
        "dev.filterable.dialect",
        "dev.filterable.rest",
        "dev.filterable.internal.."
    };

    /** They lie in the lowest public package, and yet lead to every dialect. */
    private static final DescribedPredicate<JavaClass> DIALECT_TYPES = belongToAnyOf(Dialect.class, QueryDialect.class);

    private static final DescribedPredicate<JavaClass> BACK_ENDS = resideInAPackage("dev.filterable.jpa..")
            .or(belongToAnyOf(InMemory.class))
            .or(nameMatching("dev\\.filterable\\.(RowPredicates|RowOrder|Matchers)(\\$.*)?"));

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(DIALECT_TYPES, alwaysTrue())
                .check(ALL);
    }

    @Test
    void theCoreHasTheLayersOfTheManual() throws IOException {
        List<String> layers = layersInTheManual();
        JavaClasses core = ALL.that(resideInAnyPackage(CORE));
        assertThat(core.stream().map(JavaClass::getPackageName).distinct()).containsExactlyInAnyOrderElementsOf(layers);

        assertThat(core.that(not(DIALECT_TYPES)).stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
                .isNotEmpty()
                .filteredOn(use -> layers.indexOf(use.getTargetClass().getPackageName())
                        > layers.indexOf(use.getOriginClass().getPackageName()))
                .isEmpty();
    }

    private static List<String> layersInTheManual() throws IOException {
        String page = Files.readString(Path.of("../../docs/architecture.md"));
        return page.substring(page.indexOf("## Inside the core"), page.indexOf("## Inside the JPA module"))
                .lines()
                .filter(line -> line.startsWith("| `"))
                .flatMap(row ->
                        Stream.of(row.split("\\|", -1)[1].replace("`", "").split(",", -1)))
                .map(String::strip)
                .map(name -> name.equals("dev.filterable") ? name : "dev.filterable." + name)
                .toList();
    }

    @ParameterizedTest
    @EnumSource
    void aBuiltInDialectIsReachedOnlyThroughItsConstant(Dialect dialect) {
        String own = "dev.filterable.internal." + dialect.id();
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(own, "dev.filterable.internal.builtin")
                .check(ALL);
    }

    @Test
    void dialectsKnowNoBackEnd() {
        noClasses()
                .that(resideInAnyPackage(
                                "dev.filterable.internal..",
                                "dev.filterable.dialect",
                                "dev.filterable.rest",
                                "dev.filterable.rsql..")
                        .or(DIALECT_TYPES))
                .should()
                .dependOnClassesThat(BACK_ENDS)
                .check(ALL);
    }

    @Test
    void backEndsKnowNoDialect() {
        DescribedPredicate<JavaClass> dialectInternals = resideInAPackage("dev.filterable.internal..")
                .and(not(resideInAnyPackage("dev.filterable.internal.util", "dev.filterable.internal.regex")));
        noClasses()
                .that(BACK_ENDS)
                .should()
                .dependOnClassesThat(DIALECT_TYPES
                        .or(belongToAnyOf(ListQuery.Origin.class, ListQuery.Source.class))
                        .or(resideInAnyPackage(
                                "dev.filterable.dialect",
                                "dev.filterable.rest",
                                "dev.filterable.rsql..",
                                "dev.filterable.web.."))
                        .or(dialectInternals))
                .check(ALL);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rsql", "spring", "jakarta", "inventory"})
    void aPlugInOrSampleUsesOnlyThePublicApiOfOtherModules(String module) {
        String own = "dev.filterable." + module + "..";
        noClasses()
                .that()
                .resideInAPackage(own)
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.filterable..internal..").and(not(resideInAPackage(own))))
                .check(ALL);
    }

    @Test
    void theWebEndpointNeedsNoFramework() {
        classes()
                .that()
                .resideInAPackage("dev.filterable.web..")
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(CORE)
                        .or(resideInAnyPackage("dev.filterable.web..", "java..", "org.jspecify..")))
                .check(ALL);
    }

    /** A question about one or two kinds of node may use instanceof. Code that tells more apart is walking the tree. */
    @ParameterizedTest
    @ValueSource(classes = {Filter.class, Condition.class})
    void everyWalkerUsesAVisitor(Class<?> node) {
        assertThat(ALL.stream().flatMap(type -> type.getCodeUnits().stream()))
                .filteredOn(code -> code.getInstanceofChecks().stream()
                                .map(InstanceofCheck::getRawType)
                                .filter(type -> type.isAssignableTo(node))
                                .distinct()
                                .count()
                        > 2)
                .isEmpty();
    }

    @Test
    void theNewSeamsAreMarkedExperimental() {
        classes()
                .that()
                .resideInAnyPackage(
                        "dev.filterable.dialect",
                        "dev.filterable.web",
                        "dev.filterable.rsql",
                        "dev.filterable.jakarta*")
                .and()
                .arePublic()
                .and()
                .areTopLevelClasses()
                .should()
                .beAnnotatedWith(Experimental.class)
                .check(ALL);
    }

    @Test
    void theCoreNeedsNoFrameworkAndNoReflection() {
        classes()
                .that()
                .resideInAnyPackage(CORE)
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(CORE)
                        .or(resideInAnyPackage("java..", "org.jspecify..", "com.google.re2j", "inet.ipaddr.."))
                        .and(not(resideInAPackage("java.lang.reflect"))))
                .check(ALL);
    }

    @Test
    void theTckSharesNoCodeWithWhatItTests() {
        noClasses()
                .that()
                .resideInAPackage("dev.filterable.tck..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("dev.filterable..").and(not(resideInAPackage("dev.filterable.tck.."))))
                .check(ALL);
    }

    @Test
    void noPublicSignatureShowsAnInternalType() {
        List<JavaMember> api = ALL.stream()
                .filter(LayeringTest::isApi)
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC)
                        || member.getModifiers().contains(JavaModifier.PROTECTED))
                .toList();
        assertThat(api)
                .hasSizeGreaterThan(100)
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream()
                        .anyMatch(type -> type.getName().matches(".*dev\\.filterable.*\\.internal\\..*")))
                .isEmpty();
    }

    private static boolean isApi(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC)
                && !type.getPackageName().contains(".internal")
                && type.getEnclosingClass().map(LayeringTest::isApi).orElse(true);
    }
}
