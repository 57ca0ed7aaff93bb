package dev.vitrine.asset.internal;

import dev.vitrine.scene.Geometry;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Gives triangles normals that are smooth across gentle bends, and splits the vertices on sharp edges. */
public final class Normals {
    /** Under 45°, so that a chamfer stays sharp. */
    public static final double CREASE_ANGLE = Math.toRadians(40);

    /** The smoothing group of a face that is flat. */
    public static final int FLAT = 0;

    /** Rounding must not part a face from itself, or from those in its plane. */
    private static final double MIN_CREASE_ANGLE = 0.005;

    /** Smoothing costs the square of the faces at a point; beyond this many they stay flat. */
    private static final int MAX_FAN = 512;

    private final MeshData mesh;
    private final int[] indices;
    private final int originals;
    private final float creaseCosine;

    /** For each triangle, its smoothing group; empty if all are in one. */
    private final int[] groups;

    /** The normals that are kept where they have a direction; empty if none is. */
    private final float[] given;

    /** The original vertices that have their normal. Another normal for one of them makes a copy. */
    private final BitSet done;

    // The fan in hand: for each of its corners, the face's unit normal and the corner's weight.
    private final float[] faces;
    private final int[] faceGroups;
    private final Vector3d along = new Vector3d();
    private final Vector3d across = new Vector3d();

    // The vertices that the fan in hand has so far.
    private final int[] made;
    private int madeCount;

    /** For each copy, the original vertex. The copies are numbered after the originals. */
    private int[] copied = {};

    private float[] normals;
    private int count;

    private Normals(MeshData mesh, double creaseAngle, int[] groups, float[] given) {
        this.groups = groups;
        this.given = given;
        creaseCosine = creaseAngle >= Math.PI ? -2 : (float) Math.cos(Math.max(creaseAngle, MIN_CREASE_ANGLE));
        made = new int[Math.min(MAX_FAN, mesh.indices.length)];
        faces = new float[made.length * 4];
        faceGroups = new int[made.length];
        this.mesh = mesh;
        indices = mesh.indices;
        originals = mesh.vertexCount();
        done = new BitSet(originals);
        count = originals;
        normals = new float[originals * 3];
    }

    /** Makes the normals of a triangle mesh that has none, or none of any length. */
    public static void complete(MeshData mesh) {
        complete(mesh, CREASE_ANGLE);
    }

    /** As {@link #complete(MeshData)}, with edges sharp where faces meet at more than this angle in radians. */
    public static void complete(MeshData mesh, double creaseAngle) {
        if (mesh.primitive == Geometry.Primitive.TRIANGLES && mesh.indices.length > 0 && !usable(mesh.normals)) {
            new Normals(mesh, creaseAngle, new int[0], new float[0]).generate();
        }
    }

    /**
     * Makes those normals of a triangle mesh that are missing or have no direction, and keeps the others.
     *
     * @param groups each triangle's smoothing group, or none; edges between two groups are sharp
     */
    public static void fillGaps(MeshData mesh, double creaseAngle, int[] groups) {
        if (mesh.indices.length > 0 && (mesh.normals.length == 0 || countGaps(mesh.normals) > 0)) {
            new Normals(mesh, creaseAngle, groups, mesh.normals).generate();
        }
    }

    /** Returns whether nearly all normals have a direction: some exporters write zeros. */
    private static boolean usable(float[] normals) {
        return normals.length > 0 && countGaps(normals) <= normals.length / 300;
    }

    private static int countGaps(float[] normals) {
        int gaps = 0;
        for (int i = 0; i < normals.length; i += 3) {
            gaps += hasDirection(normals, i) ? 0 : 1;
        }
        return gaps;
    }

    private static boolean hasDirection(float[] normals, int at) {
        float length = Math.abs(normals[at]) + Math.abs(normals[at + 1]) + Math.abs(normals[at + 2]);
        return length > 0 && Float.isFinite(length);
    }

    private void generate() {
        // A counting sort of the corners by the point at which they lie.
        int[] points = Welding.identify(mesh.vertexCount(), mesh.positions);
        int[] ends = new int[points.length + 1];
        for (int vertex : mesh.indices) {
            ends[points[vertex] + 1]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        int[] corners = new int[indices.length];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[ends[points[mesh.indices[corner]]]++] = corner;
        }
        for (int point = 0, start = 0; point < points.length; start = ends[point++]) {
            int size = ends[point] - start > MAX_FAN ? 1 : ends[point] - start;
            for (int from = start; from < ends[point]; from += size) {
                smooth(corners, from, size);
            }
        }
        mesh.normals = new float[0];
        if (count > originals) {
            mesh.gather(IntStream.range(0, count).map(this::source).toArray(), count);
        }
        mesh.normals = normals.length == count * 3 ? normals : Arrays.copyOf(normals, count * 3);
        if (done.cardinality() < originals) {
            mesh.dropUnusedVertices();
        }
    }

