package dev.vitrine.benchmarks.scene;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Picture;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** The scenes that are made from the test corpus's models. */
public final class CorpusScenes {
    /** The bunny's bounds have radius 1. On screen a bump is some 16 pixels from the next, and one high. */
    private static final double RELIEF_WAVELENGTH = 0.035;

    private static final double RELIEF_HEIGHT = 0.002;

    private CorpusScenes() {}

    /** Returns the bunny, subdivided twice and displaced. */
    public static SceneDescription dense() throws IOException {
        Model model = load("scans/bun_zipper.ply");
        Bounds3 bounds = model.bounds();
        var toUnit = new Matrix4d()
                .scale(1 / bounds.radius())
                .translate(bounds.center(new Vector3d()).negate());
        Triangles fine =
                welded(mesh(meshNodes(model).get(0), toUnit)).subdivided().subdivided();
        float[] positions = fine.positions();
        var point = new Vector3f();
        var normal = new Vector3f();
        double waves = 2 * Math.PI / RELIEF_WAVELENGTH;
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            Triangles.get(positions, vertex, point);
            double relief = (Math.sin(waves * point.x) + Math.sin(waves * point.y) + Math.sin(waves * point.z)) / 2;
            point.fma((float) (RELIEF_HEIGHT * relief), Triangles.get(fine.normals(), vertex, normal));
            Triangles.put(positions, vertex, point);
        }
        var shape = new Shape(Triangles.smooth(positions, fine.indices()), 0xffd9c7a8, null, null);
        return atOrigin(List.of(shape), List.of(PartScenes.KEY_LIGHT), new CameraPath.Swing(2.1));
    }

    /** Returns Sponza with its base colour textures, and two opposed lights so that no wall is black. */
    public static SceneDescription interior() throws IOException {
        Model model = load("sponza/sponza.3ds");
        var pictures = new IdentityHashMap<TextureData, Picture>();
        var shapes = new ArrayList<Shape>();
        for (SceneNode node : meshNodes(model)) {
            PbrMaterial material = Objects.requireNonNull(node.material());
            MaterialTexture texture = material.texture(PbrMaterial.Slot.BASE_COLOR);
            float[] uvs = floats(Objects.requireNonNull(node.geometry()).uvs(0));
            boolean textured = texture != null && uvs.length > 0;
            shapes.add(new Shape(
                    mesh(node, new Matrix4d()),
                    material.baseColor().withAlpha(1).toArgb(),
                    textured ? uvs : null,
                    texture != null && textured
                            ? pictures.computeIfAbsent(texture.data(), CorpusScenes::picture)
                            : null));
        }
        Bounds3 bounds = model.bounds();
        Vector3d size = bounds.size(new Vector3d());
        Vector3d centre = bounds.center(new Vector3d());
        centre.y = bounds.minY() + 0.16 * size.y;
        var down = new Vector3d(0.5, -0.65, -0.57).normalize();
        var lights = List.of(new Sun(down, 1.4), new Sun(down.negate(new Vector3d()), 1));
        return atOrigin(shapes, lights, new CameraPath.Walk(centre, 0.27 * size.x, 0.08 * size.z));
    }

    /** Finds a file of the corpus, in {@code VITRINE_CORPUS} or beside the checkout. */
    public static Path file(String name) throws IOException {
        Path file = Path.of(System.getenv().getOrDefault("VITRINE_CORPUS", "../shared/corpus"), name);
        if (!Files.exists(file)) {
            throw new IOException(file + " is missing: set VITRINE_CORPUS to the test corpus's folder.");
        }
        return file;
    }

    private static Model load(String name) throws IOException {
        return new ModelLoader().load(file(name));
    }

    private static SceneDescription atOrigin(List<Shape> shapes, List<Sun> lights, CameraPath camera) {
        List<Part> parts = IntStream.range(0, shapes.size())
                .mapToObj(shape -> new Part(shape, new Vector3d(), new Quaterniond()))
                .toList();
        return new SceneDescription(shapes, parts, lights, camera, 0);
    }

    private static List<SceneNode> meshNodes(Model model) {
        return model.root().subtree().stream()
                .filter(node -> node.geometry() != null)
                .toList();
    }

    /** Returns a node's mesh in the world's space, changed by a further transform. */
    private static Triangles mesh(SceneNode node, Matrix4dc further) {
        Geometry geometry = Objects.requireNonNull(node.geometry());
        var transform = new Matrix4f(further.mul(node.worldTransform(new Matrix4d()), new Matrix4d()));
        Matrix3f turn = transform.normal(new Matrix3f());
        float[] positions = floats(geometry.positions());
        float[] normals = floats(geometry.normals());
        int[] indices = new int[geometry.primitiveCount() * 3];
        IntBuffer given = geometry.indices();
        Arrays.setAll(indices, i -> given.hasRemaining() ? given.get(i) : i);
        var value = new Vector3f();
        for (int vertex = 0; vertex < geometry.vertexCount(); vertex++) {
            Triangles.put(positions, vertex, transform.transformPosition(Triangles.get(positions, vertex, value)));
            if (normals.length > 0) {
                turn.transform(Triangles.get(normals, vertex, value));
                Triangles.put(normals, vertex, value.lengthSquared() > 0 ? value.normalize() : value.set(0, 1, 0));
            }
        }
        return normals.length > 0 ? new Triangles(positions, normals, indices) : Triangles.smooth(positions, indices);
    }

    /** Joins vertices that share a place, so that displacing opens no cracks. */
    private static Triangles welded(Triangles mesh) {
        var numbers = new HashMap<Vector3f, Integer>();
        float[] positions = new float[mesh.positions().length];
        int[] indices = new int[mesh.indices().length];
        for (int i = 0; i < indices.length; i++) {
            Vector3f point = Triangles.get(mesh.positions(), mesh.indices()[i], new Vector3f());
            indices[i] = numbers.computeIfAbsent(point, unused -> numbers.size());
            Triangles.put(positions, indices[i], point);
        }
        return Triangles.smooth(Arrays.copyOf(positions, numbers.size() * 3), indices);
    }

    private static Picture picture(TextureData data) {
        int[] argb = new int[data.width() * data.height()];
        Arrays.setAll(argb, i -> data.argb(i % data.width(), i / data.width()));
        return new Picture(data.width(), data.height(), argb);
    }

    private static float[] floats(FloatBuffer buffer) {
        float[] values = new float[buffer.remaining()];
        buffer.duplicate().get(values);
        return values;
    }
}
