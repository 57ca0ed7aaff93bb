package dev.vitrine.cad.internal.step;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.cad.internal.step.StepText.Product;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Trees, placements, units, colours, properties and files. */
class StepAssemblyTest {
    private final StepText step = new StepText();

    @TempDir
    Path folder;

    /** Returns the placement at 100, 20, 3 whose X is along Y. */
    private String turned() {
        return step.frame(step.point(100, 20, 3), step.direction(0, 0, 1), step.direction(0, 1, 0));
    }

    @ParameterizedTest
    @ValueSource(strings = {"placements", "reversed", "operator", "mapped item"})
    void aComponentInInchesLiesWhereItsAssemblyInMillimetresPutsIt(String style) throws IOException {
        step.useUnits(step.converted("INCH", "LENGTH", 25.4, StepText.MILLIMETRE), step.add(StepText.RADIAN));
        Product block = step.product("Block", step.cube(1));
        String origin = step.at(0, 0, 1);
        step.useUnits(step.add(StepText.MILLIMETRE), step.add(StepText.RADIAN));
        String map = step.add("REPRESENTATION_MAP(" + origin + "," + block.shape() + ")");
        Product frame = step.product(
                "Frame", style.equals("mapped item") ? step.item("MAPPED_ITEM", map, turned()) : step.at(0, 0, 0));
        String usage = step.usage(frame, block);
        switch (style) {
            case "placements" ->
                step.relate(usage, block, frame, step.item("ITEM_DEFINED_TRANSFORMATION", "''", origin, turned()));
            case "reversed" ->
                step.relate(usage, frame, block, step.item("ITEM_DEFINED_TRANSFORMATION", "''", turned(), origin));
            case "operator" ->
                step.relate(
                        usage,
                        block,
                        frame,
                        step.item(
                                "CARTESIAN_TRANSFORMATION_OPERATOR_3D",
                                "''",
                                "''",
                                step.direction(0, 1, 0),
                                step.direction(-1, 0, 0),
                                step.point(100, 20, 3 - 25.4),
                                "$",
                                "$"));
            default -> {}
        }
        Model model = step.load();
        assertThat(model.warnings()).isEmpty();
        assertThat(model.root().subtree()).extracting(SceneNode::name).containsExactly("part.step", "Frame", "Block");
        assertThat(Measured.corner(model.root()).distance(100 - 25.4, 20, 3 - 25.4))
                .isLessThan(1e-5);
        assertThat(Measured.size(model.root()).distance(25.4, 25.4, 25.4)).isLessThan(1e-5);
    }

    @Test
    void repeatedPartsShareOneGeometryAndAreCountedEachTime() throws IOException {
        Product pin = step.product("Stift \\X2\\00D8\\X0\\4 ''lang''", step.solid(step.cylinderFaces(2, 9)));
        Product pair = step.product("Pair");
        Product machine = step.product("Machine");
        for (int i = 0; i < 2; i++) {
            step.place(pair, pin, step.at(10 * i, 0, 0));
            step.place(machine, pair, step.at(0, 0, 50 * i));
        }
        Model model = step.load();
        List<SceneNode> pins = model.findByName("Stift Ø4 'lang'");
        assertThat(pins).hasSize(4).allMatch(node -> node.children().isEmpty());
        assertThat(pins.stream().map(SceneNode::geometry).distinct())
                .singleElement()
                .isNotNull();
        assertThat(Measured.size(model.root()).distance(14, 4, 59)).isLessThan(0.05);
        assertThat(model.details()).isEqualTo(Map.of("schema", "AUTOMOTIVE_DESIGN", "solids", 4L, "faces", 12L));
    }

    @Test
    void aPartFarFromTheOriginKeepsItsDigits() throws IOException {
        Model model =
                step.loadWith(step.item("FACETED_BREP", step.item("CLOSED_SHELL", step.cubeFaces(1e9 + 0.25, 0.5))));
        assertThat(Measured.corner(model.root()).distance(new Vector3d(1e9 + 0.25)))
                .isLessThan(1e-5);
        assertThat(Measured.size(model.root()).distance(0.5, 0.5, 0.5)).isLessThan(1e-5);
    }

    private static List<String> looks(SceneNode part) {
        return part.subtree().stream()
                .filter(node -> node.geometry() != null)
                .map(node -> String.format(
                        "%08x %s %d",
                        requireNonNull(node.material()).baseColor().toArgb(),
                        requireNonNull(node.material()).alphaMode(),
                        requireNonNull(node.geometry()).faces().size()))
                .toList();
    }

