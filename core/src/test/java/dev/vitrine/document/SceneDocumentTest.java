package dev.vitrine.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelFormat;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.asset.ModelReader;
import dev.vitrine.document.NodeEdits.Scope;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.SectionPlane;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.NodeContent;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.StandardView;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.SettingSamples;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.testing.TestGpus;
import dev.vitrine.testing.TestModels;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ViewCommand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A document, through its exported API. */
class SceneDocumentTest {
    private static final Rgba RED = Rgba.hex("#ff0000");

    private final SceneView view = new SceneView();
    private SceneDocument document = new SceneDocument();

    @TempDir
    Path folder;

    @AfterEach
    @AfterProperty
    void close() {
        view.close();
    }

    private Path cubes(String file, String... names) throws IOException {
        return TestModels.cubes(folder.resolve(file), names);
    }

    private void start(Path... models) throws IOException {
        for (Path model : models) {
            document.addModel(model);
        }
        document.history().clear();
        document.markUnmodified();
        document.showIn(view);
    }

    private void open(Path scene) throws IOException {
        document = SceneDocument.open(scene);
        document.showIn(view);
    }

    private SceneNode node(String name) {
        return view.world().root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the colour of the first material at or below a node, as 0xRRGGBB. */
    private int colorOf(String name) {
        return node(name).subtree().stream()
                        .map(SceneNode::material)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .baseColor()
                        .toArgb()
                & 0xffffff;
    }

    @Test
    void anAngleShowsInTheViewAndIsSavedAndUndone() throws IOException {
        start();
        List<ShapeMeasurement> angle =
                List.of(new ShapeMeasurement.Angle(new Vector3d(1, 0, 0), new Vector3d(), new Vector3d(0, 1, 0)));
        document.setShapeMeasurements(angle);
        Path scene = folder.resolve("angle.vitrine");
        document.save(scene);
        document.history().undo();
        assertThat(view.tools().shapeMeasurements()).isEmpty();
        open(scene);
        assertThat(view.tools().shapeMeasurements()).isEqualTo(angle);

        Files.writeString(scene, Files.readString(scene).replace("[1.0, 0.0, 0.0]", "[0, 0, 0]"));
        assertThatIOException().isThrownBy(() -> open(scene)).withMessageContaining("shapeMeasurements[0] must be");
    }

    private void paint(String name, Scope scope, String hex) {
        document.nodes().setColor(List.of(node(name)), scope, Rgba.hex(hex));
    }

    /** Describes all that edits change in the world and the view, as the library has it. */
    private List<String> shown() {
        RenderSettings settings = view.settings();
        Stream<String> nodes = document.models().stream()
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
                        Stream.of(settings.exposure() + " " + settings.background()
                                + document.savedViews().names() + settings.sections()
                                + view.tools().measurements()))
                .toList();
    }

    @Property(tries = 25, seed = "8")
    void undoAndRedoWalkThroughEveryStateThatWasShown(@ForAll long seed) throws IOException {
        if (document.models().isEmpty()) {
            start(TestFiles.data("sample.glb"), TestFiles.data("figure.glb"));
        }
        var random = new Random(seed);
        List<List<String>> states = new ArrayList<>(List.of(shown()));
        for (int i = 0; i < 15; i++) {
            String name = "Edit " + i;
            editAtRandom(name, random);
            if (document.history().undoName().equals(Optional.of(name))) {
                states.add(shown());
            }
        }
        for (int i = states.size() - 2; i >= 0; i--) {
            assertThat(document.history().undo()).isTrue();
            assertThat(shown()).isEqualTo(states.get(i));
        }
        for (int i = 1; i < states.size(); i++) {
            assertThat(document.history().redo()).isTrue();
            assertThat(shown()).isEqualTo(states.get(i));
        }
        states.forEach(any -> document.history().undo());
        assertThat(document.isModified()).isFalse();
        assertThat(states.stream().distinct()).hasSizeGreaterThan(3);
    }

