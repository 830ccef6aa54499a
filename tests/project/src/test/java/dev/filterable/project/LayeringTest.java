package dev.filterable.project;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.filterable.Dialect;
import dev.filterable.InMemory;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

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
        "dev.filterable.rest",
        "dev.filterable.internal.."
    };

    @Test
    void noPackagesFormACycle() {
        slices().matching("dev.(**)").should().beFreeOfCycles().check(ALL);
    }

    @ParameterizedTest
    @EnumSource
    void aDialectIsReachedOnlyThroughTheRestPackage(Dialect dialect) {
        String own = "dev.filterable.internal." + dialect.name().toLowerCase(Locale.ROOT);
        classes()
                .that()
                .resideInAPackage(own)
                .should()
                .onlyHaveDependentClassesThat()
                .resideInAnyPackage(own, "dev.filterable.rest")
                .check(ALL);
    }

    @Test
    void dialectsKnowNoBackEnd() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.filterable.internal..", "dev.filterable.rest")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(InMemory.class)
                .check(ALL);
    }

    @Test
    void backEndsKnowNoDialect() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.filterable", "dev.filterable.jpa..")
                .should()
                .dependOnClassesThat(resideInAPackage("dev.filterable.internal..")
                        .and(not(resideInAnyPackage("dev.filterable.internal.util", "dev.filterable.internal.regex"))))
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
    void theSampleUsesOnlyThePublicApi() {
        noClasses()
                .that()
                .resideInAPackage("dev.filterable.inventory..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.filterable..internal..")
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