    @Test
    void aFacesColourBeatsItsSolidsAndAnInstancesBeatsBoth() throws IOException {
        String[] faces = step.cylinderFaces(2, 9);
        String solid = step.solid(faces);
        Product pin = step.product("Pin", solid, step.cube(1));
        String glass = step.add("SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,$,("
                + step.add("SURFACE_STYLE_TRANSPARENT(0.8)") + "))");
        step.item("STYLED_ITEM", List.of(step.paint(step.add("DRAUGHTING_PRE_DEFINED_COLOUR('green')"))), pin.shape());
        String ofSolid =
                step.item("STYLED_ITEM", List.of(step.paint(step.add("COLOUR_RGB('Brass',0.8,0.6,0.2)"))), solid);
        step.item(
                "OVER_RIDING_STYLED_ITEM",
                List.of(step.paint(step.item("COLOUR_RGB", 0, 0, 1), glass)),
                faces[2],
                ofSolid);
        Product pair = step.product("Pair");
        step.place(pair, pin, step.at(0, 0, 0));
        String second = step.place(pair, pin, step.at(10, 0, 0));
        step.item(
                "CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM",
                List.of(step.paint(step.item("COLOUR_RGB", 1, 0, 0))),
                solid,
                ofSolid,
                List.of(second));
        Model model = step.load();
        assertThat(looks(model.findByName("Pin").get(0)))
                .containsExactly("ffcc9933 OPAQUE 2", "330000ff BLEND 1", "ff00ff00 OPAQUE 6");
        assertThat(looks(model.findByName("Pin").get(1))).containsExactly("ffff0000 OPAQUE 3", "ff00ff00 OPAQUE 6");
        assertThat(model.materials())
                .extracting(PbrMaterial::name)
                .containsExactlyInAnyOrder("Brass", "#0000ff", "#00ff00", "#ff0000");
    }

    @Test
    void theHeaderAndTheProductsDataAreProperties() throws IOException {
        Product part = step.product("Block", step.cube(1));
        String kilogram = step.add("(MASS_UNIT()NAMED_UNIT(*)SI_UNIT(.KILO.,.GRAM.))");
        String values = step.representation(
                step.add("DESCRIPTIVE_REPRESENTATION_ITEM('Finish','anodised')"),
                step.add("MEASURE_REPRESENTATION_ITEM('Mass',MASS_MEASURE(1.5)," + kilogram + ")"));
        step.add("PROPERTY_DEFINITION_REPRESENTATION(" + step.item("PROPERTY_DEFINITION", "''", part.definition()) + ","
                + values + ")");
        Model model = step.load();
        assertThat(model.root().properties())
                .contains(
                        new NodeProperty("File", "Author", "One, Two"),
                        new NodeProperty("File", "Originating system", "Vitrine tests"));
        assertThat(model.findByName("Block").get(0).properties())
                .contains(
                        new NodeProperty("Product", "Revision", "B"),
                        new NodeProperty("Attributes", "Finish", "anodised"),
                        new NodeProperty("Attributes", "Mass", 1.5, "kg"));
    }

    @Test
    void partsInOtherFilesAreFollowedAndOneThatIsMissingOrCircularIsNamed() throws IOException {
        var other = new StepText();
        other.product("Block", other.cube(10));
        Files.write(folder.resolve("block.stp"), other.bytes());
        Product frame = step.product("Frame");
        List<String> files = List.of("C:\\\\Work\\\\Block.STP", "C:\\\\Work\\\\Block.STP", "gone.stp", "frame.stp");
        for (int i = 0; i < files.size(); i++) {
            Product part = step.product("Part " + i);
            String document = step.add("DOCUMENT_FILE('" + files.get(i) + "','','',$,'',$)");
            step.add("APPLIED_DOCUMENT_REFERENCE(" + document + ",'',(" + part.definition() + "))");
            step.place(frame, part, step.at(20 * i, 0, 0));
        }
        Model model = new ModelLoader().load(Files.write(folder.resolve("frame.stp"), step.bytes()));
        assertThat(Measured.size(model.root()).distance(30, 10, 10)).isLessThan(1e-6);
        assertThat(model.findByName("Part 0").get(0).geometry())
                .isSameAs(model.findByName("Part 1").get(0).geometry());
        assertThat(model.warnings())
                .singleElement()
                .asString()
                .startsWith("2 parts are in files that cannot be read")
                .contains("gone.stp");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip.stpZ", "zip.stpz", "plain.zip", "part.stp.gz", "part.p21", "no-extension"})
    void aFileMayBePackedAndHaveAnyName(String name) throws IOException {
        step.product("Block", step.cube(10));
        try (OutputStream file = Files.newOutputStream(folder.resolve(name));
                OutputStream out = name.contains("gz")
                        ? new GZIPOutputStream(file)
                        : name.contains("zip") ? new ZipOutputStream(file) : file) {
            if (out instanceof ZipOutputStream zip) {
                zip.putNextEntry(new ZipEntry("block.step"));
            }
            out.write(step.bytes());
        }
        assertThat(new ModelLoader().load(folder.resolve(name)).details()).containsEntry("faces", 6L);
    }
}
