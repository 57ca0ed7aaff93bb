package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.TestFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as editors, other systems and transfers leave them. */
class SpellingsTest {
    private static final String CORNERS = "0.0 0.0 0.0 1.5 0.0 0.0 0.0 2.5 0.25";
    private static final String BVH = """
            HIERARCHY
            ROOT a
            {
            OFFSET 0.0 0.0 0.0
            CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
            End Site
            {
            OFFSET 1.5 2.5 0.25
            }
            }
            MOTION
            Frames: 2
            Frame Time: 0.5
            0 0 0 0 0 0
            0 0 0 9 0 0
            """;

    @ParameterizedTest
    @CsvSource({"dae,false", "fbx,false", "x,true", "dxf,true", "bvh,true"})
    void textReadsTheSameHoweverItWasSaved(String type, boolean anyCase) throws IOException {
        String text = type.equals("bvh") ? BVH : Triangles.text(type, CORNERS);
        Bounds3 expected = Models.load("a." + type, text).bounds();
        assertThat(expected.radius()).isGreaterThan(1.4);
        var variants = new ArrayList<>(List.of(
                "\ufeff" + text.replace("\n", "\r\n"),
                text.replace("\n", "\r"),
                text.replace("\n", "\r\r\n"),
                "\n\n  " + text.replace("\n", " \t\n"),
                text.strip() + "\u001a",
                text + "\0".repeat(5000),
                text.replace("1.5", "+1.5").replace("0.25", ".25"),
                text.replace("2.5", "0.25D+01"),
                text.replace("2.5", "0.25d+01"),
                text.replace("1.5", "1.5" + "0".repeat(40)),
                text.replace("0.0", "\u22120.0")));
        if (anyCase) {
            variants.add(text.toUpperCase(Locale.ROOT));
            variants.add(text.toLowerCase(Locale.ROOT));
        }
        for (String variant : variants) {
            assertThat(Models.load("named-wrongly.obj", variant).bounds())
                    .as(variant)
                    .isEqualTo(expected);
        }
    }

    @Test
    void filesForPrintingTakeDecimalCommas() throws IOException {
        String corners = CORNERS.replace('.', ',');
        Bounds3 threeMf =
                Models.load("a.3mf", Triangles.threeMf(corners, "0,5 0 0")).bounds();
        String vertices = corners.replaceAll(
                "(\\S+) (\\S+) (\\S+)", "<vertex><coordinates><x>$1</x><y>$2</y><z>$3</z></coordinates></vertex>");
        Bounds3 amf = Models.load("a.amf", """
                <?xml version="1.0"?><amf unit="millimeter"><object id="1"><mesh><vertices>%s</vertices>
                <volume><triangle><v1>0</v1><v2>1</v2><v3>2</v3></triangle></volume></mesh></object></amf>
                """.formatted(vertices)).bounds();
        for (Bounds3 bounds : List.of(threeMf, amf)) {
            assertThat(Models.size(bounds)).containsExactly(new double[] {1.5, 0.25, 2.5}, within(1e-6));
        }
        assertThat(threeMf.minX()).isEqualTo(0.5);
    }

    @Test
    void objRespellsItsUvsAndIsKnownBehindALongLicence() throws IOException {
        String text = "# All rights reserved.\n".repeat(400) + Models.TRIANGLE_OBJ.replace("vt 1 0", "vt 0.25D+01 ,5");
        assertThat(Models.array(
                        Models.geometries(Models.load("a.txt", text)).get(0).uvs(0)))
                .containsSequence(2.5f, 0.5f);
    }

    @ParameterizedTest
    @CsvSource({"3DS/fels.3ds,768", "3MF/box.3mf,12", "LWO/LWOB/ConcavePolygon.lwo,64", "STL/Spider_binary.stl,1368"})
    void aBinaryFileMayHaveBytesBehindItsEnd(String name, int triangles) throws IOException {
        for (String slack : List.of("\r\n", "\0".repeat(512), "exported by a tool ".repeat(9))) {
            var bytes = new ByteArrayOutputStream();
            bytes.write(Files.readAllBytes(TestFiles.corpus("formats/" + name)));
            bytes.write(slack.getBytes(UTF_8));
            assertThat(Models.triangles(Models.load("named-wrongly.obj", bytes.toByteArray())))
                    .isEqualTo(triangles);
        }
    }

    @Test
    void aBvhJointKeepsTheSpacesInItsName() throws IOException {
        Model model = Models.load("a.bvh", BVH.replace("ROOT a\n{", "ROOT Bip01 L Thigh {"));
        assertThat(model.root().subtree()).extracting(SceneNode::name).contains("Bip01 L Thigh");
        assertThat(model.clips()).hasSize(1);
    }

    @Test
    void zerosAndArchivesAreNamedAsSuch() {
        Models.assertOneSentence(catchThrowable(() -> Models.load("a.stl", new byte[584])), "nothing but zeros");
        Models.assertOneSentence(
                catchThrowable(() -> Models.load("a.ply", new byte[] {0x1f, (byte) 0x8b, 8, 0})), "archive");
    }
}
