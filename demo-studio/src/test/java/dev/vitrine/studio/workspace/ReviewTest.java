package dev.vitrine.studio.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.LengthUnit;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Units, sections, materials, appearances, measurements and exports, as the studio's controls reach them. */
class ReviewTest {
    private final WorkspaceRig rig = new WorkspaceRig();
    private final Workspace workspace = rig.workspace;

    @TempDir
    Path folder;

    @AfterEach
    void close() {
        rig.close();
    }

    private Path cubes() throws IOException {
        return TestModels.cubes(folder.resolve("cubes.obj"), "left", "middle", "right");
    }

    private void export(List<SceneNode> nodes, Path file) {
        new ModelExport(workspace).start(nodes, file, losses -> {});
        rig.until(() -> workspace.failure() != null
                || String.valueOf(workspace.remark()).startsWith("Exported"));
    }

    @Test
    void aChosenUnitConvertsSizesAndSections() {
        rig.open(TestFiles.data("sample.glb"));
        var wall = new Vector3d(12, 3, 0.05);
        assertThat(workspace.units().size(wall)).isEqualTo("12 × 3 × 0.05 m");
        workspace.set(RenderSetting.DISPLAY_UNIT, LengthUnit.MILLIMETER);
        workspace.set(RenderSetting.DECIMALS, 1);
        assertThat(workspace.units().size(wall)).isEqualTo("12000.0 × 3000.0 × 50.0 mm");

        var sections = new Sections(workspace);
        sections.setCut(1, true);
        double middle = sections.position(1);
        sections.setPosition(1, 1200);
        assertThat(rig.view.settings().sections().get(0).y()).isCloseTo(1.2, within(1e-12));
        assertThat(sections.position(1)).isEqualTo(1200);
        workspace.document().history().undo();
        assertThat(sections.position(1)).isEqualTo(middle);
    }

    @Test
    void aSceneTakesItsFirstModelsUnitAndPlainNumbersAreNotConverted() throws IOException {
        rig.open(TestFiles.data("sample.glb"));
        rig.files.save(folder.resolve("scene.vitrine"));
        workspace.document().remove(workspace.document().models().get(0));
        rig.files.add(List.of(cubes()));
        rig.settle();
        workspace.set(RenderSetting.DISPLAY_UNIT, LengthUnit.MILLIMETER);
        assertThat(workspace.units().size(new Vector3d(12, 3, 1))).isEqualTo("12 × 3 × 1");
        assertThat(workspace.units().factor()).isEqualTo(1);
    }

    @Test
    void allOfThisMaterialReachesOnlyTheMaterialThatIsNamed() {
        rig.open(TestFiles.data("sample.glb"));
        var targets = new MaterialTargets(workspace);
        assertThat(targets.name(targets.chosen())).isEqualTo("All materials");
        workspace.select(List.of(rig.node("bridge")));
        assertThat(targets.name(targets.chosen())).isEqualTo("Several materials");
        targets.setScope(Scope.MATERIAL);
        assertThat(targets.choices().stream().map(targets::name)).containsExactly("blue enamel", "brass");

        workspace.document().nodes().setColor(targets.nodes(), targets.scope(), Rgba.hex("#ff0000"));
        assertThat(rig.view.world().root().subtree().stream()
                        .map(SceneNode::material)
                        .filter(Objects::nonNull))
                .isNotEmpty()
                .allSatisfy(material -> assertThat(material.baseColor().toArgb() == 0xffff0000)
                        .as(material.name())
                        .isEqualTo(material.name().equals("blue enamel")));
    }

    @Test
    void ghostingTheOthersAndResettingAreAStepEach() throws IOException {
        rig.open(cubes());
        var edits = new SelectionEdits(workspace);
        workspace.select(List.of(rig.node("left")));
        edits.ghostOthers();
        edits.toggleHighlighted();
        edits.resetAppearance();
        assertThat(rig.node("right").effectiveAppearance().isGhosted()).isFalse();
        assertThat(rig.node("left").effectiveAppearance().isHighlighted()).isFalse();
        workspace.document().history().undo();
        assertThat(rig.node("right").effectiveAppearance().isGhosted()).isTrue();
        assertThat(rig.node("left").effectiveAppearance().isGhosted()).isFalse();
        assertThat(rig.node("left").effectiveAppearance().isHighlighted()).isTrue();
    }

    @Test
    void clearingMeasurementsTakesEveryKindInOneStep() throws IOException {
        rig.open(cubes());
        SceneDocument document = workspace.document();
        document.setMeasurements(List.of(new Measurement(new Vector3d(), new Vector3d(1, 0, 0))));
        document.setShapeMeasurements(
                List.of(new ShapeMeasurement.Angle(new Vector3d(1, 0, 0), new Vector3d(), new Vector3d(0, 1, 0))));
        new Measurements(workspace).clear();
        assertThat(rig.view.tools().measurements()).isEmpty();
        assertThat(rig.view.tools().shapeMeasurements()).isEmpty();
        document.history().undo();
        assertThat(document.measurements()).hasSize(1);
        assertThat(document.shapeMeasurements()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"glb", "stl", "ply", "obj"})
    void aSelectionIsExportedWhereItStands(String format) throws IOException {
        rig.open(cubes());
        workspace
                .document()
                .nodes()
                .setTransform(
                        workspace.document().models().get(0).model().root(), new Matrix4d().translation(0, 10, 0));
        List<SceneNode> nodes = List.of(rig.node("left"), rig.node("middle"));
        Path file = folder.resolve("two." + format);
        export(nodes, file);
        assertThat(workspace.failure()).isNull();
        Bounds3 box = new ModelLoader().load(file).root().bounds();
        assertThat(box.minY()).isCloseTo(9, within(1e-5));
        assertThat(box.minX()).isCloseTo(nodes.get(0).bounds().minX(), within(1e-5));
        assertThat(box.maxX()).isCloseTo(nodes.get(1).bounds().maxX(), within(1e-5));
    }

    @Test
    void anExportNeverReplacesAModelOrAnAnimationOfTheScene() throws IOException {
        Path model = Files.copy(TestFiles.data("figure.glb"), folder.resolve("figure.glb"));
        Path clips = Files.copy(model, folder.resolve("dance.glb"));
        rig.open(model).files.openAnimation(clips);
        rig.settle();
        for (Path file : List.of(model, clips, folder.resolve(".").resolve("figure.glb"))) {
            export(List.of(rig.view.world().root()), file);
            assertThat(workspace.failure()).contains(file.toString(), "Choose another name");
            assertThat(file).hasSameBinaryContentAs(TestFiles.data("figure.glb"));
        }
    }
}
