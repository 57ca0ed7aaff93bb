package dev.vitrine.cad.internal.ifc.shape;

import dev.vitrine.cad.internal.ifc.style.Styles;
import dev.vitrine.cad.internal.ifc.style.SurfaceStyle;
import dev.vitrine.cad.internal.solid.SolidMesh;
import dev.vitrine.scene.Geometry;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Makes geometry in metres of items' triangles, one for each style. */
final class Parts {
    /** Floats hold a hundredth of a millimetre up to here, in metres. */
    private static final double NEAR = 100;

    /** Beyond this many items, nodes of their own would cost more than they help. */
    private static final int MOST_SEPARATE = 256;

    private static final Matrix4dc IDENTITY = new Matrix4d();

    private final double metres;
    private final Styles styles;
    private final boolean separatesItems;
    private final AtomicLong bytes = new AtomicLong();

    /** Unless it {@code separatesItems}, items of one style become one part. */
    Parts(double metres, Styles styles, boolean separatesItems) {
        this.metres = metres;
        this.styles = styles;
        this.separatesItems = separatesItems;
    }

    /** Returns how much memory the geometry takes that was made since the last call. */
    long takeBytes() {
        return bytes.getAndSet(0);
    }

    List<Part> of(List<ItemMesh> items) {
        var parts = new ArrayList<Part>();
        if (separatesItems && items.size() <= MOST_SEPARATE) {
            items.forEach(item -> split(item.mesh(), item.source(), parts));
        } else if (!items.isEmpty()) {
            split(
                    SolidMesh.join(items.stream().map(ItemMesh::mesh).toList()),
                    items.get(0).source(),
                    parts);
        }
        return parts;
    }

    private void split(SolidMesh mesh, ItemPath source, List<Part> parts) {
        var groups = new LinkedHashMap<Integer, IntStream.Builder>();
        int[] tags = mesh.styles();
        boolean manyColors = Arrays.stream(tags).anyMatch(tag -> tag != tags[0]);
        IntStream.Builder group = null;
        for (int t = 0; t < tags.length; t++) {
            if (group == null || tags[t] != tags[t - 1]) {
                group = groups.computeIfAbsent(
                        manyColors ? materialTag(tags[t]) : tags[t], unused -> IntStream.builder());
            }
            group.add(t);
        }
        groups.forEach((tag, triangles) ->
                parts.add(part(mesh, triangles.build().toArray(), tag, manyColors && isFaceColor(tag), source)));
    }

    private boolean isFaceColor(int tag) {
        return tag != Styles.NONE && styles.get(tag).isFaceColor();
    }

    /** Faces with colours of their own share one white material, as there may be thousands of colours. */
    private int materialTag(int tag) {
        return isFaceColor(tag)
                ? styles.tag(
                        SurfaceStyle.faceColor(1, 1, 1, styles.get(tag).color().alpha()))
                : tag;
    }

    private Part part(SolidMesh mesh, int[] triangles, int style, boolean colored, ItemPath source) {
        var indices = new int[3 * triangles.length];
        var sources = new int[indices.length];
        var numbers = new int[mesh.positions().length / 3];
        int count = 0;
        for (int corner = 0; corner < indices.length; corner++) {
            int vertex = mesh.indices()[3 * triangles[corner / 3] + corner % 3];
            if (numbers[vertex] == 0 || colored) {
                sources[count++] = vertex;
                numbers[vertex] = count;
            }
            indices[corner] = numbers[vertex] - 1;
        }
        var origin = new double[3];
        var positions = new float[3 * count];
        var normals = new float[3 * count];
        for (int axis = 0; axis < 3; axis++) {
            double first = mesh.positions()[3 * sources[0] + axis] * metres;
            origin[axis] = Math.abs(first) > NEAR ? Math.rint(first) : 0;
            for (int v = 0; v < count; v++) {
                positions[3 * v + axis] = (float) (mesh.positions()[3 * sources[v] + axis] * metres - origin[axis]);
                normals[3 * v + axis] = mesh.normals()[3 * sources[v] + axis];
            }
        }
        Geometry.Builder geometry = Geometry.builder(Geometry.Primitive.TRIANGLES, positions)
                .normals(normals)
                .indices(indices);
        if (colored) {
            geometry.colors(cornerColors(mesh, triangles));
        }
        bytes.addAndGet((colored ? 40L : 24L) * count + 4L * indices.length);
        boolean moved = origin[0] != 0 || origin[1] != 0 || origin[2] != 0;
        return new Part(
                geometry.build(),
                moved ? new Matrix4d().translation(origin[0], origin[1], origin[2]) : IDENTITY,
                style,
                source);
    }

    private float[] cornerColors(SolidMesh mesh, int[] triangles) {
        var colors = new float[12 * triangles.length];
        for (int corner = 0; corner < 3 * triangles.length; corner++) {
            Rgba color = styles.get(mesh.styles()[triangles[corner / 3]]).color();
            colors[4 * corner] = color.red();
            colors[4 * corner + 1] = color.green();
            colors[4 * corner + 2] = color.blue();
            colors[4 * corner + 3] = 1;
        }
        return colors;
    }
}
