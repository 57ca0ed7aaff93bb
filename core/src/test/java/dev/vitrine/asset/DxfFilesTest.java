package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.vitrine.scene.Geometry.Primitive;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.NodeProperty;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.Mutations;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The encodings of DXF, what a file says about itself, and files that cannot be shown whole. */
class DxfFilesTest {
    private static final String DRAWING = Drawings.text(
            "9 $ACADVER 1 AC1015 9 $INSUNITS 70 4 9 $CUSTOMPROPERTYTAG 1 Client 9 $CUSTOMPROPERTY 1 Port",
            "0 LTYPE 2 DASHED 73 2 0 LAYER 2 Walls 62 1 6 DASHED 290 1 1001 AcCmTransparency 1071 33554560",
            "0 BLOCK 2 B 10 1 0 CIRCLE 40 1 39 2 0 TEXT 1 x 0 ENDBLK 0 BLOCK 2 Unused 0 MTEXT 0 ENDBLK",
            """
            0 INSERT 2 B 70 3 71 1 44 4 41 2 50 30 210 0 220 1 230 1 0 3DSOLID 310 ABCD 0 ARC 8 Walls 40 2 50 10 51 80
            0 LWPOLYLINE 70 1 43 0.5 420 255 10 0 20 0 42 0.5 10 4 20 0 10 4 20 3 0 ELLIPSE 11 2 40 0.5 41 1 42 4
            0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 1 20 0 10 1 20 1 10 0 20 1 0 SPLINE 11 0 21 0 11 1 21 2 11 3 21 0
            0 POLYLINE 70 64 0 VERTEX 70 192 0 VERTEX 70 192 10 3 0 VERTEX 70 192 20 4 0 VERTEX 70 128 71 1 72 2 73 3 0 SEQEND
            0 POLYLINE 70 16 71 2 72 2 0 VERTEX 0 VERTEX 10 1 0 VERTEX 20 1 0 VERTEX 10 1 20 1 0 SEQEND
            0 MESH 91 2 92 3 10 0 20 0 10 1 20 0 10 0 20 1 93 4 90 3 90 0 90 1 90 2
            0 HATCH 70 1 91 2 92 0 93 1 72 2 10 0 20 0 40 9 50 0 51 360 92 2 93 3 10 0 20 0 10 1 20 0 10 1 20 1 75 0
            """);

    @Test
    void whatIsLeftOutIsCountedAsOftenAsItWouldShow() throws IOException {
        assertThat(Models.load("a.dxf", DRAWING).warnings())
                .containsExactly(
                        "These entities are not drawn: 3 x TEXT, 1 x 3DSOLID.",
                        "These entities are simplified: 1 x MESH without its smoothing,"
                                + " 1 x dashed line as a solid one.");
    }

    @Test
    void theHeaderGivesTheUnitAndProperties() throws IOException {
        Model model = Models.load("a.dxf", DRAWING);
        assertThat(model.unit()).isEqualTo(ModelUnit.MILLIMETER);
        assertThat(model.root().properties())
                .containsExactly(
                        new NodeProperty("Drawing", "Version", "AC1015"), new NodeProperty("Custom", "Client", "Port"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBinaryFileReadsAsItsText(boolean oneByteCodes) throws IOException {
        Model text = Models.load("a.dxf", DRAWING);
        Model binary = Models.load("unnamed", Drawings.binary(DRAWING, oneByteCodes));
        for (Primitive primitive : List.of(Primitive.TRIANGLES, Primitive.LINES)) {
            assertThat(Drawings.pieces(binary, primitive)).isNotEmpty().isEqualTo(Drawings.pieces(text, primitive));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "ANSI_1251, windows-1251, Стены, Стены",
        "ansi_932, windows-31j, 表示, 表示",
        "DOS850, IBM850, Tür, Tür",
        "ANSI_1252, UTF-8, Стены, Стены",
        "undefined, windows-1252, Tür, Tür",
        "ANSI_1252, UTF-16, 壁, 壁",
        "ANSI_1252, US-ASCII, T\\U+00FCr\\M+18CF6, Tür公"
    })
    void namesAreDecoded(String codePage, String charset, String written, String name) throws IOException {
        String text = Drawings.text("9 $DWGCODEPAGE 3 " + codePage, "", "", "0 POINT 8 " + written);
        assertThat(Models.load("a.dxf", text.getBytes(Charset.forName(charset)))
                        .root()
                        .children())
                .extracting(SceneNode::name)
                .containsExactly(name);
    }

    @Test
    void aDamagedEntityAmongGoodOnesIsCounted() throws IOException {
        Model model = Drawings.load(
                "0 LINE 11 2,5 0 LINE 11 nan 0 ARC 40 1 51 nan 0 MESH 92 1 10 0 93 4 90 3 90 0 90 1 90 2");
        assertThat(Drawings.length(model)).isEqualTo(2.5);
        assertThat(model.warnings())
                .containsExactly("These entities are not drawn: 1 x damaged ARC, 1 x damaged LINE, 1 x damaged MESH.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 TEXT 0 TEXT 0 REGION | 2 x TEXT, 1 x REGION are not supported
            0 LINE 67 1 11 1       | model space is empty.* 1 x entity in paper space
            0 LINE 11 one          | line 26 has 'one' where a number should be
            0 LINE x 1             | line 25 has 'x' where a group code should be
            """)
    void aRefusalSaysWhy(String entities, String cause) {
        Models.assertOneSentence(catchThrowable(() -> Drawings.load(entities)), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.dwg", "a.dxf"})
    void aDwgIsRefusedByName(String name) {
        Models.assertOneSentence(
                catchThrowable(() -> Models.load(name, "AC1032\0\0\0\0\0\1\3")), "AutoCAD DWG.*save it as DXF");
    }

    @Test
    void mutatedFilesLoadOrAreRefused(@TempDir Path folder) throws IOException {
        Mutations.check(folder, "text.dxf", DRAWING.getBytes(UTF_8), 15, 150);
        Mutations.check(folder, "binary.dxf", Drawings.binary(DRAWING, false), 16, 50);
    }
}
