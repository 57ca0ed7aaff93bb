package dev.vitrine.studio.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.StandardView;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkspaceTest {
    private final WorkspaceRig rig = new WorkspaceRig();
    private final Workspace workspace = rig.workspace;

    @TempDir
    Path folder;

    @AfterEach
    @AfterProperty
    void close() {
        rig.close();
    }

    private Path cubes(String file, String... names) throws IOException {
        return TestModels.cubes(folder.resolve(file), names);
    }

    /** Describes all that edits change in the world and the view, as the library has it. */
    private List<String> shown() {
        RenderSettings settings = rig.view.settings();
        Stream<String> nodes = workspace.document().models().stream()
                .flatMap(model -> model.model().root().subtree().stream())
                .map(node -> {
                    PbrMaterial material = node.material();
                    return Objects.toString(node.isVisible())
                            + Arrays.stream(node.transform(new Matrix4d()).get(new double[16]))
                                    .mapToObj(cell -> Math.round(cell * 1e3 + 0.123))
                                    .toList()
                            + (material == null
                                    ? ""
                                    : List.of(
                                            material.baseColor(),
                                            material.metallic(),
                                            material.roughness(),
                                            material.alphaMode()));
                });
        return Stream.concat(
                        nodes,
                        Stream.of(settings.exposure() + " " + settings.sections()
                                + rig.view.tools().measurements()))
                .toList();
    }

    @Test
    void onlyEditsAreAskedAboutAndOnlyOnceTheNextFileHasBeenRead() throws IOException {
        Path first = cubes("a.obj", "first");
        Path second = cubes("b.obj", "second");
        rig.open(second);
        rig.view.camera().lookFrom(StandardView.TOP);
        workspace.set(RenderSetting.EDGES, EdgeStyle.CREASES);
        rig.open(first).paint("first", "#ff0000");
        rig.open(Files.writeString(folder.resolve("torn.vitrine"), "{"));
        assertThat(workspace.failure()).contains("torn.vitrine");
        rig.files.open(List.of(second));
        rig.files.jobs().cancel();
        rig.answers.addAll(List.of(false, true));
        assertThat(rig.open(second).colorOf("first")).isEqualTo(0xff0000);
        assertThat(rig.open(second).colorOf("second")).isEqualTo(0xffffff);
        assertThat(rig.answers).isEmpty();
        assertThat(rig.view.settings().edges()).isEqualTo(EdgeStyle.CREASES);
        assertThat(rig.recent).containsExactly(second, first, second);
        new FolderBrowser(workspace, rig.files).step(-1);
        rig.settle();
        assertThat(rig.files.title()).startsWith("a.obj");
    }

    @Test
    void aChangedFileIsReloadedAndItsPartsKeepTheirEditsWhereverTheyAre() throws IOException {
        Path file = folder.resolve("a.gltf");
        TestModels.gltf(
                file,
                "[0]",
                "{\"name\": \"arm\", \"children\": [1, 2, 3]}",
                "{\"name\": \"bolt\", \"mesh\": 0}",
                "{\"name\": \"bolt\", \"mesh\": 0}",
                "{\"name\": \"cap\", \"mesh\": 0}");
        rig.open(file).paint("cap", "#00ff00");
        workspace.select(List.of(rig.node("arm").children().get(1)));
        workspace.document().nodes().setColor(workspace.selected(), Scope.PART, Rgba.hex("#ff0000"));
        try (var unused = new FileWatch(workspace, rig.files, () -> true)) {
            Files.writeString(file, "{");
            rig.until(() -> workspace.failure() != null);
            assertThat(rig.colorOf("cap")).isEqualTo(0x00ff00);
            TestModels.gltf(
                    file,
                    "[4]",
                    "{\"name\": \"arm\", \"children\": [1, 2, 3]}",
                    "{\"name\": \"new\", \"mesh\": 0}",
                    "{\"name\": \"bolt\", \"mesh\": 0}",
                    "{\"name\": \"bolt\", \"mesh\": 0}",
                    "{\"name\": \"top\", \"children\": [0]}");
            rig.until(() -> workspace.failure() == null && !rig.files.jobs().isBusy());
        }
        List<SceneNode> parts = rig.node("arm").children();
        assertThat(parts.stream().map(part -> part.material().baseColor().toArgb()))
                .containsExactly(-1, -1, 0xffff0000);
        assertThat(workspace.selected()).containsExactly(parts.get(2));
        assertThat(workspace.messages()).anyMatch(message -> message.contains("no longer has them: arm/cap"));
        rig.files.save(folder.resolve("a.vitrine"));
        assertThat(folder.resolve("a.vitrine")).content().contains("#00ff00", "#ff0000");
    }

    @Test
    void movedModelsAreFoundAgainAndMissingOnesLoseNothing() throws IOException {
        Path scene = folder.resolve("job/a.vitrine");
        rig.open(cubes("job/near.obj", "near"), cubes("job/far.obj", "far"), cubes("job/along.obj", "along"));
        Stream.of("near", "far", "along").forEach(name -> rig.paint(name, "#ff0000"));
        assertThat(rig.files.save(scene)).isTrue();
        for (String[] move : new String[][] {{"near", "job/x/y"}, {"far", "away"}, {"along", "away"}}) {
            Files.move(
                    folder.resolve("job/" + move[0] + ".obj"),
                    Files.createDirectories(folder.resolve(move[1])).resolve(move[0] + ".obj"));
        }
        cubes("job/x/near.obj", "a namesake of another size");
        assertThat(rig.open(scene).colorOf("near")).isEqualTo(0xff0000);
        assertThat(workspace.document().missingModels())
                .extracting(model -> FileNames.nameOf(model.file()))
                .containsExactly("far.obj", "along.obj");

        rig.files.save(scene);
        assertThat(scene).content().contains("\"x/y/near.obj\"");
        rig.open(scene).files.locate(workspace.document().missingModels().get(0), folder.resolve("away/far.obj"));
        rig.settle();
        assertThat(Stream.of("far", "along").map(rig::colorOf)).containsOnly(0xff0000);
        assertThat(workspace.document().isModified()).isTrue();
    }

    @Test
    void aSceneOfTheSampleOutlivesTheStudioWithItsPoseAndItsMovedParts() throws IOException {
        Files.writeString(folder.resolve("sample.glb"), "the user's own");
        rig.files.start(List.of());
        rig.settle();
        workspace.document().models().get(0).model().playback().pause().seek(7);
        workspace.document().nodes().setTransform(rig.node("base"), new Matrix4d().translation(0, -1, 0));
        List<String> saved = shown();
        rig.files.save(folder.resolve("a.vitrine"));
        rig.files.save(folder.resolve("a.vitrine"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.vitrine", "sample.glb", "2-sample.glb");
        assertThat(folder.resolve("sample.glb")).hasContent("the user's own");
        rig.open(folder.resolve("a.vitrine"));
        assertThat(workspace.document().models().get(0).file()).hasFileName("2-sample.glb");
        assertThat(shown()).isEqualTo(saved);
    }

    @Test
    void aDroppedFileIsAModelAnAnimationOrAnEnvironment() throws IOException {
        Path sky = folder.resolve("sky.png");
        TextureData.ofArgb(2, 1, new int[] {-1, -1}).savePng(sky);
        rig.open(cubes("a.obj", "cube"));
        for (Path file : List.of(TestFiles.data("figure.glb"), TestFiles.data("figure-run.glb"), sky)) {
            rig.files.drop(List.of(file));
            rig.settle();
        }
        assertThat(workspace.document().models()).singleElement().satisfies(model -> assertThat(
                        model.model().playback().clip())
                .isSameAs(model.clips().get("figure-run.glb")));
        assertThat(rig.view.settings().environment().width()).isEqualTo(2);
        rig.files.add(List.of(folder.resolve("a.obj"), folder.resolve("none.obj")));
        rig.settle();
        assertThat(workspace.document().models()).hasSize(2);
        assertThat(workspace.failure()).contains("none.obj");
    }

    @Test
    void aCutGoesThroughTheMiddleSlidesInOneStepAndFlips() throws IOException {
        rig.open(cubes("a.obj", "left", "right"));
        var sections = new Sections(workspace);
        sections.setCut(0, true);
        sections.slide(0, 0.6);
        sections.slide(0, 0.75);
        sections.flip(0);
        assertThat(rig.view.settings().sections()).containsExactly(new SectionPlane(1.5, 0, 0, -1, 0, 0));
        workspace.document().history().undo();
        workspace.document().history().undo();
        assertThat(rig.view.settings().sections()).containsExactly(new SectionPlane(0, 0, 0, 1, 0, 0));
    }

    @Test
    void removingTheSelectedModelEmptiesTheSelectionAndTheBackdropOutlastsAScenesBackground() throws IOException {
        rig.open(cubes("a.obj", "left"), cubes("b.obj", "right"));
        workspace.select(List.of(workspace.document().models().get(1).model().root()));
        new SelectionEdits(workspace).removeSelectedModels();
        assertThat(workspace.selected()).isEmpty();
        assertThat(workspace.summary()).startsWith("12 triangles");

        workspace.set(RenderSetting.BACKGROUND, Rgba.BLACK);
        workspace.setBackdrop(Rgba.WHITE);
        assertThat(rig.view.settings().background()).isEqualTo(Rgba.BLACK);
        workspace.document().history().undo();
        assertThat(rig.view.settings().background()).isEqualTo(Rgba.WHITE);
    }

    @Test
    void aScenesSummaryIsThatOfItsFilesWhateverIsHiddenOrRecoloured() throws IOException {
        rig.open(cubes("a.obj", "left", "right")).paint("left", "#ff0000");
        workspace.document().nodes().setVisible(List.of(rig.node("right")), false);
        rig.files.save(folder.resolve("a.vitrine"));
        rig.open(folder.resolve("a.vitrine"));
        assertThat(workspace.summary()).isEqualTo("24 triangles, 2 meshes, 1 material");
    }

    @Property(tries = 200, seed = "8")
    void anglesComeBackAsTheSameRotationAndALoneOneAsItself(@ForAll long seed) {
        var random = new Random(seed);
        var typed = new Vector3d(random.nextInt(-11, 12), random.nextInt(-11, 12), random.nextInt(-11, 12)).mul(15);
        Quaterniond rotation = EulerAngles.toRotation(typed);
        assertThat(Math.abs(EulerAngles.toRotation(EulerAngles.of(rotation)).dot(rotation)))
                .isGreaterThan(1 - 1e-7);
        Vector3d lone = new Vector3d().setComponent(random.nextInt(3), typed.x);
        assertThat(EulerAngles.of(EulerAngles.toRotation(lone)).distance(lone)).isZero();
    }

    @Test
    void theOutlineListsWhatIsUnfoldedOrFoundAmongAHundredThousandNodes() {
        var root = new SceneNode("plant");
        var hall = new SceneNode("hall");
        root.add(hall).add(new SceneNode("yard"));
        IntStream.range(0, 100_000).forEach(i -> hall.add(new SceneNode("Bolt " + i)));
        var outline = new Outline();
        Function<String, List<String>> rows = search -> outline.rows(List.of(root), search).stream()
                .map(row -> row.depth() + row.node().name())
                .toList();
        assertThat(rows.apply("")).containsExactly("0plant", "1hall", "1yard");
        assertThat(rows.apply("bolt 99999")).containsExactly("0plant", "1hall", "2Bolt 99999");
        assertThat(rows.apply("A")).containsExactly("0plant", "1hall", "1yard");
        assertThat(rows.apply("nut")).isEmpty();
        outline.reveal(hall.children().get(5));
        assertThat(rows.apply("")).hasSize(100_003).endsWith("2Bolt 99999", "1yard");
    }
}
