package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The elements, groups and comments of OBJ files. */
class ObjGeometryTest {
    private static final String SQUARE = "v 0 0 0~v 2 0 0~v 2 2 0~v 0 2 0~";

    private static Model load(String text) throws IOException {
        return Models.load("a.obj", text.replace('~', '\n') + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 3 4#note                          | 4 |
            f -4 -3 \\~ -2 \\~-1                    | 4 |
            f 1.0 2.0 3.0 # C:\\~f 1 3 4            | 4 |
            f 1 2 5 3 4~v 1 1 0                     | 3 |
            f 1 2 3~f 1 2 9~f 1 2~f 1 x 3~f 0 1 2~f -9 1 2 | 2 | 5 faces, lines or points have missing or bad
            f 1/1 2/2 3/3                           | 2 | 3 corners name UVs that the file lacks
            vn 0 0 1~f 1//1 2//1 3//2               | 2 | 1 corner names a normal
            v nan 0 0~f 1 2 3~f 1 2 5               | 2 | 1 face, line or point whose coordinates
            f 1 3 2 4                               | 4 | 1 polygon crosses itself
            f 1 2 3~cstype bezier~surf 0 1 0 1 1 2 3 4~end | 2 | 1 free-form curve or surface
            f 1 2 3~call other.obj                  | 2 | 1 statement is not supported
            """)
    void showsTheGoodFacesAndCountsTheRest(String text, double area, String warning) throws IOException {
        Model model = load(SQUARE + text);
        assertThat(Surfaces.area(model)).isCloseTo(area, within(1e-6));
        assertThat(model.warnings()).hasSize(warning == null ? 0 : 1).allMatch(found -> found.contains(warning));
    }

    @Test
    void linesAndPointsShowBesideFaces() throws IOException {
        Model model = load(SQUARE + "f 1 2 3~l 1 2 3 4~p 1 4");
        assertThat(Models.geometries(model))
                .extracting(Geometry::primitiveCount)
                .containsExactly(2, 3, 1);
    }

    @Test
    void groupsLieInTheirObjects() throws IOException {
        Model model = load(SQUARE + "o left door # oak~g pane~f 1 2 3~g Box #2~f 1 3 4~g pane~f 1 2 4~o sill~f 2 3 4");
        assertThat(Models.node(model, "left door").children())
                .extracting(SceneNode::name)
                .containsExactly("pane", "Box #2");
        assertThat(Models.node(model, "pane").children()).hasSize(2);
        assertThat(Models.node(model, "sill").geometry().primitiveCount()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"s off,s off,20,4", "s 1,s 1,60,4", "s 1,s 2,20,6", "s 1,s off,20,6", "s 1,s 1,90,6"})
    void smoothingGroupsDecideWhichEdgesAreSharp(String first, String second, double bend, int vertices)
            throws IOException {
        double angle = Math.toRadians(bend);
        Model model = load("v 0 0 0~v 0 1 0~v -1 0 0~v %s 0 %s~%s~f 1 2 3~%s~f 1 4 2"
                .formatted(Math.cos(angle), -Math.sin(angle), first, second));
        assertThat(Models.geometries(model).get(0).vertexCount()).isEqualTo(vertices);
    }

    @Test
    void givenNormalsStayWhereOthersAreMade() throws IOException {
        Geometry mesh = Models.geometries(load(SQUARE + "vn 0 1 0~f 1//1 2//1 3//1~f 1 3 4"))
                .get(0);
        assertThat(Models.corner(mesh, mesh.normals(), 3, 0).y).isOne();
        assertThat(Models.corner(mesh, mesh.normals(), 3, 3).z).isOne();
    }

    @Test
    void polypaintColoursTheVerticesAboveIt() throws IOException {
        Model model = load(SQUARE + "f 1 2 3~v 0 0 1~v 1 0 1~v 0 1 1~#MRGB 00ff0000ff008000~#MRGB ff0000ff~f 5 6 7");
        assertThat(Surfaces.colors(model)).isEqualTo("ffcccccc ffff0000 ff008000 ff0000ff");
    }

    @Test
    void onlyTheFacesThatAreBackToBackBecomeSingleSided() throws IOException {
        Model model = load(SQUARE + "v 3 0 0~usemtl front~f 1 2 3 4~f 2 5 3~usemtl back~f 4 3 2 1");
        assertThat(model.root().subtree().stream()
                        .filter(node -> node.geometry() != null)
                        .map(node ->
                                node.material().name() + " " + node.geometry().primitiveCount() + " "
                                        + node.material().isDoubleSided()))
                .containsExactly("front 1 true", "front 2 false", "back 2 false");
    }

    @Test
    void aPartFarFromTheFirstVertexKeepsItsShape() throws IOException {
        Model model = load(SQUARE + "f 1 2 3~o far~v 5000000.10 0 0~v 5000000.15 0 0~v 5000000.10 0.05 0~f 5 6 7");
        assertThat(Models.size(Models.node(model, "far").bounds()))
                .containsExactly(new double[] {0.05, 0.05, 0}, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({
        "File units = inches,in",
        "This file uses centimeters as units for non-parametric coordinates.,cm",
        "Unit: 1 mm,mm",
        "units are in metres,m",
        "Units in the last place,none",
        "A unit cube,none"
    })
    void aCommentMayStateTheUnit(String comment, String symbol) throws IOException {
        Model model = load("# " + comment + "~" + SQUARE);
        assertThat(model.unit() == null ? "none" : model.unit().symbol()).isEqualTo(symbol);
        assertThat(model.root().properties().get(0).value()).isEqualTo(comment);
    }

    @Test
    void mutantsLoadOrAreRefused(@TempDir Path folder) throws IOException {
        String library = "newmtl a\nKd 1 0 0\nNs 20\nd 0.5\nPc 1\nmap_Kd -s 2 2 1 a.png\nnewmtl b\nKe 0 1 0\n";
        Files.writeString(folder.resolve("a.mtl"), library);
        Models.png(folder.resolve("a.png"), -1);
        String text = "mtllib a.mtl~" + SQUARE + "v 1 1 0 1 0 0~#MRGB ff00ff00~vt 0 1~vn 0 0 1~o x~g y~s 1~usemtl a~"
                + "f 1/1/1 2/1/1 5/1/1 3/1/1 -2/1/1~usemtl b~f 4 3 5 2 1~l 1 2 3~p 4~";
        Mutations.check(folder, "a.obj", text.replace('~', '\n').getBytes(UTF_8), 15, 200);
    }
}
