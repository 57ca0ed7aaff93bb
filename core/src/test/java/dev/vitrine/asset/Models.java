package dev.vitrine.asset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.TestFiles;
import dev.vitrine.texture.TextureData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Vector3f;

/** What the tests of loading ask of a model, and the small files that they write. */
final class Models {
    static final ModelLoader LOADER = new ModelLoader();
    static final String TRIANGLE_OBJ = "v 0 0 0\nv 1 0 0\nv 0 1 0\nvt 0 0\nvt 1 0\nvt 0 1\nf 1/1 2/2 3/3\n";

    private Models() {}

    static Model corpus(String name) throws LoadException {
        return LOADER.load(TestFiles.corpus(name));
    }

    static Model load(String name, byte[] content) throws LoadException {
        return LOADER.load(new ByteArrayInputStream(content), name);
    }

    static Model load(String name, String content) throws LoadException {
        return load(name, content.getBytes(UTF_8));
    }

    /** Writes a triangle whose material has these statements, and returns the OBJ file. */
    static Path obj(Path folder, String material) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("part.mtl"), "newmtl paint\n" + material + "\n");
        return Files.writeString(folder.resolve("part.obj"), "mtllib part.mtl\nusemtl paint\n" + TRIANGLE_OBJ);
    }

    /** Returns a zip of files whose texts have one character a byte. */
    static byte[] zip(Map<String, String> files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return bytes.toByteArray();
    }

    static void png(Path file, int... row) throws IOException {
        TextureData.ofArgb(row.length, 1, row).savePng(file);
    }

    static List<Geometry> geometries(Model model) {
        return model.root().subtree().stream()
                .map(SceneNode::geometry)
                .filter(Objects::nonNull)
                .toList();
    }

    /** Returns the names of the nodes whose meshes show. */
    static List<String> shown(Model model) {
        return model.root().subtree().stream()
                .filter(node -> node.geometry() != null
                        && Stream.iterate(node, Objects::nonNull, SceneNode::parent)
                                .allMatch(SceneNode::isVisible))
                .map(SceneNode::name)
                .toList();
    }

    static int count(Model model, Geometry.Primitive primitive) {
        return geometries(model).stream()
                .filter(geometry -> geometry.primitive() == primitive)
                .mapToInt(Geometry::primitiveCount)
                .sum();
    }

    static int triangles(Model model) {
        return count(model, Geometry.Primitive.TRIANGLES);
    }

    static List<TextureData> textures(Model model) {
        return model.materials().stream()
                .flatMap(material -> Stream.of(PbrMaterial.Slot.values()).map(material::texture))
                .filter(Objects::nonNull)
                .map(MaterialTexture::data)
                .distinct()
                .toList();
    }

    static SceneNode node(Model model, String name) {
        return model.root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static double[] size(Bounds3 box) {
        return new double[] {box.maxX() - box.minX(), box.maxY() - box.minY(), box.maxZ() - box.minZ()};
    }

    static float[] array(FloatBuffer values) {
        float[] array = new float[values.remaining()];
        values.get(array);
        return array;
    }

    /** Returns the vector at one corner from an attribute of {@code width} numbers. */
    static Vector3f corner(Geometry geometry, FloatBuffer values, int width, int corner) {
        int at = geometry.indices().get(corner) * width;
        return new Vector3f(values.get(at), values.get(at + 1), values.get(at + 2));
    }

    /** Returns a triangle's normal, with its area as the length. */
    static Vector3f face(Geometry geometry, int triangle) {
        Vector3f first = corner(geometry, geometry.positions(), 3, triangle * 3);
        Vector3f second =
                corner(geometry, geometry.positions(), 3, triangle * 3 + 1).sub(first);
        return second.cross(corner(geometry, geometry.positions(), 3, triangle * 3 + 2)
                        .sub(first))
                .mul(0.5f);
    }

    static void assertOneSentence(Throwable refusal, String pattern) {
        assertThat(refusal).isInstanceOf(LoadException.class);
        assertThat(refusal.getMessage())
                .startsWith("Cannot load ")
                .endsWith(".")
                .doesNotContain("\n", ". ", "Exception");
        assertThat(refusal.getMessage().replaceFirst(".*?: ", "")).containsPattern(pattern);
    }
}
