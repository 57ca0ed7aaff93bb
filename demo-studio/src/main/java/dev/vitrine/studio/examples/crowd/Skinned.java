package dev.vitrine.studio.examples.crowd;

import dev.vitrine.texture.Rgba;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3dc;

/** A growing mesh in its rig's rest pose, with vertices as {@code person.vert} takes them. */
final class Skinned {
    static final int FLOATS = 20;

    /** In place of a layer of the texture array: the person's own skin. */
    static final int OWN_SKIN = -1;

    private final List<float[]> vertices = new ArrayList<>();
    private final List<Integer> indices = new ArrayList<>();

    /** Adds a vertex. {@code binding} is four bones and then their weights. */
    void vertex(Vector3dc position, Vector3dc normal, double u, double v, float[] binding, Rgba tint, int layer) {
        FloatBuffer values = FloatBuffer.allocate(FLOATS);
        DoubleStream.of(position.x(), position.y(), position.z(), normal.x(), normal.y(), normal.z(), u, v)
                .forEach(value -> values.put((float) value));
        vertices.add(values.put(binding)
                .put(tint.red())
                .put(tint.green())
                .put(tint.blue())
                .put(layer)
                .array());
    }

    void triangle(int a, int b, int c) {
        indices.addAll(List.of(a, b, c));
    }

    List<float[]> vertices() {
        return vertices;
    }

    int[] indices() {
        return indices.stream().mapToInt(Integer::intValue).toArray();
    }
}
