package dev.vitrine.asset.internal.x3d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Loads scenes from text, and measures them. */
final class X3dModels {
    static final ModelLoader LOADER = new ModelLoader();
    static final String HEADER = "#VRML V2.0 utf8\n";

    /** A corner of a triangle, in the model's space. */
    record Corner(Vector3d position, Vector3d normal, double u, double v, int color) {}

    private X3dModels() {}

    static Model load(String name, byte[] content) throws LoadException {
        return LOADER.load(new ByteArrayInputStream(content), name);
    }

    static Model vrml(String scene) throws LoadException {
        return load("scene.wrl", (HEADER + scene).getBytes(UTF_8));
    }

    static Model xml(String scene) throws LoadException {
        return load("scene.x3d", ("<X3D version='3.3'><Scene>" + scene + "</Scene></X3D>").getBytes(UTF_8));
    }

    static byte[] gzip(byte[] content) {
        var packed = new ByteArrayOutputStream();
        try (var out = new GZIPOutputStream(packed)) {
            out.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    static List<SceneNode> shapes(Model model) {
        return model.root().subtree().stream()
                .filter(node -> node.geometry() != null)
                .toList();
    }

    static SceneNode node(Model model, String name) {
        return model.root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static int primitives(Model model) {
        return shapes(model).stream()
                .mapToInt(node -> requireNonNull(node.geometry()).primitiveCount())
                .sum();
    }

    /** Returns the corners with their texture coordinates as the file counts them, V up. */
    static List<Corner> corners(Model model) {
        var corners = new ArrayList<Corner>();
        for (SceneNode node : shapes(model)) {
            Geometry geometry = requireNonNull(node.geometry());
            Matrix4d place = node.worldTransform(new Matrix4d());
            FloatBuffer uvs = geometry.uvs(0);
            FloatBuffer colors = geometry.colors();
            for (int i = 0; i < geometry.indices().limit(); i++) {
                int at = geometry.indices().get(i);
                corners.add(new Corner(
                        place.transformPosition(vector(geometry.positions(), at * 3)),
                        place.transformDirection(vector(geometry.normals(), at * 3)),
                        uvs.hasRemaining() ? uvs.get(at * 2) : 0,
                        uvs.hasRemaining() ? 1 - uvs.get(at * 2 + 1) : 0,
                        colors.hasRemaining()
                                ? Rgba.linear(colors.get(at * 4), colors.get(at * 4 + 1), colors.get(at * 4 + 2))
                                                .toArgb()
                                        & 0xffffff
                                : -1));
            }
        }
        return corners;
    }

    private static Vector3d vector(FloatBuffer values, int at) {
        return values.hasRemaining()
                ? new Vector3d(values.get(at), values.get(at + 1), values.get(at + 2))
                : new Vector3d();
    }

    /** Returns a triangle's normal by its winding, as long as its area. */
    static Vector3d area(List<Corner> corners, int first) {
        Vector3d origin = corners.get(first).position;
        return new Vector3d(corners.get(first + 1).position)
                .sub(origin)
                .cross(new Vector3d(corners.get(first + 2).position).sub(origin))
                .mul(0.5);
    }

    /** Returns the enclosed volume, which is negative if the faces look inwards. */
    static double volume(Model model) {
        List<Corner> corners = corners(model);
        return IntStream.range(0, corners.size() / 3)
                .mapToDouble(i -> area(corners, i * 3).dot(corners.get(i * 3).position) / 3)
                .sum();
    }

    /** Takes the least x, y and z, and then the greatest. */
    static void assertBounds(Model model, double... expected) {
        Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
        for (Corner corner : corners(model)) {
            low.min(corner.position);
            high.max(corner.position);
        }
        assertThat(new double[] {low.x, low.y, low.z, high.x, high.y, high.z}).containsExactly(expected, within(1e-4));
    }
}
