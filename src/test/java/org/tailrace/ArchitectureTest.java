package org.tailrace;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.Entity;
import org.hibernate.Session;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.tailrace.platform.access.Permits;
import org.tailrace.platform.access.Reads;
import org.tailrace.platform.access.Transactions;
import org.tailrace.platform.access.Writes;
import org.tailrace.platform.database.Settings;
import org.tailrace.platform.database.Sql;
import org.tailrace.platform.pages.Page;
import org.tailrace.platform.web.Api;

class ArchitectureTest {
    private static final JavaClasses CODE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.tailrace");

    @Test
    void calculationsUseNoFrameworkAndNoInputOrOutput() {
        classes()
                .that()
                .resideInAPackage("org.tailrace.calc..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "org.tailrace.calc..",
                        "java.lang..",
                        "java.math",
                        "java.time..",
                        "java.util..",
                        "org.bouncycastle.crypto..",
                        "org.hipparchus..",
                        "org.jspecify..")
                .check(CODE);
    }

    @Test
    void thePlatformKnowsNoFeature() {
        noClasses()
                .that()
                .resideInAPackage("org.tailrace.platform..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.tailrace..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "org.tailrace.platform..", "org.tailrace.calc..")))
                .check(CODE);
    }

    @Test
    void featuresFormNoCycle() {
        slices().matching("org.tailrace.(*)..").should().beFreeOfCycles().check(CODE);
    }

    @Test
    void entitiesStayInTheirPackage() {
        classes()
                .that()
                .areAnnotatedWith(Entity.class)
                .should()
                .bePackagePrivate()
                .check(CODE);
    }

    @Test
    void pagesAndResourcesReachTheDatabaseOnlyThroughServices() {
        noClasses()
                .that()
                .areAnnotatedWith(jakarta.ws.rs.Path.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Sql.class, Session.class, Settings.class, Transactions.class)
                .check(CODE);
    }

    @Test
    void everyPageIsGuardedAgainstForgery() {
        classes()
                .that()
                .areAnnotatedWith(jakarta.ws.rs.Path.class)
                .and(DescribedPredicate.describe(
                        "are outside the API",
                        type -> !type.getAnnotationOfType(jakarta.ws.rs.Path.class)
                                .value()
                                .startsWith(Api.ROOT)))
                .should()
                .beAnnotatedWith(Page.class)
                .andShould()
                .haveSimpleNameEndingWith("Page")
                .check(CODE);
    }

    @Test
    void everyPublicMethodOfAServiceSaysWhoMayCallIt() {
        methods()
                .that()
                .arePublic()
                .and()
                .areNotStatic()
                .and()
                .areDeclaredInClassesThat()
                .areAnnotatedWith(ApplicationScoped.class)
                .and()
                .areDeclaredInClassesThat()
                .resideOutsideOfPackages("..users..", "..schemes..")
                .should()
                .beAnnotatedWith(Reads.class)
                .orShould()
                .beAnnotatedWith(Writes.class)
                .orShould()
                .beAnnotatedWith(Permits.class)
                .check(CODE);
    }

    @Test
    void timeComesFromTheOneClock() {
        noClasses()
                .that()
                .doNotHaveSimpleName("SystemClock")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "read the computer's clock",
                        call -> call.getTargetOwner().getPackageName().equals("java.time")
                                && call.getName().matches("now|system.*")))
                .check(CODE);
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(CODE.stream()
                        .map(JavaClass::getPackage)
                        .distinct()
                        .filter(found -> !found.isAnnotatedWith(NullMarked.class)))
                .isEmpty();
    }
}
