package dev.vitrine.benchmarks.scene;

import dev.vitrine.benchmarks.scene.SceneDescription.Part;
import dev.vitrine.benchmarks.scene.SceneDescription.Shape;
import dev.vitrine.benchmarks.scene.SceneDescription.Sun;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** A block of 10,000 parts of 20 shapes, of 100 to 2,000 triangles. */
public final class PartScenes {
    static final Sun KEY_LIGHT = new Sun(new Vector3d(0.3, -0.6, -0.75).normalize(), 1);

    private static final int SHAPES = 20;
    private static final int SIDE = 25;
    private static final int LAYERS = 16;

    private PartScenes() {}

    public static SceneDescription resting() {
        return block(0);
    }

    public static SceneDescription moving() {
        return block(0.15);
    }

    /** Returns the shapes, each under one unit across. */
    public static List<Shape> shapes() {
        return IntStream.range(0, SHAPES)
                .mapToObj(i -> new Shape(ring(i), Color.HSBtoRGB(i * 0.35f, 0.45f, 0.9f), null, null))
                .toList();
    }

    private static SceneDescription block(double sway) {
        var random = new Random(1);
        var parts = new ArrayList<Part>();
        for (int i = 0; i < SIDE * SIDE * LAYERS; i++) {
            int row = i / SIDE % SIDE;
            int layer = i / (SIDE * SIDE);
            var position = new Vector3d(i % SIDE, layer, row).sub(SIDE / 2.0, LAYERS / 2.0, SIDE / 2.0);
            var rotation = new Quaterniond(
                    random.nextGaussian(), random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
            parts.add(new Part(random.nextInt(SHAPES), position, rotation.normalize()));
        }
        return new SceneDescription(shapes(), parts, List.of(KEY_LIGHT), new CameraPath.Swing(44), sway);
    }

    /** Makes a closed ring, washer, sleeve or lobed wheel of 100 × (index + 1) triangles. */
    private static Triangles ring(int index) {
        int across = index < 3 ? 5 : index % 2 == 1 && index > 10 ? 25 : 10;
        int around = 50 * (index + 1) / across;
        double thickness = 0.07 + 0.03 * (index % 3);
        double height = 0.06 + 0.07 * (index % 4);
        int lobes = index % 5 < 2 ? 0 : index % 5 + 1;
        float[] positions = new float[around * across * 3];
        int[] indices = new int[around * across * 6];
        var point = new Vector3f();
        for (int vertex = 0; vertex < around * across; vertex++) {
            int u = vertex / across;
            int v = vertex % across;
            double turn = 2 * Math.PI * u / around;
            double tube = 2 * Math.PI * v / across;
            double radius = 0.28 + 0.03 * Math.cos(lobes * turn) + thickness * Math.cos(tube);
            point.set(radius * Math.cos(turn), height * Math.sin(tube), radius * Math.sin(turn));
            Triangles.put(positions, vertex, point);
            int above = u * across + (v + 1) % across;
            int next = (vertex + across) % (around * across);
            int[] quad = {vertex, above, next, next, above, (above + across) % (around * across)};
            System.arraycopy(quad, 0, indices, vertex * 6, 6);
        }
        return Triangles.smooth(positions, indices);
    }
}
