package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.FormerTree;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.internal.SceneAccess;
import java.io.IOException;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Inserts put their blocks in the right places, colours and layers. */
class DxfBlocksTest {
    private static final String TRIANGLE = "0 BLOCK 2 T 0 3DFACE 10 0 20 0 11 1 21 0 12 0 22 1 0 ENDBLK ";
    private static final String LAYERS = """
            0 LAYER 2 Red 62 1 0 LAYER 2 Glass 62 5 420 65535 1001 AcCmTransparency 1071 33554560
            0 LAYER 2 Off 62 -3 0 LAYER 2 Frozen 70 1 62 3
            """;

    @Test
    void nestedInsertsComposeBasePointScaleRotationAndExtrusion() throws IOException {
        Model model = Drawings.load("", """
                0 BLOCK 2 Outer 10 1 0 INSERT 2 INNER 10 5 41 2 50 90 0 ENDBLK
                0 BLOCK 2 Inner 10 1 20 1 0 LINE 10 1 20 1 11 2 21 1 31 1 0 ENDBLK
                """, "0 INSERT 2 outer 10 10 30 1 42 -3 43 0 230 -1");
        assertThat(Drawings.extents(model)).containsExactly(new double[] {-14, -6, -2, -14, 0, -1}, within(1e-5));
        assertThat(model.root().subtree())
                .extracting(SceneNode::name)
                .containsExactly("a.dxf", "0", "Outer", "Inner", "Lines");
    }

    @Test
    void anArrayTurnsWithItsInsertAndSharesItsGeometry() throws IOException {
        Model model = Drawings.load(
                "", TRIANGLE, "0 INSERT 2 T 41 2 50 90 70 3 71 2 44 10 45 5 0 ATTRIB 2 NO 1 A7 70 1 0 SEQEND");
        assertThat(Drawings.extents(model)).containsExactly(new double[] {-6, 0, 0, 0, 22, 0}, within(1e-5));
        assertThat(Models.geometries(model))
                .hasSize(6)
                .containsOnly(Models.geometries(model).get(0));
        assertThat(Models.node(model, "T").properties()).containsExactly(new NodeProperty("Attributes", "NO", "A7"));
    }

    @Test
    void veryManySmallInsertsBecomeOneMeshThatFacesTheSameWay() throws IOException {
        Model model = Drawings.load("", TRIANGLE, "0 INSERT 2 T 41 -1 70 200 71 150 44 2 45 2");
        assertThat(model.root().subtree()).hasSize(3);
        assertThat(Drawings.extents(model)).containsExactly(new double[] {-1, 0, 0, 398, 299, 0}, within(1e-5));
        assertThat(Drawings.pieces(model, Primitive.TRIANGLES))
                .hasSize(30_000)
                .allMatch(face -> face.side(1).cross(face.side(2)).z == 1);
    }

    @Test
    void coloursComeFromTheEntityItsLayerOrItsInsert() throws IOException {
        Model model = Drawings.load(LAYERS, """
                0 BLOCK 2 In 0 POINT 10 1 0 POINT 10 2 62 0 440 16777216 0 POINT 10 3 8 RED 0 ENDBLK
                0 BLOCK 2 Out 0 INSERT 2 In 62 0 440 16777216 0 ENDBLK
                """, """
                0 INSERT 2 Out 8 Glass 62 30 440 33554496
                0 POINT 10 4 62 0 0 POINT 10 5 8 Red 62 141 0 POINT 10 6 8 New 62 1 420 1193046
                """);
        assertThat(Drawings.pointStyles(model))
                .containsExactly(
                        "Glass 8000ffff",
                        "Glass 40ff7f00",
                        "Red ffff0000",
                        "0 ff999999",
                        "Red ff7fdfff",
                        "New ff123456");
        assertThat(model.materials())
                .filteredOn(material -> material.alphaMode() == PbrMaterial.AlphaMode.BLEND)
                .hasSize(2);
    }

    @Test
    void aFrozenLayerHidesItsInsertsAndOneThatIsOffOnlyItsOwnEntities() throws IOException {
        Model model = Drawings.load(LAYERS, "0 BLOCK 2 B 0 POINT 10 1 0 POINT 10 2 8 Red 0 ENDBLK", """
                0 INSERT 2 B 8 Off 0 INSERT 2 B 8 Frozen 10 10 0 POINT 10 20 60 1 0 INSERT 2 B 10 30 67 1
                0 POLYLINE 67 1 0 VERTEX 10 40 0 VERTEX 10 50 0 SEQEND
                """);
        assertThat(Drawings.extents(model)).containsExactly(new double[] {2, 0, 0, 2, 0, 0}, within(0.0));
        assertThat(model.warnings()).isEmpty();
        assertThat(model.details()).containsEntry("leftOut", "2 x entity in paper space, 1 x invisible entity");
        Models.node(model, "Frozen").setVisible(true);
        assertThat(Drawings.pointStyles(model)).containsExactly("Red ffff0000", "Frozen ff00ff00", "Frozen ffff0000");
    }

