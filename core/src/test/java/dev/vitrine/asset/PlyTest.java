package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlyTest {
    private static final String XYZ = "property float x~property float y~property float z~";
    private static final String TEXTURED =
            ("ply~format ascii 1.0~comment TextureFile a.png~comment TextureFile b b.png~"
                            + "obj_info units: mm~element vertex 4~" + XYZ
                            + "element face 4~property list uchar int vertex_indices~"
                            + "property list uchar float texcoord~property int texnumber~element edge 1~property int vertex1~"
                            + "property int vertex2~end_header~0 0 0~1 0 0~1 1 0~0 1 0~3 0 1 2 6 0 0 1 0 1 1 1~"
                            + "3 0 2 3 6 0 0 1 1 0 1 0~3 0 1 3 0 0~3 0 1 7 0 0~0 2~")
                    .replace('~', '\n');

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            float  | red green blue       | 255 128 0   | ffff8000 |
            float  | red green blue       | 1 0.5 0     | ffff8000 |
            float  | red green blue       | 255 127.9 0 | ffff8000 | from 0 to 255
            uchar  | red green blue       | 1 0 0       | ff010000 |
            ushort | red green blue       | 255 128 0   | ffff8000 |
            ushort | red green blue       | 65535 32896 0 | ffff8000 |
            char   | r g b                | -1 -128 0   | ffff8000 |
            uint   | rgb                  | 16744448    | ffff8000 |
            uchar  | red green blue alpha | 255 128 0 9 | ffff8000 | 1 colour has an alpha
            float  | f_dc_0 f_dc_1 f_dc_2 | 1.7725 0.005 -4 | ffff8000 | 1 Gaussian splat
            uchar  | red green blue       | 255 128 0 7 | ffff8000 | more numbers than its header
            """)
    void coloursComeInManyForms(String type, String names, String values, String color, String warning)
            throws IOException {
        String text = "ply~format ascii 1.0~element vertex 1~" + XYZ
                + names.replaceAll("(\\w+) ?", "property " + type + " $1~") + "end_header~0 0 0 " + values;
        Model model = Models.load("a.ply", text.replace('~', '\n'));
        assertThat(Surfaces.colors(model)).isEqualTo(color);
        assertThat(model.warnings()).hasSize(warning == null ? 0 : 1).allMatch(found -> found.contains(warning));
    }

    @Test
    void eachFaceHasItsTextureAndTheCommentsAreKept() throws IOException {
        Models.png(folder.resolve("a.png"), 0xffff0000);
        Models.png(folder.resolve("b b.png"), 0xff0000ff);
        Model model = Models.LOADER.load(Files.writeString(folder.resolve("a.ply"), TEXTURED));
        assertThat(Models.textures(model))
                .extracting(picture -> picture.argb(0, 0))
                .containsExactly(0xffff0000, 0xff0000ff);
        Geometry blue = Models.geometries(model).get(3);
        assertThat(Models.array(blue.positions())).containsExactly(0, 0, 0, 1, 0, 0, 1, 1, 0);
        assertThat(Models.array(blue.uvs(0))).containsExactly(0, 1, 1, 1, 1, 0);
        assertThat(Models.count(model, Geometry.Primitive.LINES)).isOne();
        assertThat(model.warnings())
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("1 face lacks UVs"),
                        second -> assertThat(second).contains("bad vertex index", "number 4"));
        assertThat(model.unit()).isEqualTo(ModelUnit.MILLIMETER);
        assertThat(model.root().properties()).contains(new NodeProperty("Header", "obj_info", "units: mm"));
    }

    private static String binary(String lineEnd, String lastLineEnd, char first) {
        return ("ply~format binary_little_endian 1.0~element vertex 3~" + XYZ.replace("float", "uchar")
                                + "element face 1~property list uchar uchar vertex_indices~end_header")
                        .replace("~", lineEnd)
                + lastLineEnd + first + "\0\0\1\2\3\4\5\6\3\0\1\2";
    }

    @Test
    void theHeadersLastLineMayEndInAnyWay() throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (String last : List.of("\n", "\r\n", "\r", " \r\n", "\r\r\n", "\n\n")) {
                for (char first : "\n\rA".toCharArray()) {
                    Model model = Models.load("a.ply", binary(lineEnd, last, first));
                    assertThat(Models.array(Models.geometries(model).get(0).positions()))
                            .containsExactly(first, 0, 0, 1, 2, 3, 4, 5, 6);
                }
            }
        }
    }

    @Test
    void binaryDataThatWasSavedAsTextIsRestored() throws IOException {
        Model model =
                Models.load("a.ply", binary("\n", "\n", 'A').replace('\5', '\n').replace("\n", "\r\n"));
        assertThat(Models.array(Models.geometries(model).get(0).positions())).endsWith(4, '\n', 6);
        assertThat(model.warnings()).singleElement().asString().contains("saved as text");
    }

    @Test
    void mutantsLoadOrAreRefused() throws IOException {
        Mutations.check(folder, "a.ply", TEXTURED.getBytes(ISO_8859_1), 18, 100);
        Mutations.check(folder, "b.ply", binary("\r\n", "\r\n", 'A').getBytes(ISO_8859_1), 19, 100);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            9 9 9   | 0 0 255 | ffff0000 ff0000ff | 0
            0 255 0 | 255 0 0 | ff090909 ff00ff00 | 0
            0 255 0 | 0 0 255 | ff090909 ff00ff00 | 1
            """)
    void ofVertexAndFaceColoursThoseThatVaryShow(String lastVertex, String lastFace, String shown, int warnings)
            throws IOException {
        String rgb = "property uchar red~property uchar green~property uchar blue~";
        String text = "ply~format ascii 1.0~element vertex 3~" + XYZ + rgb
                + "element face 2~property list uchar int vertex_indices~" + rgb
                + "end_header~0 0 0 9 9 9~1 0 0 9 9 9~0 1 0 %s~3 0 1 2 255 0 0~3 2 1 0 %s~"
                        .formatted(lastVertex, lastFace);
        Model model = Models.load("a.ply", text.replace('~', '\n'));
        assertThat(Surfaces.colors(model)).isEqualTo(shown);
        assertThat(model.warnings()).hasSize(warnings);
    }

    @Test
    void blackVertexColoursDoNotBlackOutATexture() throws IOException {
        Models.png(folder.resolve("a.png"), 0xffff0000);
        String text = "ply~format ascii 1.0~comment TextureFile a.png~element vertex 1~" + XYZ
                + "property float s~property float t~property uint rgb~end_header~0 0 0 0 0 0~";
        Model model = Models.LOADER.load(Files.writeString(folder.resolve("a.ply"), text.replace('~', '\n')));
        assertThat(Surfaces.colors(model)).isEmpty();
        assertThat(model.warnings()).singleElement().asString().contains("all black");
    }
}
