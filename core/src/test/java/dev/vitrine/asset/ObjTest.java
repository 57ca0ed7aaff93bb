package dev.vitrine.asset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.Sampling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.data.Offset;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** OBJ files and their material libraries, as exporters and people write them. */
class ObjTest {
    private static final String RED = "newmtl paint\nKd 1 0 0\n";

    @TempDir
    Path folder;

    private Model load(String head) throws IOException {
        return Models.LOADER.load(
                Files.writeString(folder.resolve("part.obj"), head.replace('~', '\n') + "\n" + Models.TRIANGLE_OBJ));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mtllib my paints.mtl~usemtl paint      | my paints.mtl
            mtllib first.mtl next.mtl~usemtl paint | next.mtl
            mtllib paints~usemtl paint             | paints.mtl
            mtllib old name.mtl~usemtl paint       | part.mtl
            usemtl paint                           | part.mtl
            usemtl Paint~mtllib paints.mtl         | paints.mtl
            mtllib paints.mtl                      | paints.mtl
            mtllib p.mtl # all~usemtl paint # wall | p.mtl
            mtllib p.mtl#all~usemtl paint#wall     | p.mtl
            """)
    void findsItsMaterial(String head, String library) throws IOException {
        Files.writeString(folder.resolve("first.mtl"), "newmtl other\nKd 0 1 0\n");
        Files.writeString(folder.resolve(library), RED);
        Model model = load(head);
        assertThat(model.materials()).extracting(PbrMaterial::baseColor).containsExactly(Rgba.linear(1, 0, 0));
        assertThat(model.warnings()).isEmpty();
    }

    @Test
    void facesBeforeTheFirstMaterialStayPlain() throws IOException {
        Files.writeString(folder.resolve("part.mtl"), RED);
        assertThat(load("mtllib part.mtl~v 0 0 1~v 1 0 1~v 0 1 1~f 1 2 3~usemtl paint")
                        .materials())
                .extracting(PbrMaterial::name)
                .containsExactlyInAnyOrder("default", "paint");
    }

    @ParameterizedTest
    @CsvSource({
        "version https://git-lfs.example/v1,Git LFS",
        "<html>,web page",
        "'',holds no material",
        "newmtl other,paint is not in"
    })
    void aLibraryThatIsOfNoUseIsAWarning(String content, String cause) throws IOException {
        Files.writeString(folder.resolve("part.mtl"), content);
        Model model = load("mtllib part.mtl~usemtl paint");
        assertThat(Models.triangles(model)).isOne();
        assertThat(model.warnings()).singleElement().asString().contains(cause);
    }

    @Test
    void aValueThatMakesNoSenseLeavesTheRestOfTheMaterial() throws IOException {
        Path file = Models.obj(folder, "Ks spectral a.rfl\nNs -1.#IND\nd -halo 0,5\nKd 1.0D+00 0 0 # red");
        assertThat(Models.LOADER.load(file).materials().get(0).baseColor().toArgb())
                .isEqualTo(0x80ff0000);
    }

    @Test
    void aNumberSignMayBePartOfAName() throws IOException {
        Files.writeString(folder.resolve("part.mtl"), "newmtl Material #1\nKd 0 1 0\nnewmtl Material #2\nKd 1 0 0\n");
        PbrMaterial material = load("usemtl Material #2").materials().get(0);
        assertThat(material.name()).isEqualTo("Material #2");
        assertThat(material.baseColor()).isEqualTo(Rgba.linear(1, 0, 0));
    }

    @Test
    void physicalValuesAreKeptAndUnshownMapsAreCounted() throws IOException {
        Models.png(folder.resolve("grey.png"), 0xff808080);
        Model model = Models.LOADER.load(
                Models.obj(folder, "Pr 0.25\nPm 1\nPc 0.5\nTr 0.75\nbump grey.png\nmap_Ks grey.png"));
        PbrMaterial paint = model.materials().get(0);
        assertThat(new double[] {
                    paint.roughness(),
                    paint.metallic(),
                    paint.layers().clearcoat().strength(),
                    paint.baseColor().alpha()
                })
                .containsExactly(0.25, 1, 0.5, 0.25);
        assertThat(model.warnings()).singleElement().asString().contains("2 maps", "height map of paint");
    }

    @Test
    void aMapKeepsItsScaleOffsetAndClamping() throws IOException {
        Models.png(folder.resolve("2 coats.png"), -1);
        Path file = Models.obj(folder, "map_Kd -s 2 4 1 -o 0.5 -clamp on -bm 1 2 coats.png # a note");
        MaterialTexture texture = Models.LOADER.load(file).materials().get(0).texture(PbrMaterial.Slot.BASE_COLOR);
        // The file's 1, 1 is at the top right, and goes to 2.5, 4.
        assertThat(texture.transform().transformPosition(new Vector2f(1, 0))).isEqualTo(new Vector2f(2.5f, -3));
        assertThat(texture.sampling().wrapU()).isEqualTo(Sampling.Wrap.CLAMP);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 0 1", "1 0 1 0.5", "255 0 255", "1 0 1\t#note"})
    void aVertexMayHaveAColour(String color) throws IOException {
        Model model = Models.load("a.obj", "v 0 0 0 %1$s\nv 1 0 0 %1$s\nv 0 1 0 %1$s\nf 1 2 3".formatted(color));
        assertThat(Models.array(Models.geometries(model).get(0).colors())).startsWith(1, 0, 1, 1);
    }

    @Test
    void valuesMayBeSpareOrAbsent() throws IOException {
        Model model = Models.load(
                "a.obj", "v 0 0 0 0\nv 1 0 0 7\nv 0 2 0 7 7\nvt 0.5\nf 1/1/0 2/1/0 3/1/0\nf 3/0/0 2/0/0 1/0/0");
        assertThat(Models.triangles(model)).isEqualTo(2);
        assertThat(Models.size(model.bounds())).containsExactly(1, 2, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d 0.4~Tr 0.6~Tf 0.4 0.4 0.4~illum 4 | 0.4 |
            d 0.4~Tr 0.4                        | 0.4 |
            d 0.4~Tr 0                          | 0.4 |
            Tr 0.6~d 1                          | 0.4 |
            Tr 1                                | 1   |
            illum 4~Tf 1 1 1                    | 1   |
            illum 2~Tf 0.4 0.4 0.4              | 1   |
            illum 4~Tf 0.3 0.4 0.5              | 0.4 | (Tf)
            illum 7~Tf 0.4~d 1                  | 1   | (Tf)
            d 0                                 | 1   | opacity of 0
            map_d -imfchan m white.png          | 1   |
            map_d -imfchan g white.png          | 1   | -imfchan
            """)
    void opacityIsReadAsExportersWriteIt(String statements, float alpha, String warning) throws IOException {
        Models.png(folder.resolve("white.png"), -1);
        Model model = Models.LOADER.load(Models.obj(folder, statements.replace('~', '\n')));
        assertThat(model.materials().get(0).baseColor().alpha()).isCloseTo(alpha, Offset.offset(1e-6f));
        assertThat(model.warnings()).hasSize(warning == null ? 0 : 1).allMatch(found -> found.contains(warning));
    }

    @Test
    void blackVertexColoursDoNotBlackOutAMaterial() throws IOException {
        Files.writeString(folder.resolve("part.mtl"), RED);
        Model model = load("usemtl paint~v 0 0 1 0 0 0~v 1 0 1 0 0 0~v 0 1 1 0 0 0");
        assertThat(Surfaces.colors(model)).isEmpty();
        assertThat(model.warnings()).singleElement().asString().contains("1 mesh", "all black");
    }
}
