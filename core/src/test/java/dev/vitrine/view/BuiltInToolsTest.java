package dev.vitrine.view;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;

/** The built-in tools have no privileges, and nothing else knows which of them is active. */
class BuiltInToolsTest {
    private static final String TOOLS = "dev.vitrine.view.internal.tool.builtin";

    private final JavaClasses view = new ClassFileImporter()
            .withImportOption(location -> location.contains(Tool.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .getPath()))
            .importPackages("dev.vitrine.view");

    @Test
    void theyUseOnlyExportedPackages() {
        assertThat(EnumSet.complementOf(EnumSet.of(ViewTool.NONE)))
                .allSatisfy(name ->
                        assertThat(name.newTool().getClass().getPackageName()).startsWith(TOOLS));
        classes()
                .that()
                .resideInAPackage(TOOLS + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        TOOLS + "..",
                        "dev.vitrine.view",
                        "dev.vitrine.render",
                        "dev.vitrine.scene",
                        "dev.vitrine.texture",
                        "java..",
                        "org.joml",
                        "org.jspecify.annotations")
                .check(view);
    }

    @Test
    void theRestOfTheViewNamesNoneOfThem() {
        for (ViewTool name : EnumSet.complementOf(EnumSet.of(ViewTool.NONE))) {
            noClasses()
                    .that()
                    .doNotBelongToAnyOf(ViewTool.class)
                    .and()
                    .resideOutsideOfPackage(TOOLS + "..")
                    .should()
                    .accessField(ViewTool.class, name.name())
                    .orShould()
                    .dependOnClassesThat()
                    .areAssignableTo(name.newTool().getClass())
                    .check(view);
        }
    }
}
