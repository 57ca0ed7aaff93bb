package dev.vitrine.asset.internal.print;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.texture.TextureData;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4f;
import org.jspecify.annotations.Nullable;

/** Makes small packages, and looks at what they load as. */
final class Prints {
    /** The corners of a square from 0 to 8 on the build plate, anticlockwise from the origin. */
    static final String CORNERS =
            "<vertices><vertex x='0' y='0' z='0'/><vertex x='8' y='0' z='0'/><vertex x='8' y='8' z='0'/>"
                    + "<vertex x='0' y='8' z='0'/></vertices>";

    private static final ModelLoader LOADER = new ModelLoader();

    private Prints() {}

    /** Returns that square, with more attributes for its lower right and its upper left triangle. */
    static String square(String lower, String upper) {
        return "<mesh>" + CORNERS + "<triangles><triangle v1='0' v2='1' v3='2' " + lower
                + "/><triangle v1='0' v2='2' v3='3' " + upper + "/></triangles></mesh>";
    }

    /** Returns a model part whose build has the object 1. */
    static String part(String resources) {
        return "<model><resources>" + resources + "</resources><build><item objectid='1'/></build></model>";
    }

    /** Packs a root part, and further files as a name and then a text or bytes. */
    static byte[] pack(Object root, Object... others) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (int i = -2; i < others.length; i += 2) {
                Object content = i < 0 ? root : others[i + 1];
                zip.putNextEntry(new ZipEntry(i < 0 ? "3D/3dmodel.model" : others[i].toString()));
                zip.write(
                        content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Model load(String root, Object... others) throws LoadException {
        return load(pack(root, others), "a.3mf");
    }

    static Model load(byte[] file, String name) throws LoadException {
        return LOADER.load(new ByteArrayInputStream(file), name);
    }

    static byte[] png(int width, int... argb) throws IOException {
        var bytes = new ByteArrayOutputStream();
        TextureData.ofArgb(width, argb.length / width, argb).writePng(bytes);
        return bytes.toByteArray();
    }

    static List<String> names(Model model) {
        return model.root().subtree().stream().map(SceneNode::name).toList();
    }

    /** Returns the base colour, as RRGGBB, of what shows at a point of the build plate, or "none". */
    static String colorAt(Model model, double x, double y) {
        return colorAt(model.root(), new Vector3d(x, 0, -y)).orElse("none");
    }

    private static Optional<String> colorAt(SceneNode node, Vector3dc point) {
        Geometry geometry = node.geometry();
        if (!node.isVisible()) {
            return Optional.empty();
        }
        Vector3d local = node.worldTransform(new Matrix4d()).invert().transformPosition(new Vector3d(point));
        for (int triangle = 0; geometry != null && triangle < geometry.primitiveCount(); triangle++) {
            var corners = new Matrix3d();
            for (int i = 0; i < 3; i++) {
                int at = geometry.indices().get(triangle * 3 + i) * 3;
                corners.setColumn(
                        i, geometry.positions().get(at), geometry.positions().get(at + 1), 1);
            }
            Vector3d weights = corners.invert().transform(new Vector3d(local.x, local.y, 1));
            if (weights.x >= 0 && weights.y >= 0 && weights.z >= 0) {
                return Optional.of(color(geometry, requireNonNull(node.material()), triangle, weights));
            }
        }
        return node.children().stream()
                .flatMap(child -> colorAt(child, point).stream())
                .findFirst();
    }

    private static String color(Geometry geometry, PbrMaterial material, int triangle, Vector3dc weights) {
        Vector4f color = vector(material.baseColor()).mul(mix(geometry, geometry.colors(), 4, triangle, weights));
        MaterialTexture texture = material.texture(PbrMaterial.Slot.BASE_COLOR);
        if (texture != null) {
            Vector4f uv = mix(geometry, geometry.uvs(0), 2, triangle, weights);
            TextureData data = texture.data();
            color.mul(vector(Rgba.ofArgb(data.argb((int) (uv.x * data.width()), (int) (uv.y * data.height())))));
        }
        return "%06X".formatted(Rgba.linear(color.x, color.y, color.z).toArgb() & 0xffffff);
    }

    private static Vector4f vector(Rgba color) {
        return new Vector4f(color.red(), color.green(), color.blue(), 1);
    }

    private static Vector4f mix(
            Geometry geometry, @Nullable FloatBuffer values, int width, int triangle, Vector3dc weights) {
        var mixed = new Vector4f(1);
        for (int i = 0; values != null && values.hasRemaining() && i < width; i++) {
            double sum = 0;
            for (int corner = 0; corner < 3; corner++) {
                sum += weights.get(corner) * values.get(geometry.indices().get(triangle * 3 + corner) * width + i);
            }
            mixed.setComponent(i, (float) sum);
        }
        return mixed;
    }
}