    private void editAtRandom(String name, Random random) {
        List<SceneNode> all = document.models().stream()
                .flatMap(model -> model.model().root().subtree().stream())
                .toList();
        SceneNode node = all.get(random.nextInt(random.nextBoolean() ? 6 : all.size()));
        Scope scope = List.of(Scope.values()).get(random.nextInt(3));
        NodeEdits nodes = document.nodes();
        Rgba color = Rgba.ofArgb(random.nextInt() | 0xff000000);
        int kind = random.nextInt(13);
        // One kind is a run of adjustments.
        for (double value : random.doubles(kind == 2 ? 3 : 1).toArray()) {
            document.adjust(name, () -> {
                switch (kind) {
                    case 0, 1 -> nodes.setColor(List.of(node), scope, color);
                    case 2 -> nodes.setOpacity(List.of(node), scope, value);
                    case 3 -> nodes.resetMaterial(List.of(node), scope);
                    case 4 ->
                        nodes.setTransform(
                                node, new Matrix4d().translation(value, 0, 0).rotateY(value));
                    case 5 -> nodes.setVisible(List.of(node), false);
                    case 6 -> nodes.showAll();
                    case 7 -> document.settings().setSections(List.of(new SectionPlane(value, 0, 0, 1, 0, 0)));
                    case 8 -> document.settings().set(RenderSetting.EXPOSURE, value);
                    case 9 -> document.settings().set(RenderSetting.BACKGROUND, color);
                    case 10 -> document.setMeasurements(List.of(new Measurement(new Vector3d(), new Vector3d(value))));
                    case 11 -> document.savedViews().save(name, view);
                    default -> document.models().stream().skip(1).forEach(document::remove);
                }
            });
        }
    }

    @Test
    void aColourReachesAPartItsMaterialOrItsModelAndTheLastOneSetShows() throws IOException {
        start(cubes("a.obj", "left", "right"), cubes("b.obj", "other"));
        Supplier<List<Integer>> colors =
                () -> Stream.of("left", "right", "other").map(this::colorOf).toList();
        paint("left", Scope.PART, "#ff0000");
        assertThat(colors.get()).containsExactly(0xff0000, 0xffffff, 0xffffff);
        paint("right", Scope.MATERIAL, "#00ff00");
        assertThat(colors.get()).containsExactly(0x00ff00, 0x00ff00, 0xffffff);
        paint("left", Scope.PART, "#ff0000");
        paint("left", Scope.MODEL, "#0000ff");
        assertThat(colors.get()).containsExactly(0x0000ff, 0x0000ff, 0xffffff);
        document.nodes().resetMaterial(List.of(node("left")), Scope.MODEL);
        assertThat(colors.get()).containsOnly(0xffffff);
        assertThat(document.isModified()).isFalse();
    }

    @Test
    void anApplicationsEditsTakeTurnsWithTheDocumentsAndCountAsChanges() throws IOException {
        start(cubes("a.obj", "cube"));
        List<String> notes = new ArrayList<>(List.of("note"));
        document.adjust("Colour", () -> paint("cube", Scope.PART, "#ff0000"));
        document.save(folder.resolve("a.vitrine"));
        document.history().add("Note", notes::clear, () -> notes.add("note"));
        assertThat(document.isModified()).isTrue();
        document.adjust("Colour", () -> paint("cube", Scope.PART, "#00ff00"));

        document.history().undo();
        assertThat(List.of(colorOf("cube"), notes.size())).containsExactly(0xff0000, 1);
        document.history().undo();
        assertThat(List.of(colorOf("cube"), notes.size())).containsExactly(0xff0000, 0);
        assertThat(document.isModified()).isFalse();
        document.history().redo();
        document.history().clear();
        assertThat(document.isModified()).isTrue();
    }

    @Test
    void aRunOfAdjustmentsIsOneStepAndNoneIfItEndsWhereItBegan() {
        List<Double> seen = new ArrayList<>();
        document.addListener(() -> seen.add(document.settings().get(RenderSetting.EXPOSURE)));
        DoubleConsumer slide =
                value -> document.adjust("Slide", () -> document.settings().set(RenderSetting.EXPOSURE, value));
        DoubleStream.of(2, 3, 1).forEach(slide);
        assertThat(document.history().undoName()).isEmpty();
        DoubleStream.of(2, 3).forEach(slide);
        document.endAdjustment();
        DoubleStream.of(4, 5).forEach(slide);
        document.history().undo();
        document.history().undo();
        assertThat(seen).containsExactly(2.0, 3.0, 1.0, 2.0, 3.0, 4.0, 5.0, 3.0, 1.0);
    }

