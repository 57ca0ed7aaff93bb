package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The less common formats that Assimp reads. */
class MinorFormatsTest {
    private static final String OPENGEX = """
            Metric (key = "distance") {float {0.001}}
            Metric (key = "up") {string {"%s"}}
            GeometryNode $node1 { Name {string {"part"}} ObjectRef {ref {$geometry1}} }
            GeometryObject $geometry1 { Mesh (primitive = "triangles") {
            VertexArray (attrib = "position") { float[3] { {0.0, 0.0, 0.0}, {1.0, 0.0, 0.0}, {0.0, 2.0, 3.0} } }
            IndexArray { unsigned_int32[3] { {0, 1, 2} } } } }
            """;

    @ParameterizedTest
    @CsvSource({"z,3", "y,2"})
    void openGexStandsOnTheAxisThatItNames(String up, double height) throws IOException {
        Model model = Models.load("a.ogex", OPENGEX.formatted(up));
        assertThat(model.bounds().maxY()).isCloseTo(height, within(1e-6));
        assertThat(model.unit()).isEqualTo(ModelUnit.MILLIMETER);
    }

    @Test
    void smdHasZUp() throws IOException {
        Model model = Models.load("a.smd", """
                version 1
                nodes
                0 "root" -1
                end
                skeleton
                time 0
                0 0 0 0 0 0 0
                end
                triangles
                skin.png
                0 0 0 0 0 0 1 0 0
                0 1 0 0 0 0 1 1 0
                0 0 2 3 0 0 1 0 1
                end
                """);
        assertThat(Models.size(model.bounds())).containsExactly(new double[] {1, 3, 2}, within(1e-6));
    }

    @Test
    void lightWavePatchesAreAWarning() throws IOException {
        ByteBuffer file = ByteBuffer.allocate(126);
        file.put("FORM".getBytes(ISO_8859_1))
                .putInt(file.limit() - 8)
                .put("LWO2TAGS\0\0\0\2a\0LAYR".getBytes(ISO_8859_1));
        file.putInt(18).put(new byte[18]).put("PNTS".getBytes(ISO_8859_1)).putInt(48);
        IntStream.of(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0).forEach(file::putFloat);
        file.put("POLS\0\0\0\16PTCH\0\4\0\0\0\1\0\2\0\3".getBytes(ISO_8859_1));
        Model model = Models.load("a.lwo", file.array());
        assertThat(Models.triangles(model)).isEqualTo(2);
        assertThat(model.warnings()).contains("Subdivision surfaces are drawn as their control meshes (1 in all).");
    }

    @Test
    void formatsThatNoRealFileHasTriedSaySo() {
        assertThat(Models.LOADER.formats())
                .filteredOn(format -> format.name().endsWith("(untried)"))
                .flatExtracting(ModelFormat::extensions)
                .containsExactly("pmx");
    }
}
