package dev.vitrine.asset.internal;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import dev.vitrine.texture.Rgba;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The arrays of a mesh while it is read and mended. An attribute that it lacks is empty. */
public final class MeshData {
    /** The sRGB value of the {@link #plainMaterial}, for a vertex with no colour among coloured ones. */
    public static final float PLAIN_GREY = 0.8f;

    private static final float[] NONE = {};

    /** The linear value of each sRGB byte. */
    private static final float[] LINEAR = new float[256];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            LINEAR[i] = Rgba.srgb(i / 255.0, 0, 0, 1).red();
        }
    }

    public final Geometry.Primitive primitive;
    public float[] positions;
    public int[] indices;
    public float[] normals = NONE;
    public float[] tangents = NONE;
    public float[] uv0 = NONE;
    public float[] uv1 = NONE;
    public float[] colors = NONE;
    public float[] weights = NONE;
    public int[] joints = {};

    /** For each morph target, three arrays: the offsets of the positions, the normals and the tangents. */
    public final List<float[]> morphOffsets = new ArrayList<>();

    /** A geometry, and where it belongs in its node. */
    public record Placed(Geometry geometry, Vector3dc origin) {}

    public MeshData(Geometry.Primitive primitive, float[] positions, int[] indices) {
        this.primitive = primitive;
        this.positions = positions;
        this.indices = indices;
    }

    /** Clamps to 0 to 1; what is not a number is 0. */
    public static float saturate(double value) {
        return value > 0 ? (float) Math.min(1, value) : 0;
    }

    /** Returns the material of a mesh whose file gives it none. */
    public static PbrMaterial plainMaterial(boolean colored) {
        return new PbrMaterial("default")
                .setBaseColor(colored ? Rgba.WHITE : Rgba.linear(0.6, 0.6, 0.6))
                .setDoubleSided(true);
    }

    public static int cornersOf(Geometry.Primitive primitive) {
        return switch (primitive) {
            case TRIANGLES -> 3;
            case LINES -> 2;
            case POINTS -> 1;
        };
    }

    /** Returns a counter for the primitives that have a corner which is not a number. */
    public static WarningCounter nonFiniteParts() {
        return new WarningCounter(
                "face, line or point whose coordinates are not numbers is left out",
                "faces, lines or points whose coordinates are not numbers are left out");
    }

    /** Returns the indices that take each vertex once, in order. */
    public static int[] sequentialIndices(int count) {
        return IntStream.range(0, count).toArray();
    }

    /** Returns {@code indices} if each is that of a vertex. */
    public static int[] requireIndices(int[] indices, int vertexCount) {
        for (int index : indices) {
            if (index < 0 || index >= vertexCount) {
                throw ImportException.damaged("a mesh of " + vertexCount + " vertices refers to vertex " + index);
            }
        }
        return indices;
    }

    /** Returns the elements with another number of values each: the last are cut off, or ones are added. */
    public static float[] resize(float[] values, int width, int newWidth) {
        float[] resized = new float[values.length / width * newWidth];
        for (int i = 0; i < resized.length; i++) {
            resized[i] = i % newWidth < width ? values[i / newWidth * width + i % newWidth] : 1;
        }
        return resized;
    }

    /** Stores the way from one vertex to another in {@code dest}. */
    public static Vector3d edge(float[] positions, int from, int to, Vector3d dest) {
        return dest.set(positions[to * 3], positions[to * 3 + 1], positions[to * 3 + 2])
                .sub(positions[from * 3], positions[from * 3 + 1], positions[from * 3 + 2]);
    }

    /** Returns other primitives over the same positions, normals, first UVs and colours. */
    public MeshData as(Geometry.Primitive newPrimitive, int[] newIndices) {
        var mesh = new MeshData(newPrimitive, positions, newIndices);
        mesh.normals = normals;
        mesh.uv0 = uv0;
        mesh.colors = colors;
        return mesh;
    }

    /** Returns some of the primitives, with the vertices that they use. */
    public MeshData subset(int[] someIndices) {
        MeshData mesh = as(primitive, someIndices);
        mesh.tangents = tangents;
        mesh.uv1 = uv1;
        mesh.weights = weights;
        mesh.joints = joints;
        mesh.morphOffsets.addAll(morphOffsets);
        mesh.dropUnusedVertices();
        return mesh;
    }

    /** Leaves out the vertices that no primitive uses, which would count towards the bounds. */
    public void dropUnusedVertices() {
        var used = new BitSet(vertexCount());
        for (int index : indices) {
            used.set(index);
        }
        if (used.cardinality() < vertexCount()) {
            int[] sources = used.stream().toArray();
            int[] places = new int[vertexCount()];
            for (int i = 0; i < sources.length; i++) {
                places[sources[i]] = i;
            }
            indices = Arrays.stream(indices).map(index -> places[index]).toArray();
            gather(sources, sources.length);
        }
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    /** Takes the colours, which are as a screen shows them, to linear light. */
    public void decodeSrgbColors() {
        for (int i = 0; i < colors.length; i++) {
            colors[i] = i % 4 == 3 ? saturate(colors[i]) : LINEAR[Math.round(saturate(colors[i]) * 255)];
        }
    }

    /** Makes each vertex's weights add up to 1. One with no weight follows {@code spareJoint}. */
    public void normalizeWeights(int spareJoint) {
        int each = weights.length / vertexCount();
        for (int first = 0; first < weights.length; first += each) {
            float sum = 0;
            for (int i = first; i < first + each; i++) {
                weights[i] = weights[i] > 0 && Float.isFinite(weights[i]) ? weights[i] : 0;
                joints[i] = weights[i] > 0 ? joints[i] : 0;
                sum += weights[i];
            }
            if (sum == 0) {
                joints[first] = spareJoint;
                weights[first] = 1;
                sum = 1;
            }
            for (int i = first; i < first + each; i++) {
                weights[i] /= sum;
            }
        }
    }

    /** Rebuilds the vertices so that the new vertex {@code i} is the old {@code sources[i]}. */
    public void gather(int[] sources, int count) {
        int before = vertexCount();
        int[] oldJoints = joints;
        int each = joints.length / before;
        joints = new int[count * each];
        Arrays.setAll(joints, i -> oldJoints[sources[i / each] * each + i % each]);
        UnaryOperator<float[]> gather = values -> {
            int width = values.length / before;
            float[] gathered = new float[count * width];
            for (int i = 0; width > 0 && i < count; i++) {
                System.arraycopy(values, sources[i] * width, gathered, i * width, width);
            }
            return gathered;
        };
        positions = gather.apply(positions);
        normals = gather.apply(normals);
        tangents = gather.apply(tangents);
        uv0 = gather.apply(uv0);
        uv1 = gather.apply(uv1);
        colors = gather.apply(colors);
        weights = gather.apply(weights);
        morphOffsets.replaceAll(gather);
    }

    /** Leaves out the primitives that have a corner which is not a number, and says so. */
    public void dropNonFinite(ModelBuilder model) {
        var bad = new BitSet();
        for (int i = 0; i < positions.length; i++) {
            if (!Float.isFinite(positions[i])) {
                bad.set(i / 3);
            }
        }
        if (bad.isEmpty()) {
            return;
        }
        int corners = cornersOf(primitive);
        int[] all = indices;
        indices = IntStream.range(0, all.length / corners)
                .filter(face -> IntStream.range(0, corners).noneMatch(i -> bad.get(all[face * corners + i])))
                .flatMap(face -> Arrays.stream(all, face * corners, (face + 1) * corners))
                .toArray();
        WarningCounter dropped = nonFiniteParts();
        dropped.addMany((all.length - indices.length) / corners);
        dropped.report(model);
    }

    /**
     * Builds the geometry. One in survey coordinates, which would shake on a GPU, is moved to zero, unless it has a skin.
     */
    public Placed buildNearZero() {
        var origin = new LocalOrigin();
        if (weights.length == 0 && LocalOrigin.isSurvey(positions)) {
            float[] far = positions;
            positions = new float[far.length];
            for (int i = 0; i < far.length; i++) {
                positions[i] = origin.relative(i % 3, far[i]);
            }
        }
        return new Placed(build(), origin.get());
    }

    public long byteSize() {
        long floats = Stream.concat(
                        Stream.of(positions, normals, tangents, uv0, uv1, colors, weights), morphOffsets.stream())
                .mapToLong(values -> values.length)
                .sum();
        return 4 * (floats + indices.length + joints.length);
    }

    public Geometry build() {
        return builder().build();
    }

    public Geometry.Builder builder() {
        Geometry.Builder builder = Geometry.builder(primitive, positions).indices(indices);
        set(normals, builder::normals);
        set(tangents, builder::tangents);
        set(uv0, values -> builder.uvs(0, values));
        set(uv1, values -> builder.uvs(1, values));
        set(colors, builder::colors);
        set(weights, values -> builder.joints(joints, values));
        for (int i = 0; i < morphOffsets.size(); i += 3) {
            builder.morphTarget(morphOffsets.get(i), morphOffsets.get(i + 1), morphOffsets.get(i + 2));
        }
        return builder;
    }

    private static void set(float[] values, Consumer<float[]> setter) {
        if (values.length > 0) {
            setter.accept(values);
        }
    }

    /** Returns whether it has colours and all are black, which is how exporters write a set that was never painted. */
    public boolean isAllBlack() {
        return colors.length > 0 && IntStream.range(0, colors.length).allMatch(i -> i % 4 == 3 || colors[i] == 0);
    }

    /** Returns a counter for the meshes whose colours are dropped for that. */
    public static WarningCounter blackMeshes() {
        return new WarningCounter(
                "mesh has vertex colours that are all black, and is shown without them",
                "meshes have vertex colours that are all black, and are shown without them");
    }
}
