package dev.vitrine.asset;

import static dev.vitrine.asset.FbxScene.choice;
import static dev.vitrine.asset.FbxScene.properties;
import static dev.vitrine.asset.FbxScene.property;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an FBX file says and Assimp drops. Each test runs on text and on binary. */
@ParameterizedClass
@ValueSource(booleans = {false, true})
class FbxTest {
    private static final double[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
    private static final int[] HALVES = {0, 1, -3, 0, 2, -4};

    private final FbxScene scene = new FbxScene();
    private final boolean binary;

    FbxTest(boolean binary) {
        this.binary = binary;
    }

    private long part(long parent, String name, FbxItem... properties) {
        long node = scene.node(parent, name, properties);
        scene.triangle(node);
        return node;
    }

    @Test
    void hiddenNodesStayInTheTreeAndDoNotShow() throws IOException {
        long off = part(0, "off", property("Visibility", 0));
        part(off, "heir");
        part(off, "independent", choice("Visibility Inheritance", 0));
        part(part(0, "not shown", choice("Show", 0)), "below not shown");
        part(part(0, "group", property("Visibility", 0)), "in group");
        scene.connect(
                part(0, "on a layer"),
                scene.add(-1, "CollectionExclusive", "layer", "DisplayLayer", properties(choice("Show", 0))));
        Model model = scene.load(binary);
        assertThat(Models.shown(model)).containsExactlyInAnyOrder("independent", "below not shown");
        assertThat(Models.geometries(model)).hasSize(8);
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void aFileThatHidesEverythingSaysSo() throws IOException {
        part(0, "off", property("Visibility", 0));
        assertThat(scene.load(binary).warnings()).singleElement().asString().contains("hides each of its meshes");
    }

    @Test
    void onlyTheFinestLevelOfDetailShows() throws IOException {
        long group = scene.add(0, "Model", "group", "LodGroup", properties());
        part(group, "coarse");
        scene.mesh(scene.node(group, "fine", property("Visibility", 0)), SQUARE, HALVES);
        part(0, "rock_LOD0");
        part(0, "rock_LOD1");
        part(0, "rock_LOD2", property("Lcl Translation", 5, 0, 0));
        Model model = scene.load(binary);
        assertThat(Models.shown(model)).containsExactlyInAnyOrder("fine", "rock_LOD0", "rock_LOD2");
        assertThat(model.warnings())
                .containsExactly("Nodes that are named as coarser levels of detail are hidden (1 in all).");
    }

    /** The first channel lifts a corner of both halves by 4 at 50% and by 20 at 100%. The second is at rest. */
    @ParameterizedTest
    @CsvSource({"0,1", "25,3", "50,5", "75,13", "100,21"})
    void storedShapeWeightsApply(double percent, double height) throws IOException {
        long node = scene.node(0, "face");
        long shapes =
                scene.add(scene.mesh(node, SQUARE, HALVES, FbxScene.materials(0, 1)), "Deformer", "", "BlendShape");
        scene.material(node, "left");
        scene.material(node, "right");
        long lift = scene.add(
                shapes,
                "Deformer",
                "lift",
                "BlendShapeChannel",
                new FbxItem("DeformPercent", percent),
                new FbxItem("FullWeights", new double[] {50, 100}));
        shape(lift, 4);
        shape(lift, 20);
        shape(scene.add(shapes, "Deformer", "lift", "BlendShapeChannel", new FbxItem("DeformPercent", 0.0)), 300);
        assertThat(Models.node(scene.load(binary), "face").children())
                .hasSize(2)
                .allSatisfy(half -> assertThat(half.bounds().maxY()).isCloseTo(height, within(1e-5)));
    }

    private void shape(long channel, double lift) {
        scene.add(
                channel,
                "Geometry",
                "shape",
                "Shape",
                new FbxItem("Indexes", new int[] {2}),
                new FbxItem("Vertices", new double[] {0, lift, 0}),
                new FbxItem("Normals", new double[3]));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            the factor alone,            0.6,    ,    , 0.4
            with a black colour,         0.6, 0.0,    , 0.4
            3ds Max,                     0.6, 1.0,    , 0.4
            Maya,                        1.0, 0.6,    , 0.4
            opaque from Maya,            1.0, 0.0,    , 1.0
            opaque with a factor of one, 1.0,    ,    , 1.0
            opaque from 3ds Max,         0.0, 1.0,    , 1.0
            Blender,                     0.6, 0.8, 0.4, 0.4
            """)
    void transparencyIsReadAsExportersWriteIt(
            String exporter, double factor, @Nullable Double color, @Nullable Double opacity, float alpha)
            throws IOException {
        var stated = new ArrayList<>(List.of(property("TransparencyFactor", factor)));
        if (color != null) {
            stated.add(property("TransparentColor", color, color, color));
        }
        if (opacity != null) {
            stated.add(property("Opacity", opacity));
        }
        scene.top(new FbxItem(
                "Definitions",
                new FbxItem(
                        "ObjectType",
                        "Material",
                        new FbxItem("PropertyTemplate", "FbxSurfacePhong", properties(property("Opacity", 1))))));
        long node = scene.node(0, "pane");
        scene.triangle(node, FbxScene.materials(0));
        scene.material(node, "glass", stated.toArray(FbxItem[]::new));
        PbrMaterial glass = scene.load(binary).materials().get(0);
        assertThat(glass.baseColor().alpha()).as(exporter).isCloseTo(alpha, within(1e-6f));
        assertThat(glass.alphaMode()).isEqualTo(alpha < 1 ? PbrMaterial.AlphaMode.BLEND : PbrMaterial.AlphaMode.OPAQUE);
    }

    @Test
    void blackVertexColoursCountOnlyBesidePaintedOnes() throws IOException {
        colored("tyre", 0);
        Model unpainted = scene.load(binary);
        assertThat(Models.geometries(unpainted).get(0).colors().remaining()).isZero();
        assertThat(unpainted.warnings()).singleElement().asString().contains("all black");
        colored("body", 1);
        assertThat(Models.geometries(scene.load(binary)))
                .allMatch(mesh -> mesh.colors().hasRemaining());
    }

    @Test
    void blackVertexColoursDoNotBlackOutAHue() throws IOException {
        colored("body", 1);
        colored("door", 0, property("DiffuseColor", 1, 0, 0));
        Model model = scene.load(binary);
        assertThat(Models.geometries(model))
                .extracting(mesh -> mesh.colors().hasRemaining())
                .containsExactly(true, false);
        assertThat(model.warnings()).singleElement().asString().contains("all black");
    }

    @Test
    void anOpacityOfZeroIsAWarning() throws IOException {
        colored("pane", 1, property("Opacity", 0));
        assertThat(scene.load(binary).warnings())
                .containsExactly("Materials with an opacity of 0 are drawn opaque (1 in all).");
    }

    private void colored(String name, double red, FbxItem... material) {
        double[] colors = {red, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1};
        long node = scene.node(0, name);
        scene.triangle(
                node,
                FbxScene.materials(0),
                FbxScene.layer("Color", "ByPolygonVertex", "Direct", new FbxItem("Colors", colors)));
        scene.material(node, name, material);
    }

    @Test
    void theUnitAndTheUserPropertiesAreKept() throws IOException {
        scene.top(new FbxItem("GlobalSettings", properties(property("UnitScaleFactor", 2.54))));
        part(
                0,
                "pump",
                new FbxItem("P", "Maker", "KString", "", "U", "Acme: pumps; valves"),
                new FbxItem("P", "Flow", "Number", "", "A+U", 2.5, 0.0, 9.0),
                new FbxItem("P", "Spare part", "Bool", "", "A+U", 1),
                new FbxItem("P", "Size", "Enum", "", "A+U", 1, "small~large"),
                new FbxItem("P", "UDP3DSMAX", "KString", "", "U", "Zone = B2&cr;&lf;"));
        Model model = scene.load(binary);
        assertThat(model.unit()).isEqualTo(ModelUnit.INCH);
        assertThat(model.bounds().maxX()).isEqualTo(1);
        assertThat(Models.node(model, "pump").properties())
                .extracting(property -> List.of(property.name(), property.value()))
                .containsExactly(
                        List.of("Maker", "Acme: pumps; valves"),
                        List.of("Flow", 2.5),
                        List.of("Spare part", true),
                        List.of("Size", "large"),
                        List.of("Zone", "B2"));
        assertThat(model.root().properties())
                .contains(new NodeProperty("Metadata", "FormatVersion", binary ? "7500" : "7400"));
    }

    @Test
    void whatIsSkippedIsNamedAndCounted() throws IOException {
        long node = scene.node(0, "part");
        scene.mesh(
                node, SQUARE, HALVES, FbxScene.layer("Hole", "ByPolygon", "Direct", new FbxItem("Holes", new int[] {0, 1
                })));
        scene.add(scene.node(0, "hull"), "Geometry", "", "NurbsSurface");
        scene.add(scene.node(0, "deck"), "Geometry", "", "NurbsSurface");
        scene.animate(node, "Visibility", new double[] {1}, new double[] {0});
        assertThat(scene.load(binary).warnings())
                .containsExactly(
                        "NURBS surfaces are left out (2 in all).",
                        "Nodes that a clip shows or hides stay as they are at rest (1 in all).",
                        "Polygons that are marked as holes are drawn filled (1 in all).");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void zIsUpWhetherOrNotTheOtherAxesAreStated(boolean complete) throws IOException {
        var settings = new ArrayList<>(List.of(choice("UpAxis", 2), property("UnitScaleFactor", 2.54)));
        if (complete) {
            settings.addAll(List.of(choice("FrontAxis", 1), choice("FrontAxisSign", -1)));
        }
        scene.top(new FbxItem("GlobalSettings", properties(settings.toArray(FbxItem[]::new))));
        scene.mesh(scene.node(0, "part"), new double[] {0, 0, 0, 1, 2, 0, 0, 0, 3}, new int[] {0, 1, -3});
        Bounds3 box = scene.load(binary).bounds();
        assertThat(new double[] {box.maxX(), box.maxY(), box.minZ()})
                .containsExactly(new double[] {1, 3, -2}, within(1e-5));
    }
}
