package dev.vitrine.studio.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.view.SceneView;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@NeedsDevice
class SceneCheckTest {
    private static Stream<SceneCheck> scenes() {
        return Stream.concat(GeometryScenes.ALL.stream(), ShadingScenes.ALL.stream());
    }

    private static SceneCheck named(String name) {
        return scenes().filter(scene -> scene.name().equals(name)).findFirst().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void everySceneMatchesItsFormula(Gpu gpu) {
        assertThat(scenes()).allSatisfy(scene -> assertThat(scene.run(gpu, picture -> {}))
                .as(scene.name())
                .isEqualTo(Verdict.PASSED));
    }

    @Test
    void everySceneNoticesAMissingNode() {
        scenes().forEach(scene -> assertWrong(scene, view -> {
            List<SceneNode> nodes = view.world().root().children();
            // These end with a node that must not show.
            boolean unseen =
                    List.of("depth", "far-origin", "transparency", "instancing").contains(scene.name());
            nodes.get(unseen ? (nodes.size() > 100 ? 32 * 64 + 32 : 0) : nodes.size() - 1)
                    .setVisible(false);
        }));
    }

    @Test
    void scenesNoticeThatTheirFeatureIsOff() {
        assertWrongWith("multisampling", settings -> settings.withSamples(1));
        assertWrongWith("shadows", settings -> settings.withShadows(false));
        assertWrongWith(
                "sections",
                settings -> settings.withSections(settings.sections().subList(0, 1)));
        assertWrongWith("environment", settings -> settings.withAmbient(0.9));
    }

    @Test
    void theCullingSceneIsLargeEnoughForOcclusionCulling() {
        try (var view = new SceneView()) {
            named("occlusion-culling").showIn(view, TestGpus.lavapipe());
            view.snapshot(SceneCheck.SIDE, SceneCheck.SIDE).join();
            assertThat(view.describeGraphs().join()).contains("depth by ");
        }
    }

    private static void assertWrongWith(String name, UnaryOperator<RenderSettings> fault) {
        assertWrong(named(name), view -> view.changeSettings(fault));
    }

    private static void assertWrong(SceneCheck scene, Consumer<SceneView> fault) {
        var faulty = new SceneCheck(scene.name(), (view, gpu) -> {
            Reference reference = scene.scene().apply(view, gpu);
            fault.accept(view);
            return reference;
        });
        assertThat(faulty.run(TestGpus.lavapipe(), picture -> {}).kind())
                .as(scene.name())
                .isEqualTo(Verdict.Kind.WRONG);
    }
}
