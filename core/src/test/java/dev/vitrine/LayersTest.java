package dev.vitrine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.vitrine.draw.RawContext;
import dev.vitrine.render.internal.BuiltIn;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The table of layers in docs/architecture.md. */
class LayersTest {
    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/test-classes/"))
            .importPackages("dev.vitrine");
    private static final Map<String, List<String>> IMPORTS = Map.of(
            "document",
            List.of("view", "render", "asset", "scene", "draw", "graph", "gpu", "texture"),
            "view",
            List.of("render", "asset", "scene", "draw", "graph", "gpu", "texture"),
            "render",
            List.of("scene", "draw", "graph", "gpu", "texture"),
            "asset",
            List.of("scene", "texture"),
            "scene",
            List.of("texture"),
            "draw",
            List.of("graph", "gpu", "texture"),
            "graph",
            List.of("gpu", "texture"),
            "gpu",
            List.of("texture"),
            "texture",
            List.of());

    /** JavaFX is not on this module's path, so its common names are listed. */
    private static final List<String> JAVAFX = List.of("""
            AmbientLight Animation Application Background Blend BlendMode Bloom Border Bounds Box Button Camera Canvas Circle
            Color Control CullFace Cursor Cylinder DepthTest DirectionalLight DrawMode Duration Effect Event Font Group Image
            ImageView Insets Interpolator KeyCode KeyEvent KeyFrame Label Light Lighting Line Material Mesh MeshView
            MouseButton MouseEvent Node Paint Pane Parent Path PerspectiveCamera PickResult PixelBuffer PixelFormat Platform
            Point2D Point3D PointLight Polygon Rectangle Reflection Region Rotate Scale Scene Screen Shadow Shape Skin Sphere
            SpotLight Stage Task Text Timeline Transform Translate VertexFormat Window
            """.strip().split("\\s+", -1));

    private static String layer(JavaClass type) {
        return type.getPackageName().split("\\.", -1)[2];
    }

    @Test
    void aLayerImportsOnlyThoseUnderIt() {
        assertThat(CORE.stream().map(LayersTest::layer).distinct())
                .containsExactlyInAnyOrderElementsOf(IMPORTS.keySet());
        IMPORTS.forEach((layer, allowed) -> noClasses()
                .that()
                .resideInAPackage("dev.vitrine." + layer + "..")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "lie above it",
                        type -> type.getPackageName().startsWith("dev.vitrine.")
                                && !layer(type).equals(layer)
                                && !allowed.contains(layer(type))))
                .check(CORE));
        slices().matching("dev.vitrine.(*)..").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void onlyTheDeviceLayerTheExecutorAndRecordingKnowVulkan() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.vitrine.gpu..",
                        "dev.vitrine.graph.internal.run",
                        "dev.vitrine.graph.internal.measure",
                        "dev.vitrine.draw.internal")
                .and()
                .doNotBelongToAnyOf(RawContext.class)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl.vulkan..", "org.lwjgl.util.vma..")
                .check(CORE);
    }

    @Test
    void theCompilerKnowsOnlyValues() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "dev.vitrine.graph.internal.compile",
                        "dev.vitrine.graph.internal.sync",
                        "dev.vitrine.graph.internal.plan")
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are or use LWJGL",
                        type -> isLwjgl(type)
                                || type.getDirectDependenciesFromSelf().stream()
                                        .anyMatch(use -> isLwjgl(use.getTargetClass()))))
                .check(CORE);
    }

    private static boolean isLwjgl(JavaClass type) {
        return type.getPackageName().startsWith("org.lwjgl");
    }

    /** {@link BuiltIn} only spells the path of a shader. */
    @Test
    void theBuiltInFeaturesUseOnlyWhatAUsersCan() {
        String features = "dev.vitrine.render.internal.features";
        noClasses()
                .that()
                .resideInAPackage(features)
                .should()
                .dependOnClassesThat(DescribedPredicate.describe(
                        "are not exported",
                        type -> type.getPackageName().matches("dev.vitrine.*internal.*")
                                && !type.getPackageName().equals(features)
                                && !type.isEquivalentTo(BuiltIn.class)))
                .check(CORE);
    }

    @Test
    void coreNeedsNoToolkit() {
        // ImageIoDecoder is loaded only where java.desktop is there.
        noClasses()
                .that()
                .haveNameNotMatching("dev\\.vitrine\\.texture\\.ImageIoDecoder(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "javax.swing..", "javax.imageio..", "javafx..")
                .check(CORE);
    }

    @Test
    void noExportedTypeSharesItsNameWithACommonOne() {
        List<String> exported = CORE.stream()
                .filter(type -> type.isTopLevelClass()
                        && type.getModifiers().contains(JavaModifier.PUBLIC)
                        && !type.getPackageName().contains(".internal"))
                .map(JavaClass::getSimpleName)
                .toList();

        assertThat(exported)
                .contains("World")
                .filteredOn(name -> JAVAFX.contains(name) || isInJdk(name))
                .isEmpty();
    }

    private static boolean isInJdk(String name) {
        return Stream.of(
                        "java/lang",
                        "java/util",
                        "java/util/concurrent",
                        "java/util/function",
                        "java/nio/file",
                        "java/awt",
                        "java/awt/event",
                        "java/awt/geom",
                        "java/awt/image",
                        "javax/swing")
                .anyMatch(folder -> ClassLoader.getSystemResource(folder + "/" + name + ".class") != null);
    }
}
