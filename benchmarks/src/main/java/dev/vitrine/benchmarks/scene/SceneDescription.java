package dev.vitrine.benchmarks.scene;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A scene that every side can draw: right-handed, Y up, front faces anticlockwise. A phase, from 0 to 1, is a moment
 * of the camera's closed path.
 *
 * @param sway how far every part strays from its place as the phase goes round; 0 for a scene at rest
 * @param forest more objects, with levels of detail, which bring their own sky and field of view
 */
@SuppressWarnings({"serial", "ArrayRecordComponent"}) // The lists are the JDK's; the arrays are never compared.
public record SceneDescription(
        List<Shape> shapes,
        List<Part> parts,
        List<Sun> lights,
        CameraPath camera,
        double sway,
        @Nullable Forest forest) implements Serializable {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;
    public static final int BACKGROUND = 0xff30343b;

    /** Vertical, in degrees. */
    public static final double FIELD_OF_VIEW = 45;

    /** A mesh and its look. The colour is sRGB, and multiplies the picture, whose top row is at v = 0. */
    public record Shape(
            Triangles mesh,
            int argb,
            float @Nullable [] uvs,
            @Nullable Picture picture) implements Serializable {}

    public record Picture(int width, int height, int[] argb) implements Serializable {}

    /** One node, which shows the shape with this index. */
    public record Part(int shape, Vector3d position, Quaterniond rotation) implements Serializable {}

    /** A white directional light. At strength 1, a surface that faces it shows its own colour. */
    public record Sun(Vector3d direction, double strength) implements Serializable {}

    public SceneDescription(List<Shape> shapes, List<Part> parts, List<Sun> lights, CameraPath camera, double sway) {
        this(shapes, parts, lights, camera, sway, null);
    }

    public int background() {
        return forest == null ? BACKGROUND : forest.sky();
    }

    public double fieldOfView() {
        return forest == null ? FIELD_OF_VIEW : forest.fieldOfView();
    }

    public int nodes() {
        return parts.size() + (forest == null ? 0 : forest.items().size());
    }

    public boolean moves() {
        return sway > 0;
    }

    /** Gives where a part is at a phase. */
    public Vector3d position(int part, double phase, Vector3d dest) {
        double angle = 2 * Math.PI * phase + part;
        double sine = Math.sin(angle);
        return parts.get(part).position().add(sway * Math.cos(angle), sway * sine, -sway * sine, dest);
    }

    public long triangles() {
        Stream<Forest.Item> items = forest == null ? Stream.empty() : forest.items().stream();
        return IntStream.concat(parts.stream().mapToInt(Part::shape), items.mapToInt(item -> item.kind()
                        .firstShape()))
                .mapToLong(shape -> shapes.get(shape).mesh().count())
                .sum();
    }

    /** Hands the scene to a side's JVM. */
    public void write(Path file) throws IOException {
        try (var out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(this);
        }
    }

    public static SceneDescription read(Path file) throws IOException {
        try (var in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return (SceneDescription) in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(file + " holds no scene.", e);
        }
    }
}