    @Test
    void aBadCallOrAGroupThatFailsChangesNothing() throws IOException {
        start(cubes("a.obj", "cube"));
        List<SceneNode> cube = List.of(node("cube"));
        DocumentModel foreign = new SceneDocument().addModel(cubes("b.obj", "other"));
        NodeEdits nodes = document.nodes();
        List<String> before = shown();
        for (Runnable bad : List.<Runnable>of(
                () -> nodes.setOpacity(cube, Scope.PART, Double.NaN),
                () -> nodes.setVisible(List.of(cube.get(0), foreign.model().root()), false),
                () -> nodes.setTransform(cube.get(0), new Matrix4d().perspective(1, 1, 1, 2)),
                () -> nodes.setLight(cube.get(0), RED, 1),
                () -> nodes.selectScene(
                        document.models().get(0), foreign.model().scene()),
                () -> document.add(foreign),
                () -> document.remove(foreign),
                () -> document.settings().set(RenderSetting.EXPOSURE, -1.0),
                () -> document.settings().setSections(Collections.nCopies(7, new SectionPlane(0, 0, 0, 1, 0, 0))),
                () -> document.settings().setSun(new Sun(RED, 1, 0, 91)),
                () -> document.savedViews().restore("none", view),
                () -> document.edit("Both", () -> {
                    nodes.setColor(cube, Scope.PART, RED);
                    nodes.setMetallic(cube, Scope.PART, 2);
                }))) {
            assertThatIllegalArgumentException().isThrownBy(bad::run);
            assertThat(shown()).isEqualTo(before);
            assertThat(document.history().undoName()).isEmpty();
        }
    }

    @Test
    void aSceneThatCouldNotBeOpenedAgainIsNotWrittenOverAGoodOne() throws IOException {
        Path file = folder.resolve("a.vitrine");
        document.save(file);
        String good = Files.readString(file);
        document.setMeasurements(List.of(new Measurement(new Vector3d(), new Vector3d(1e40))));
        assertThatIOException().isThrownBy(() -> document.save(file)).withMessageContaining("measurements[0].to[0]");
        assertThat(file).hasContent(good);
        assertThat(document.isModified()).isTrue();
    }

    @Test
    void eachSettingReachesTheViewAndComesBackFromAFile() throws IOException {
        for (RenderSetting<?> setting : RenderSetting.all()) {
            checkSaved(setting);
        }
    }

    private <T> void checkSaved(RenderSetting<T> setting) throws IOException {
        Path file = folder.resolve("a.vitrine");
        for (T value : SettingSamples.of(setting)) {
            var written = new SceneDocument();
            written.settings().set(setting, value);
            written.save(file);
            open(file);
            assertThat(document.warnings()).isEmpty();
            assertThat(document.settings().has(setting)).as(setting.name()).isTrue();
            for (RenderSetting<?> each : RenderSetting.all()) {
                assertThat((Object) view.settings().get(each))
                        .as(each + " with " + setting + " at " + value)
                        .isEqualTo(each.equals(setting) ? value : each.defaultValue());
            }
        }
    }

    @Test
    void aViewKeepsItsOwnSettingsWhereADocumentHasNoneAndFollowsOneDocumentAlone() throws IOException {
        view.changeSettings(
                settings -> settings.withBackground(Rgba.WHITE).withAxes(true).withExposure(3));
        start(cubes("a.obj", "cube"));
        SceneDocument first = document;
        first.settings().set(RenderSetting.BACKGROUND, RED);
        assertThat(view.settings().background()).isEqualTo(RED);
        Vector3d eye = view.camera().position(new Vector3d());

        var second = new SceneDocument();
        second.showIn(view);
        view.camera().lookFrom(StandardView.TOP);
        first.settings().set(RenderSetting.AXES, false);
        assertThat(view.world()).isSameAs(second.world());
        assertThat(view.settings().background()).isEqualTo(Rgba.WHITE);
        assertThat(view.settings().showsAxes()).isTrue();
        assertThat(first.camera().orElseThrow().position(new Vector3d())).isEqualTo(eye);

        second.removeFrom(view);
        assertThat(view.settings().exposure()).isEqualTo(3);
        assertThat(view.world()).isNotSameAs(second.world());
    }