    private int source(int vertex) {
        return vertex < originals ? vertex : copied[vertex - originals];
    }

    private void smooth(int[] corners, int from, int size) {
        for (int i = 0; i < size; i++) {
            measure(corners[from + i], i * 4);
            faceGroups[i] = groups.length == 0 ? 1 : groups[corners[from + i] / 3];
        }
        madeCount = 0;
        for (int i = 0; i < size * 4; i += 4) {
            int corner = corners[from + i / 4];
            int at = indices[corner] * 3;
            if (given.length > 0 && hasDirection(given, at)) {
                indices[corner] = vertex(indices[corner], given[at], given[at + 1], given[at + 2]);
                continue;
            }
            float x = 0;
            float y = 0;
            float z = 0;
            for (int j = 0; j < size * 4; j += 4) {
                // A face with no area has no direction of its own, and takes that of all around it.
                if (faces[i + 3] == 0 || joins(i, j)) {
                    x += faces[j] * faces[j + 3];
                    y += faces[j + 1] * faces[j + 3];
                    z += faces[j + 2] * faces[j + 3];
                }
            }
            float length = (float) Math.sqrt(x * x + y * y + z * z);
            indices[corner] = length > 0
                    ? vertex(indices[corner], x / length, y / length, z / length)
                    : vertex(indices[corner], 0, 1, 0);
        }
    }

    /** Returns whether the fan's face at {@code j} shares the normal of that at {@code i}. */
    private boolean joins(int i, int j) {
        return faces[i] * faces[j] + faces[i + 1] * faces[j + 1] + faces[i + 2] * faces[j + 2] >= creaseCosine
                && (i == j || (faceGroups[i / 4] == faceGroups[j / 4] && faceGroups[i / 4] != FLAT));
    }

    /** Weighs a face by its angle at the corner, so that the way a surface is cut into triangles does not show. */
    private void measure(int corner, int at) {
        int first = corner - corner % 3;
        edge(corner, first + (corner + 1) % 3, along);
        edge(corner, first + (corner + 2) % 3, across);
        double dot = along.dot(across);
        double area = along.cross(across).length();
        boolean sound = area > 0 && Double.isFinite(area);
        faces[at] = sound ? (float) (along.x / area) : 0;
        faces[at + 1] = sound ? (float) (along.y / area) : 0;
        faces[at + 2] = sound ? (float) (along.z / area) : 0;
        faces[at + 3] = sound ? angle(area, dot) : 0;
    }

    /** Approximates atan2 for a positive sine to 0.005, many times as fast. */
    private static float angle(double sine, double cosine) {
        double ratio = (cosine - Math.copySign(sine, cosine)) / (sine + Math.abs(cosine));
        double angle = Math.PI / 2
                - Math.copySign(Math.PI / 4, cosine)
                - ratio * (Math.PI / 4 + 0.273 * (1 - Math.abs(ratio)));
        return (float) Math.max(angle, 1e-6);
    }

    private void edge(int fromCorner, int toCorner, Vector3d dest) {
        MeshData.edge(mesh.positions, source(indices[fromCorner]), source(indices[toCorner]), dest);
    }

    /** Returns the fan's vertex with this source and normal, adding it if it is new. */
    private int vertex(int source, float x, float y, float z) {
        for (int i = 0; i < madeCount; i++) {
            int at = made[i] * 3;
            if (source(made[i]) == source && normals[at] == x && normals[at + 1] == y && normals[at + 2] == z) {
                return made[i];
            }
        }
        int vertex = done.get(source) ? copy(source) : source;
        done.set(source);
        normals[vertex * 3] = x;
        normals[vertex * 3 + 1] = y;
        normals[vertex * 3 + 2] = z;
        made[madeCount++] = vertex;
        return vertex;
    }

    private int copy(int source) {
        if (count - originals == copied.length) {
            copied = Arrays.copyOf(copied, copied.length + count / 2 + 1);
            normals = Arrays.copyOf(normals, (originals + copied.length) * 3);
        }
        copied[count - originals] = source;
        return count++;
    }
}