    @Test
    void aScansManyColoursGoIntoItsVertices() throws IOException {
        var points = new StringBuilder();
        for (int i = 1; i <= 1000; i++) {
            points.append(" 0 POINT 10 ").append(i).append(" 420 ").append(i == 1000 ? 0xff00ff : i);
        }
        Model model = Drawings.load(points.toString());
        assertThat(model.materials()).hasSizeLessThan(400);
        List<Geometry> all = Models.geometries(model);
        assertThat(Models.array(all.get(all.size() - 1).colors())).endsWith(1, 0, 1, 1);
    }

    @Test
    void aDimensionShowsItsLinesAndNotItsGrips() throws IOException {
        Model model = Drawings.load(
                "", "0 BLOCK 2 *D1 0 LINE 10 1 11 4 0 POINT 8 Defpoints 20 9 0 ENDBLK", "0 DIMENSION 2 *D1 10 7 20 7");
        assertThat(Drawings.extents(model)).containsExactly(new double[] {1, 0, 0, 4, 0, 0}, within(1e-6));
    }

    @Test
    void aTableShowsItsLinesAlongItsDirection() throws IOException {
        Model model = Drawings.load("", "0 BLOCK 2 *T1 0 LINE 11 4 0 ENDBLK", "0 ACAD_TABLE 2 *T1 10 7 20 1 11 0 21 1");
        assertThat(Drawings.extents(model)).containsExactly(new double[] {7, 1, 0, 7, 5, 0}, within(1e-6));
    }

    @Test
    void theReleasedTreeLeadsToTheSameEntities() throws IOException {
        Model model = Drawings.load("", TRIANGLE.replace("3DFACE", "3DFACE 8 0"), """
                0 LINE 8 A 10 5000 11 5001 67 1 0 3DFACE 8 A 11 1 22 1 0 INSERT 8 A 2 T
                """);
        FormerTree tree = SceneAccess.get().formerTree(model);
        FormerTree.Part far = tree.root().children().get(0);
        assertThat(far.transform(new Matrix4d()).m30()).isEqualTo(5000);
        List<FormerTree.Part> parts = far.children().get(0).children();
        assertThat(parts).extracting(FormerTree.Part::name).endsWith("0", "A");
        List<SceneNode> onLayer = Models.node(model, "A").children();
        assertThat(parts.get(parts.size() - 2).nodes()).isEqualTo(onLayer.get(1).children());
        assertThat(parts.get(parts.size() - 1).children())
                .extracting(FormerTree.Part::nodes)
                .containsExactly(List.of(), List.of(onLayer.get(0)));
        assertThat(tree.materials()).containsExactly(new FormerTree.FormerMaterial("default", model.materials()));
    }

    @Test
    void cyclesAndMissingBlocksAreCounted() throws IOException {
        Model model = Drawings.load(
                "",
                "0 BLOCK 2 A 0 LINE 11 1 0 INSERT 2 B 0 ENDBLK 0 BLOCK 2 B 0 INSERT 2 A 0 ENDBLK 0 BLOCK 2 X 70 4 0 ENDBLK",
                "0 INSERT 2 A 70 2 44 5 0 INSERT 2 Gone 0 INSERT 2 X");
        assertThat(Drawings.length(model)).isEqualTo(2);
        assertThat(model.warnings())
                .containsExactly("These entities are not drawn: 2 x INSERT of a block in itself,"
                        + " 1 x INSERT whose block is missing, 1 x external reference.");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void endlessNestingAndExpansionAreRefused(int columns) {
        var blocks = new StringBuilder(TRIANGLE.replace("2 T", "2 B0"));
        int depth = columns == 1 ? 3000 : 30;
        for (int i = 1; i <= depth; i++) {
            blocks.append(" 0 BLOCK 2 B%d 0 INSERT 2 B%d 44 1 70 %d 0 ENDBLK".formatted(i, i - 1, columns));
        }
        Models.assertOneSentence(
                catchThrowable(() -> Drawings.load("", blocks.toString(), "0 INSERT 2 B" + depth)),
                "blocks, and the limit is");
    }

    @Test
    void surveyCoordinatesStayExactBesideZeroAndInTurnedBlocks() throws IOException {
        Model model = Drawings.load(
                "",
                "0 BLOCK 2 Site 10 500000 20 5000000 0 POINT 10 500003.001 20 5000004.002 0 ENDBLK",
                "0 POINT 0 POINT 10 500000.123 20 5000000.456 30 7.5 0 INSERT 2 Site 10 600000 20 4000000 50 30 41 1.1 42 1.1");
        var turned = new Vector3d(3.001, 4.002, 0).mul(1.1).rotateZ(Math.PI / 6).add(600_000, 4_000_000, 0);
        List<Vector3d> points = Drawings.corners(model, Primitive.POINTS);
        assertThat(points.get(1).distance(500_000.123, 5_000_000.456, 7.5)).isLessThan(1e-6);
        assertThat(points.get(2).distance(turned)).isLessThan(1e-6);
    }
}