    @Test
    void whatAViewMeasuresIsAnEditAndItsKeysForHidingAreOffMeanwhile() throws InterruptedException {
        var tasks = new LinkedBlockingQueue<Runnable>();
        document.editIn(view, tasks::add);
        assertThat(view.controls().keys()).doesNotContainValue(ViewCommand.HIDE_SELECTION);
        var way = new Measurement(new Vector3d(), new Vector3d(1));
        view.tools().setMeasurements(List.of(way));
        while (document.measurements().isEmpty()) {
            tasks.poll(1, TimeUnit.MINUTES).run();
        }
        assertThat(document.measurements()).containsExactly(way);
        document.history().undo();
        assertThat(view.tools().measurements()).isEmpty();
        document.removeFrom(view);
        assertThat(view.controls().keys()).containsValue(ViewCommand.HIDE_SELECTION);
    }

    @Test
    void savedViewsComeBackFromAFileWithTheirUpAxis() throws IOException {
        start(cubes("a.obj", "cube"));
        view.camera().lookAt(new Vector3d(1, 2, 3), new Vector3d(0, 1, 0)).setOrthographic(true);
        document.savedViews().save("Inlet", view);
        document.setUpAxis(UpAxis.Z);
        document.savedViews().save("Gone", view);
        document.savedViews().save("Plan", view);
        document.savedViews().remove("Gone");
        document.save(folder.resolve("a.vitrine"));

        open(folder.resolve("a.vitrine"));
        assertThat(document.savedViews().names()).containsExactly("Inlet", "Plan");
        assertThat(document.upAxis()).isEqualTo(UpAxis.Z);
        document.savedViews().restore("Inlet", view);
        assertThat(view.camera().position(new Vector3d())).isEqualTo(new Vector3d(1, 2, 3));
        assertThat(view.camera().isOrthographic()).isTrue();
        assertThat(document.upAxis()).isEqualTo(UpAxis.Y);
    }

    @Test
    @NeedsDevice
    void aNewViewFramesTheModelsForItsOwnShapeUnlessItIsGivenACameraFirst() throws IOException {
        start(cubes("a.obj", "left", "right"));
        view.setGpu(TestGpus.lavapipe());
        TextureData wide = view.snapshot(120, 60).join();
        assertThat(IntStream.range(0, 120)
                        .filter(x -> wide.argb(x, 30) != wide.argb(0, 0))
                        .count())
                .isGreaterThan(60);

        var eye = new Vector3d(0, 0, 40);
        view.camera().lookAt(eye, new Vector3d());
        document.save(folder.resolve("a.vitrine"));
        try (var fresh = new SceneView()) {
            fresh.setGpu(TestGpus.lavapipe());
            var unsaved = new SceneDocument();
            unsaved.addModel(folder.resolve("a.obj"));
            unsaved.showIn(fresh);
            SceneDocument.open(folder.resolve("a.vitrine")).showIn(fresh);
            fresh.snapshot(120, 60).join();
            assertThat(fresh.camera().position(new Vector3d())).isEqualTo(eye);
        }
    }

    @Test
    void itsLoaderReadsItsModelsAndAnInterruptCancelsOpening() throws IOException {
        List<Double> progress = new ArrayList<>();
        document = new SceneDocument(new ModelLoader().withProgress(progress::add));
        start(cubes("a.obj", "a"), cubes("b.obj", "b"));
        assertThat(progress).endsWith(1.0);
        Path file = folder.resolve("a.vitrine");
        document.save(file);

        progress.clear();
        SceneDocument.open(file, new ModelLoader(), progress::add);
        assertThat(progress).isSorted().contains(0.5).endsWith(1.0);
        assertThatIOException()
                .isThrownBy(() -> SceneDocument.open(
                        file, new ModelLoader(), any -> Thread.currentThread().interrupt()));
        assertThat(Thread.interrupted()).isTrue();
    }

