package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.PbrMaterial;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a Collada file says and Assimp drops or refuses. */
class ColladaTest {
    private static final String TRIANGLE = MorphTargetsTest.colladaTriangle("part", "0 0 0 1 0 0 0 1 0");
    private static final String SHOWN = "<instance_geometry url=\"#part\"/>";
    private static final String BOUND = """
            <node id="n"><instance_geometry url="#part"><bind_material><technique_common>
            <instance_material symbol="a" target="#red"/><instance_material symbol="b" target="#blue"/>
            </technique_common></bind_material></instance_geometry></node>""";

    private static Model load(String geometries, String libraries, String nodes) throws LoadException {
        return Models.load("a.dae", MorphTargetsTest.collada(geometries, libraries, nodes));
    }

    private static String mesh(String positions, String primitives) {
        int numbers = positions.split(" ", -1).length;
        return MorphTargetsTest.colladaTriangle("part", positions)
                .replace("count=\"9\"", "count=\"" + numbers + "\"")
                .replace("count=\"3\"", "count=\"" + numbers / 3 + "\"")
                .replaceFirst(
                        "<triangles.*</triangles>",
                        primitives.replace("<V>", "<input semantic=\"VERTEX\" source=\"#part-v\" offset=\"0\"/>"));
    }

    private static String materials(String more) {
        String effect = "<effect id=\"%s-e\"><profile_COMMON><technique><lambert><diffuse><color>%s 1</color></diffuse>"
                + more + "</lambert></technique></profile_COMMON></effect>";
        String material = "<material id=\"%1$s\"><instance_effect url=\"#%1$s-e\"/></material>";
        return "<library_effects>" + effect.formatted("red", "1 0 0") + effect.formatted("blue", "0 0 1")
                + "</library_effects><library_materials>" + material.formatted("red") + material.formatted("blue")
                + "</library_materials>";
    }

    /** A wall of 20 by 8 with windows of 2 by 4 and 1 by 1, and a plain triangle of 4. The second index is a normal's. */
    @Test
    void polygonsKeepTheirHoles() throws IOException {
        String positions = "0 0 0 20 0 0 20 8 0 0 8 0 2 2 0 2 6 0 4 6 0 4 2 0 10 2 0 11 2 0 11 3 0 10 3 0 21 0 0 0 0 1";
        Model model = load(mesh(positions, """
                <polygons count='2'><V><input semantic="NORMAL" source="#part-p" offset="1"/><p>1 13 12 13 2 13</p>
                <ph><p>0 13 1 13 2 13 3 13</p><!-- <h> --><h>4 13 5 13 6 13 7 13</h><h>8 13 9 13 10 13 11 13</h></ph></polygons>"""), "", "<node>" + SHOWN + "</node>");
        Geometry wall = Models.geometries(model).get(0);
        assertThat(IntStream.range(0, wall.primitiveCount())
                        .mapToDouble(i -> Models.face(wall, i).z)
                        .sum())
                .isCloseTo(160 - 8 - 1 + 4, within(1e-4));
        assertThat(wall.primitiveCount()).isEqualTo(15);
        assertThat(model.warnings()).isEmpty();
    }

    /** Each corner's UV is its own place. */
    @Test
    void uvsThatAreNumberedFromOneStayOnTheirCorners() throws IOException {
        Model model = load(mesh("0 0 0 1 0 0 1 1 0 0 1 0", """
                <triangles count="2"><V><input semantic="TEXCOORD" source="#part-p" offset="0" set="1"/>
                <p>0 1 2 2 3 0</p></triangles>"""), "", "<node>" + SHOWN + "</node>");
        Geometry square = Models.geometries(model).get(0);
        assertThat(square.vertexCount()).isEqualTo(4);
        for (int i = 0; i < 4; i++) {
            assertThat(square.uvs(0).get(i * 2)).isEqualTo(square.positions().get(i * 3));
            assertThat(square.uvs(0).get(i * 2 + 1))
                    .isEqualTo(1 - square.positions().get(i * 3 + 1));
        }
    }

