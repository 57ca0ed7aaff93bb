package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.internal.assimp.AssimpReader;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.assimp.Assimp;

class MeshFormatsTest {
    private static final String PLY_HEAD = """
            ply
            format %s 1.0
            element vertex %s
            property double x
            property double y
            property double z
            element face %s
            property list uchar int vertex_indices
            end_header
            """;

    /** Returns one triangle, whose corners are each given as "x y z". */
    private static String triangle(String type, String a, String b, String c) {
        return switch (type) {
            case "obj" -> "v %s\nv %s\nv %s\nf 1 2 3\n".formatted(a, b, c);
            case "off" -> "OFF\n3 1 0\n%s\n%s\n%s\n3 0 1 2\n".formatted(a, b, c);
            case "ply" -> PLY_HEAD.formatted("ascii", 3, 1) + "%s\n%s\n%s\n3 0 1 2\n".formatted(a, b, c);
            default ->
                "solid a\nfacet normal 0 0 0\nouter loop\nvertex %s\nvertex %s\nvertex %s\nendloop\nendfacet\nendsolid a\n"
                        .formatted(a, b, c);
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "off", "ply", "stl"})
    void readsTextHoweverItWasSaved(String type) throws IOException {
        String text = triangle(type, "0 0 0", "1.5 0 0", "0 2.5 0.25");
        List<byte[]> saved = new ArrayList<>();
        Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")
                .forEach(name -> saved.add(("\ufeff" + text).getBytes(Charset.forName(name))));
        saved.add(text.getBytes(StandardCharsets.UTF_16LE));
        Stream.of(
                        text.replace("\n", "\r\n"),
                        text.replace("\n", "\r"),
                        text.strip(),
                        "\n  " + text.replace("\n", " \n\n\t"),
                        text.toUpperCase(Locale.ROOT),
                        text.replace(' ', '\t'),
                        text.replace(' ', '\u00a0'),
                        text.replace('.', ','),
                        text.replace("1.5", "+15E-1").replace("0.25", ".25"),
                        text.replace("2.5", "0.25D+01"),
                        text + "\u001a")
                .forEach(variant -> saved.add(variant.getBytes(UTF_8)));
        for (byte[] content : saved) {
            Model model = Models.load("part." + type, content);
            assertThat(model.bounds()).as(new String(content, UTF_8)).isEqualTo(new Bounds3(0, 0, 0, 1.5, 2.5, 0.25));
            assertThat(Models.triangles(model)).isEqualTo(1);
        }
        assertThat(Models.triangles(Models.load("named-wrongly.glb", text))).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"obj", "off", "ply", "stl"})
    void aSmallPartFarOutKeepsItsShape(String type) throws IOException {
        Bounds3 box = Models.load(
                        "far." + type,
                        triangle(type, "500000.10 5000000.20 3", "500000.15 5000000.20 3", "500000.10 5000000.25 3"))
                .bounds();
        assertThat(Models.size(box)).containsExactly(new double[] {0.05, 0.05, 0}, within(1e-6));
        assertThat(box.minY()).isCloseTo(5_000_000.2, within(1e-6));
    }

    @Test
    void aDrawingFarOutKeepsItsShapeAndStandsUp() throws IOException {
        String pairs =
                "0 SECTION 2 ENTITIES 0 LINE 8 0 10 500000.10 20 5000000.20 30 3 11 500000.15 21 5000000.22 31 4 0 ENDSEC 0 EOF ";
        Bounds3 box = Models.load("far.dxf", pairs.replace(' ', '\n')).bounds();
        assertThat(Models.size(box)).containsExactly(new double[] {0.05, 1, 0.02}, within(1e-5));
        assertThat(box.maxZ()).isCloseTo(-5_000_000.2, within(1e-5));
    }

    @Property(tries = 20, seed = "8")
    void binaryPlyOfEitherByteOrderKeepsItsPoints(@ForAll long seed, @ForAll boolean big) throws IOException {
        double[] values = new Random(seed).doubles(30).toArray();
        byte[] head = PLY_HEAD.formatted(big ? "binary_big_endian" : "binary_little_endian", 10, 0)
                .getBytes(UTF_8);
        ByteBuffer file =
                ByteBuffer.allocate(head.length + 240).order(big ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        file.put(head).asDoubleBuffer().put(values);
        FloatBuffer read =
                Models.geometries(Models.load("a.ply", file.array())).get(0).positions();
        assertThat(IntStream.range(0, read.limit()).mapToDouble(read::get).toArray())
                .containsExactly(values, within(1e-7));
    }

    @Property(tries = 30, seed = "9")
    void aConcavePolygonIsCoveredExactlyOnce(@ForAll long seed, @ForAll @IntRange(min = 4, max = 30) int corners)
            throws IOException {
        double[] radii = new Random(seed).doubles(corners, 0.2, 2).toArray();
        double step = 2 * Math.PI / corners;
        var text = new StringBuilder(PLY_HEAD.formatted("ascii", corners, 1));
        double area = 0;
        for (int i = 0; i < corners; i++) {
            text.append(radii[i] * Math.cos(i * step) + " " + radii[i] * Math.sin(i * step) + " 0\n");
            area += radii[i] * radii[(i + 1) % corners] * Math.sin(step) / 2;
        }
        text.append(corners)
                .append(IntStream.range(0, corners).mapToObj(i -> " " + i).collect(Collectors.joining()));
        Geometry star =
                Models.geometries(Models.load("star.ply", text.toString())).get(0);
        assertThat(IntStream.range(0, star.primitiveCount())
                        .mapToDouble(i -> Models.face(star, i).length())
                        .sum())
                .isCloseTo(area, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"20,4,10", "45,6,0", "90,6,0"})
    void madeNormalsSmoothABendAndKeepAnEdge(double bend, int vertices, double tilt) throws IOException {
        double angle = Math.toRadians(bend);
        String fold =
                "v 0 0 0\nv 0 1 0\nv -1 0 0\nv " + Math.cos(angle) + " 0 " + -Math.sin(angle) + "\nf 1 2 3\nf 1 4 2\n";
        Geometry geometry = Models.geometries(Models.load("fold.obj", fold)).get(0);
        assertThat(geometry.vertexCount()).isEqualTo(vertices);
        assertThat(Math.toDegrees(
                        Models.corner(geometry, geometry.normals(), 3, 0).angle(new Vector3f(0, 0, 1))))
                .isCloseTo(tilt, within(0.1));
    }

    @Test
    void plyFacesCarryTheirOwnColoursAndUvs() throws IOException {
        String text = triangle("ply", "0 0 0", "1 0 0", "0 1 0")
                .replace(
                        "end_header",
                        "property list uchar float texcoord\nproperty uchar red\nproperty uchar green\nproperty uchar blue\nend_header")
                .replace("3 0 1 2", "3 0 1 2 6 0 0 1 0 0 0.75 255 128 0");
        Geometry geometry = Models.geometries(Models.load("a.ply", text)).get(0);
        assertThat(Models.array(geometry.uvs(0))).containsExactly(0, 1, 1, 1, 0, 0.25f);
        assertThat(Models.array(geometry.colors().limit(4)))
                .containsExactly(new float[] {1, 0.2159f, 0, 1}, within(1e-4f));
    }

    @ParameterizedTest
    @CsvSource({"1,0", "1,7", "0,0"})
    void binaryStlMayHaveSlack(int count, int extraBytes) throws IOException {
        ByteBuffer file = ByteBuffer.allocate(134 + extraBytes).order(ByteOrder.LITTLE_ENDIAN);
        file.put("solid".getBytes(UTF_8)).putInt(80, count).putFloat(108, 2).putFloat(124, 3);
        assertThat(Models.load("a.stl", file.array()).bounds()).isEqualTo(new Bounds3(0, 0, 0, 2, 3, 0));
    }

    @Test
    void aPhongMaterialLooksTheSame(@TempDir Path folder) throws IOException {
        PbrMaterial glass = Models.LOADER
                .load(Models.obj(folder, "Kd 1 0.5 0\nKs 1 1 1\nNs 160\nd 0.5"))
                .materials()
                .get(0);
        assertThat(glass.baseColor().toArgb()).isEqualTo(0x80ff8000);
        assertThat(glass.alphaMode()).isEqualTo(PbrMaterial.AlphaMode.BLEND);
        assertThat(new float[] {glass.roughness(), glass.metallic()})
                .containsExactly(new float[] {1 / 3f, 0}, within(1e-3f));
    }

    @Test
    void oldMapsLandInTheirSlots(@TempDir Path folder) throws IOException {
        Models.png(folder.resolve("color.png"), 0xffff0000);
        Models.png(folder.resolve("mask.png"), 0xffffffff, 0xff000000);
        Models.png(folder.resolve("normal.png"), 0xff8080ff);
        Model model = Models.LOADER.load(
                Models.obj(folder, "Kd 0 0 0\nmap_Kd color.png\nmap_d mask.png\nmap_Bump -bm 1 normal.png"));
        PbrMaterial leaf = model.materials().get(0);
        TextureData color = leaf.texture(PbrMaterial.Slot.BASE_COLOR).data();
        assertThat(new int[] {color.argb(0, 0), color.argb(1, 0)}).containsExactly(0xffff0000, 0x00ff0000);
        assertThat(leaf.baseColor()).isEqualTo(Rgba.WHITE);
        assertThat(leaf.alphaMode()).isEqualTo(PbrMaterial.AlphaMode.MASK);
        assertThat(leaf.texture(PbrMaterial.Slot.NORMAL).data().format()).isEqualTo(TexelFormat.RGBA8);
        Geometry geometry = Models.geometries(model).get(0);
        assertThat(Models.array(geometry.uvs(0))).containsExactly(0, 1, 1, 1, 0, 0);
        assertThat(Models.array(geometry.tangents().limit(4))).containsExactly(new float[] {1, 0, 0, 1}, within(1e-5f));
    }

    @Test
    void assimpKnowsEveryExtensionThatIsLeftToIt() {
        assertThat(new AssimpReader().formats().stream().flatMap(format -> format.extensions().stream()))
                .allMatch(type -> Assimp.aiIsExtensionSupported("." + type));
    }
}