    /** A box around the origin that no ray hits. */
    private record Fog() implements NodeContent {
        @Override
        public Bounds3 bounds() {
            return new Bounds3(-1, -1, -1, 1, 1, 1);
        }

        @Override
        public NodeContent.Hit intersect(NodeContent.Ray ray) {
            return null;
        }
    }

    @Test
    void otherContentFromAReaderOfTheApplicationsIsEditedAndSavedLikeAnyPart() throws IOException {
        ModelLoader loader = new ModelLoader().withReader(new ModelReader() {
            @Override
            public List<ModelFormat> formats() {
                return List.of(new ModelFormat("Fog", List.of("fog")));
            }

            @Override
            public void read(ModelInput input, ModelBuilder model) {
                model.root().add(new SceneNode("near", new Fog())).add(new SceneNode("far", new Fog()));
            }
        });
        document = new SceneDocument(loader);
        start(Files.writeString(folder.resolve("a.fog"), "two banks"));
        document.nodes().setVisible(List.of(node("near")), false);
        document.nodes().setTransform(node("far"), new Matrix4d().translation(5, 0, 0));
        paint("far", Scope.MODEL, "#ff0000");
        Path scene = folder.resolve("a.vitrine");
        document.save(scene);

        assertThat(SceneDocument.open(scene, loader).world().root().bounds())
                .isEqualTo(new Bounds3(4, -1, -1, 6, 1, 1));
        assertThat(SceneDocument.open(scene).missingModels()).hasSize(1);
    }

    @Test
    void aMissingModelKeepsItsEditsUntilItIsReplaced() throws IOException {
        start(cubes("job/a.obj", "cube"));
        paint("cube", Scope.PART, "#ff0000");
        Path scene = folder.resolve("job/a.vitrine");
        document.save(scene);
        Path moved = Files.move(folder.resolve("job/a.obj"), folder.resolve("a.obj"));
        open(scene);
        assertThat(document.errors()).singleElement().asString().contains("a.obj");
        document.save(scene);

        open(scene);
        DocumentModel lost = document.missingModels().get(0);
        assertThat(lost.findIn(folder)).contains(moved);
        document.replace(lost, DocumentModel.read(moved, new ModelLoader()));
        assertThat(colorOf("cube")).isEqualTo(0xff0000);
        document.history().undo();
        assertThat(document.missingModels()).containsExactly(lost);
    }

    @Test
    void scenesVariantsAndLightsAreEditsThatAreSaved() throws IOException {
        Path file = folder.resolve("a.gltf");
        TestModels.gltf(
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
        start(file);
        DocumentModel model = document.models().get(0);
        document.nodes().selectScene(model, model.model().scenes().get(1));
        document.nodes().setRoughness(List.of(node("lamp")), Scope.PART, 0.25);
        document.nodes().setLight(node("lamp"), RED, 7);
        document.nodes().selectVariant(model, model.model().variants().get(0));
        document.save(folder.resolve("a.vitrine"));
        document.history().undo();
        assertThat(colorOf("lamp")).isEqualTo(0xffffff);
        document.history().undo();
        assertThat(node("lamp").light().color()).isEqualTo(Rgba.WHITE);

        open(folder.resolve("a.vitrine"));
        SceneNode lamp = node("lamp");
        assertThat(colorOf("lamp")).isEqualTo(0x0000ff);
        assertThat(List.of(
                        lamp.material().roughness(),
                        lamp.light().intensity(),
                        lamp.light().range()))
                .containsExactly(0.25f, 7f, 9f);
    }

    @Test
    void theSunShinesFromWhereItIsPutWithEitherAxisUp() {
        document.showIn(view);
        document.settings().setSun(new Sun(Rgba.WHITE, 1, 90, 30));
        Supplier<Vector3d> towardsSun =
                () -> node("sun").worldTransform(new Matrix4d()).transformDirection(new Vector3d(0, 0, 1));
        assertThat(towardsSun.get().distance(Math.sqrt(0.75), 0.5, 0)).isLessThan(1e-6);
        document.setUpAxis(UpAxis.Z);
        assertThat(towardsSun.get().distance(Math.sqrt(0.75), 0, 0.5)).isLessThan(1e-6);
    }
}
