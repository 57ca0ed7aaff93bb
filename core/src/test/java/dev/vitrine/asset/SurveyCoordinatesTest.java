package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Model;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

/** A triangle of 5 cm, five million metres out, where floats lie half a metre apart. */
class SurveyCoordinatesTest {
    private static void assertKept(Model model, double... size) {
        assertThat(Models.size(model.bounds())).containsExactly(size, within(1e-5));
        assertThat(model.bounds().minX()).isCloseTo(5_000_000.1, within(1e-5));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void inColladaVertices() throws IOException {
        String triangle = MorphTargetsTest.colladaTriangle(
                "part", "5000000.1 400000 0 5000000.15 400000 0 5000000.1 400000.05 0");
        assertKept(
                Models.load(
                        "a.dae",
                        MorphTargetsTest.collada(
                                triangle, "", "<node id=\"n\"><instance_geometry url=\"#part\"/></node>")),
                0.05,
                0.05,
                0);
    }

    @Test
    void inGltfNodes() throws IOException {
        assertKept(
                GltfTest.load(GltfTest.square("'mode':5", "")
                        .replace("'mesh':0", "'mesh':0,'translation':[5000000.1,0,0],'scale':[0.05,0.05,1]")),
                0.05,
                0.05,
                0);
    }

    @Test
    void in3mfVertices() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("_rels/.rels"));
            zip.write("""
                    <Relationships><Relationship Target="/3D/3dmodel.model" Id="r"
                    Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>
                    """.getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
            zip.write("""
                    <model><resources><object name="part" id="7" type="model"><mesh><vertices><vertex x="5000000.1" y="400000" z="0"/>
                    <vertex x="5000000.15" y="400000" z="0"/><vertex x="5000000.1" y="400000.05" z="0"/></vertices>
                    <triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh></object></resources>
                    <build><item objectid="7"/></build></model>
                    """.getBytes(UTF_8));
        }
        assertKept(Models.load("a.3mf", bytes.toByteArray()), 0.05, 0, 0.05);
    }
}
