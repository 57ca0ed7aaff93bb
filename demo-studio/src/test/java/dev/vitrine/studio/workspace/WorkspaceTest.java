package dev.vitrine.studio.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.render.EdgeStyle;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.TestModels;
import dev.vitrine.studio.document.Finish;
import dev.vitrine.studio.document.Lamp;
import dev.vitrine.studio.document.ModelEntry;
import dev.vitrine.studio.document.Name;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.document.Sun;
import dev.vitrine.studio.workspace.Edits.Scope;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Measurement;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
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
    private final Desk desk = new Desk();
    private final Workspace workspace = desk.workspace;

    @TempDir
    Path folder;

    @AfterEach
    @AfterProperty
    void close() {
        desk.close();
    }

    private Path cubes(String file, String... names) throws IOException {
        return TestModels.cubes(folder.resolve(file), names);
    }

    /** Describes all that edits change in the world and the view, as the library has it. */
    private List<String> looks() {
        RenderSettings settings = desk.view.settings();
        Stream<String> nodes = workspace.scene().models().stream()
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
                                + desk.view.tools().measurements()))
                .toList();
    }

    @Property(tries = 25, seed = "8")
    void undoAndRedoWalkThroughEveryStateThatWasShown(@ForAll long seed) {
        if (workspace.scene().models().isEmpty()) {
            desk.open(TestFiles.data("sample.glb"), TestFiles.data("figure.glb"));
            workspace.scene().models().forEach(model -> model.player().play(null));
        }
        var random = new Random(seed);
        List<List<String>> states = new ArrayList<>(List.of(looks()));
        for (int i = 0; i < 15; i++) {
            SceneDocument before = workspace.document();
            editAtRandom(random);
            workspace.history().seal();
            if (!workspace.document().equals(before)) {
                states.add(looks());
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            workspace.undo();
            assertThat(looks()).isEqualTo(states.get(i));
        }
        for (int i = 1; i < states.size(); i++) {
            workspace.redo();
            assertThat(looks()).isEqualTo(states.get(i));
        }
        states.forEach(any -> workspace.undo());
        assertThat(workspace.history().hasUnsavedEdits()).isFalse();
        assertThat(states.stream().distinct()).hasSizeGreaterThan(3);
    }

    private void editAtRandom(Random random) {
        List<SceneNode> nodes = workspace.scene().models().stream()
                .flatMap(model -> model.model().root().subtree().stream())
                .toList();
        SceneNode node = nodes.get(random.nextInt(random.nextBoolean() ? 6 : nodes.size()));
        Scope scope = List.of(Scope.values()).get(random.nextInt(3));
        workspace.select(List.of(node));
        switch (random.nextInt(11)) {
            case 0, 1 -> desk.edits.paint("Colour", scope, Finish.ofColor(Rgba.ofArgb(random.nextInt() | 0xff000000)));
            case 2 -> random.doubles(3).forEach(value -> desk.edits.paint("Opacity", scope, Finish.ofOpacity(value)));
            case 3 -> desk.edits.unpaint(scope);
            case 4 ->
                desk.edits.setTransform(
                        node,
                        new Matrix4d().translation(random.nextDouble(), 0, 0).rotateY(random.nextDouble()));
            case 5 -> desk.edits.hideSelection();
            case 6 -> desk.edits.showAll();
            case 7 -> new Sections(workspace).setCut(random.nextInt(3), random.nextBoolean());
            case 8 -> workspace.edit("Exposure", old -> old.withLook(look -> look.withExposure(random.nextDouble())));
            case 9 ->
                workspace.edit(
                        "Measure",
                        old -> old.withMeasurements(
                                List.of(new Measurement(new Vector3d(), new Vector3d(random.nextDouble())))));
            default -> workspace.edit("Remove Model", old -> old.withoutModel(1));
        }
    }

    @Test
    void aColourReachesAPartItsMaterialOrItsModelAndTheLastOneSetShows() throws IOException {
        desk.open(cubes("a.obj", "left", "right"), cubes("b.obj", "other"));
        Supplier<List<Integer>> colors =
                () -> Stream.of("left", "right", "other").map(desk::colorOf).toList();
        desk.paint("left", Scope.PART, "#ff0000");
        assertThat(colors.get()).containsExactly(0xff0000, 0xffffff, 0xffffff);
        desk.paint("right", Scope.MATERIAL, "#00ff00");
        assertThat(colors.get()).containsExactly(0x00ff00, 0x00ff00, 0xffffff);
        desk.paint("left", Scope.PART, "#ff0000");
        desk.paint("left", Scope.MODEL, "#0000ff");
        assertThat(colors.get()).containsExactly(0x0000ff, 0x0000ff, 0xffffff);
        desk.edits.unpaint(Scope.MODEL);
        assertThat(colors.get()).containsOnly(0xffffff);
        assertThat(workspace.history().hasUnsavedEdits()).isFalse();
    }

    @Test
    void onlyEditsAreAskedAboutAndOnlyOnceTheNextFileHasBeenRead() throws IOException {
        Path first = cubes("a.obj", "first");
        Path second = cubes("b.obj", "second");
        desk.open(second);
        desk.view.camera().lookFrom(StandardView.TOP);
        workspace.changeDisplay(old -> old.withEdges(EdgeStyle.CREASES));
        desk.open(first).paint("first", Scope.PART, "#ff0000");
        desk.open(Files.writeString(folder.resolve("torn.vitrine"), "{"));
        assertThat(workspace.failure()).contains("torn.vitrine");
        desk.files.open(List.of(second));
        desk.files.jobs().cancel();
        desk.answers.addAll(List.of(false, true));
        assertThat(desk.open(second).colorOf("first")).isEqualTo(0xff0000);
        assertThat(desk.open(second).colorOf("second")).isEqualTo(0xffffff);
        assertThat(desk.answers).isEmpty();
        assertThat(desk.recent).containsExactly(second, first, second);
        new FolderBrowser(workspace, desk.files).step(-1);
        desk.settle();
        assertThat(desk.files.title()).startsWith("a.obj");
    }

    @Test
    void aChangedFileIsReloadedAndItsPartsKeepTheirEditsWhereverTheyAre() throws IOException {
        Path file = folder.resolve("a.gltf");
        gltf(
                file,
                "[0]",
                "{\"name\": \"arm\", \"children\": [1, 2, 3]}",
                "{\"name\": \"bolt\", \"mesh\": 0}",
                "{\"name\": \"bolt\", \"mesh\": 0}",
                "{\"name\": \"cap\", \"mesh\": 0}");
        desk.open(file).paint("cap", Scope.PART, "#00ff00");
        workspace.select(List.of(desk.node("arm").children().get(1)));
        desk.edits.paint("Colour", Scope.PART, Finish.ofColor(Rgba.hex("#ff0000")));
        try (var unused = new FileWatch(workspace, desk.files, () -> true)) {
            Files.writeString(file, "{");
            desk.until(() -> workspace.failure() != null);
            assertThat(desk.colorOf("cap")).isEqualTo(0x00ff00);
            gltf(
                    file,
                    "[4]",
                    "{\"name\": \"arm\", \"children\": [1, 2, 3]}",
                    "{\"name\": \"new\", \"mesh\": 0}",
                    "{\"name\": \"bolt\", \"mesh\": 0}",
                    "{\"name\": \"bolt\", \"mesh\": 0}",
                    "{\"name\": \"top\", \"children\": [0]}");
            desk.until(() -> workspace.failure() == null && !desk.files.jobs().isBusy());
        }
        List<SceneNode> parts = desk.node("arm").children();
        assertThat(parts.stream().map(part -> part.material().baseColor().toArgb()))
                .containsExactly(-1, -1, 0xffff0000);
        assertThat(workspace.selected()).containsExactly(parts.get(2));
        assertThat(workspace.messages()).anyMatch(message -> message.contains("no longer has them: arm/cap"));
        assertThat(workspace.document().models().get(0).parts()).hasSize(2);
    }

    /** Writes nodes around one white triangle. */
    private static void gltf(Path file, String tops, String... nodes) throws IOException {
        var corners = ByteBuffer.allocate(36)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putFloat(12, 1)
                .putFloat(28, 1);
        Files.writeString(file, """
                {"asset": {"version": "2.0"}, "scenes": [{"nodes": %s}], "nodes": [%s], "materials": [{}],
                 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                 "bufferViews": [{"buffer": 0, "byteLength": 36}],
                 "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,%s"}]}
                """.formatted(
                        tops, String.join(",", nodes), Base64.getEncoder().encodeToString(corners.array())));
    }

    @Test
    void movedModelsAreFoundAgainAndMissingOnesLoseNothing() throws IOException {
        Path scene = folder.resolve("job/a.vitrine");
        desk.open(cubes("job/near.obj", "near"), cubes("job/far.obj", "far"), cubes("job/along.obj", "along"));
        Stream.of("near", "far", "along").forEach(name -> desk.paint(name, Scope.PART, "#ff0000"));
        assertThat(desk.files.save(scene)).isTrue();
        for (String[] move : new String[][] {{"near", "job/x/y"}, {"far", "away"}, {"along", "away"}}) {
            Files.move(
                    folder.resolve("job/" + move[0] + ".obj"),
                    Files.createDirectories(folder.resolve(move[1])).resolve(move[0] + ".obj"));
        }
        cubes("job/x/near.obj", "a namesake of another size");
        assertThat(desk.open(scene).colorOf("near")).isEqualTo(0xff0000);
        assertThat(workspace.scene().missing()).extracting(ModelEntry::name).containsExactly("far.obj", "along.obj");

        desk.files.save(scene);
        assertThat(scene).content().contains("\"x/y/near.obj\"");
        desk.open(scene).files.locate(workspace.scene().missing().get(0), folder.resolve("away/far.obj"));
        desk.settle();
        assertThat(Stream.of("far", "along").map(desk::colorOf)).containsOnly(0xff0000);
        assertThat(workspace.history().hasUnsavedEdits()).isTrue();
    }

    @Test
    void aSceneOfTheSampleOutlivesTheStudioWithItsPoseAndItsMovedParts() throws IOException {
        Files.writeString(folder.resolve("sample.glb"), "the user's own");
        desk.files.start(List.of());
        desk.settle();
        workspace.scene().models().get(0).player().playback().pause().seek(7);
        desk.edits.setTransform(desk.node("base"), new Matrix4d().translation(0, -1, 0));
        List<String> saved = looks();
        desk.files.save(folder.resolve("a.vitrine"));
        desk.files.save(folder.resolve("a.vitrine"));
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.vitrine", "sample.glb", "2-sample.glb");
        assertThat(folder.resolve("sample.glb")).hasContent("the user's own");
        desk.open(folder.resolve("a.vitrine"));
        assertThat(workspace.document().models().get(0).name()).isEqualTo("2-sample.glb");
        assertThat(looks()).isEqualTo(saved);
    }

    @Test
    void aDroppedFileIsAModelAnAnimationOrAnEnvironment() throws IOException {
        Path sky = folder.resolve("sky.png");
        TextureData.ofArgb(2, 1, new int[] {-1, -1}).savePng(sky);
        desk.open(cubes("a.obj", "cube"));
        for (Path file : List.of(TestFiles.data("figure.glb"), TestFiles.data("figure-run.glb"), sky)) {
            desk.files.drop(List.of(file));
            desk.settle();
        }
        assertThat(workspace.scene().models())
                .singleElement()
                .satisfies(model -> assertThat(model.player().chosen().label()).isEqualTo("figure-run.glb"));
        assertThat(desk.view.settings().environment().width()).isEqualTo(2);
        desk.files.add(List.of(folder.resolve("a.obj"), folder.resolve("none.obj")));
        desk.settle();
        assertThat(workspace.scene().models()).hasSize(2);
        assertThat(workspace.failure()).contains("none.obj");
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
    void scenesVariantsAndLightsAreEditsThatAreSaved() throws IOException {
        Path file = folder.resolve("a.gltf");
        gltf(
                file,
                "[0]}, {\"name\": \"night\", \"nodes\": [1], \"extras\": []",
                "{\"name\": \"day\", \"mesh\": 0}",
                "{\"name\": \"lamp\", \"mesh\": 0, \"extensions\": {\"KHR_lights_punctual\": {\"light\": 0}}}");
        Files.writeString(
                file, Files.readString(file).replace("\"materials\": [{}]", """
                        "materials": [{}, {"pbrMetallicRoughness": {"baseColorFactor": [0, 0, 1, 1]}}], "extensions": {
                          "KHR_materials_variants": {"variants": [{"name": "blue"}]},
                          "KHR_lights_punctual": {"lights": [{"type": "point", "range": 9}]}}""").replace("\"material\": 0", """
                        "material": 0, "extensions": {"KHR_materials_variants": {"mappings": [{"material": 1, "variants": [0]}]}}"""));
        desk.open(file);
        workspace.edit("Scene", old -> old.withModel(0, entry -> entry.withChoices(new Name("night", 0), null)));
        workspace.select(List.of(desk.node("lamp")));
        desk.edits.paint("Roughness", Scope.PART, Finish.ofRoughness(0.25));
        desk.edits.setLight("Light", desk.node("lamp"), new Lamp(Rgba.hex("#ff0000"), 7));
        workspace.edit(
                "Variant", old -> old.withModel(0, entry -> entry.withChoices(entry.scene(), new Name("blue", 0))));
        desk.files.save(folder.resolve("a.vitrine"));
        workspace.undo();
        assertThat(desk.colorOf("lamp")).isEqualTo(0xffffff);
        workspace.undo();
        assertThat(desk.node("lamp").light().color()).isEqualTo(Rgba.WHITE);

        desk.answers.add(true);
        SceneNode lamp = desk.open(folder.resolve("a.vitrine")).node("lamp");
        assertThat(desk.colorOf("lamp")).isEqualTo(0x0000ff);
        assertThat(List.of(
                        lamp.material().roughness(),
                        lamp.light().intensity(),
                        lamp.light().range()))
                .containsExactly(0.25f, 7f, 9f);
    }

    @Test
    void theSunShinesFromWhereItIsPutWithEitherAxisUp() {
        workspace.edit("Sun", old -> old.withLook(look -> look.withSun(new Sun(new Lamp(Rgba.WHITE, 1), 90, 30))));
        Supplier<Vector3d> towardsSun =
                () -> desk.node("sun").worldTransform(new Matrix4d()).transformDirection(new Vector3d(0, 0, 1));
        assertThat(towardsSun.get().distance(Math.sqrt(0.75), 0.5, 0)).isLessThan(1e-6);
        workspace.setUp(UpAxis.Z);
        assertThat(towardsSun.get().distance(Math.sqrt(0.75), 0, 0.5)).isLessThan(1e-6);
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