    @Test
    void eachFaceOfAPairShowsFromItsOwnSide() throws IOException {
        Model model = load(mesh("0 0 0 1 0 0 0 1 0 5 0 0 6 0 0 5 1 0", """
                <triangles count="2" material="a"><V><p>0 1 2 3 4 5</p></triangles>
                <triangles count="1" material="b"><V><p>2 1 0</p></triangles>"""), materials(""), BOUND);
        assertThat(model.root().subtree())
                .filteredOn(node -> node.geometry() != null)
                .extracting(node -> {
                    PbrMaterial material = Objects.requireNonNull(node.material());
                    Geometry mesh = Objects.requireNonNull(node.geometry());
                    return List.of(
                            material.name(),
                            material.isDoubleSided(),
                            mesh.bounds().maxX(),
                            Models.face(mesh, 0).z);
                })
                .containsExactlyInAnyOrder(
                        List.of("red", true, 6.0, 0.5f),
                        List.of("red", false, 1.0, 0.5f),
                        List.of("blue", false, 1.0, -0.5f));
    }

    @ParameterizedTest
    @CsvSource({
        "Google SketchUp 6.4.112,'',0.7",
        "SketchUp 17.2,'',0.3",
        "FBX COLLADA exporter,opaque='RGB_ZERO',0.7",
        "FBX COLLADA exporter,opaque='A_ONE',0.3"
    })
    void transparencyIsReadAsTheExporterMeantIt(String tool, String mode, float alpha) throws IOException {
        String asset = "<asset><contributor><authoring_tool>" + tool + "</authoring_tool></contributor></asset>";
        String clear = "<transparent " + mode
                + "><color>1 1 1 1</color></transparent><transparency><float>0.3</float></transparency>";
        Model model =
                load(TRIANGLE.replace("<triangles", "<triangles material=\"a\""), asset + materials(clear), BOUND);
        assertThat(model.materials().get(0).baseColor().alpha()).isCloseTo(alpha, within(1e-4f));
    }

    @Test
    void hiddenNodesAndPropertiesAreKeptInInstancesToo() throws IOException {
        String extra = "<extra><technique profile=\"FCOLLADA\">%s</technique></extra>";
        Model model = load(
                TRIANGLE,
                "<asset><title>Shed</title><unit meter=\"0.0254\"/><up_axis>Z_UP</up_axis></asset><library_nodes><node id=\"off\">"
                        + SHOWN + extra.formatted("<visibility>0</visibility>") + "</node></library_nodes>",
                "<node id=\"a\"><instance_node url=\"#off\"/><node id=\"on\" name=\"Door &amp; frame\">" + SHOWN
                        + extra.formatted("<visibility>1</visibility><user_properties>Zone = B2</user_properties>")
                        + "</node></node>");
        assertThat(Models.shown(model)).containsExactly("on");
        assertThat(Models.node(model, "on").properties())
                .containsExactly(
                        new NodeProperty("", "Name", "Door & frame"),
                        new NodeProperty("User properties", "Zone", "B2"));
        assertThat(model.root().properties()).contains(new NodeProperty("Metadata", "Title", "Shed"));
        assertThat(model.unit()).isEqualTo(ModelUnit.METER);
        assertThat(model.bounds().maxX()).isCloseTo(0.0254, within(1e-8));
    }

    @Test
    void whatIsSkippedIsNamedAndCounted() throws IOException {
        Model model = load(
                TRIANGLE + "<geometry id=\"curve\"><spline/></geometry>",
                "",
                "<node>" + SHOWN + "<instance_node url=\"#gone\"/><instance_node url=\"#lost\"/></node>");
        assertThat(model.warnings())
                .containsExactly(
                        "Instances of nodes that the file lacks are left out (2 in all).",
                        "Splines are left out (1 in all).");
    }

    @Test
    void theFacesOfAPairMayBeInSiblingNodes() throws IOException {
        String front = TRIANGLE.replace("<triangles", "<triangles material=\"a\"");
        String back = MorphTargetsTest.colladaTriangle("back", "0 1 0 1 0 0 0 0 0")
                .replace("<triangles", "<triangles material=\"b\"");
        Model model = load(
                front + back,
                materials(""),
                BOUND + BOUND.replace("#part", "#back").replace("\"n\"", "\"m\""));
        assertThat(model.materials()).hasSize(2).noneMatch(PbrMaterial::isDoubleSided);
    }
}
