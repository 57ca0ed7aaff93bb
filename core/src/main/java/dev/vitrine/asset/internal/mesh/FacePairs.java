package dev.vitrine.asset.internal.mesh;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.asset.internal.mesh.TwoSidedFaces.Part;
import dev.vitrine.scene.Geometry;
import dev.vitrine.scene.PbrMaterial;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3d;

/**
 * Finds the triangles that have a face of another material on their back. The two sides of a polygon may be cut into
 * different triangles, so a triangle counts if at each corner an opposite one starts at that point and covers it there.
 */
final class FacePairs {
    private static final double OPPOSITE_COSINE = -0.9999;
    private static final double EDGE_TOLERANCE = 1e-4;

    /** The search costs the square of the corners at a point; where there are more, the other corners decide. */
    private static final int MAX_FAN = 256;

    private final List<Part> parts;
    private final float[] positions;

    /** For each part, its first vertex in {@link #positions}. */
    private final int[] firstVertices;

    // The triangles whose points all belong to several materials: their vertices, their parts and their places there.
    private final IntList corners = new IntList();
    private final IntList owners = new IntList();
    private final IntList places = new IntList();

    private final Wedge own = new Wedge();
    private final Wedge other = new Wedge();
    private final Vector3d middle = new Vector3d();
    private final Vector3d scratch = new Vector3d();

    /** A triangle's corner: the directions of its edges, and its normal. */
    private final class Wedge {
        final Vector3d from = new Vector3d();
        final Vector3d to = new Vector3d();
        final Vector3d normal = new Vector3d();

        void set(int corner) {
            int first = corner - corner % 3;
            MeshData.edge(positions, corners.get(corner), corners.get(first + (corner + 1) % 3), from);
            MeshData.edge(positions, corners.get(corner), corners.get(first + (corner + 2) % 3), to);
            from.normalize().cross(to.normalize(), normal).normalize();
        }

        boolean covers(Vector3d direction) {
            return from.cross(direction, scratch).dot(normal) > -EDGE_TOLERANCE
                    && direction.cross(to, scratch).dot(normal) > -EDGE_TOLERANCE;
        }
    }

    private FacePairs(List<Part> parts) {
        this.parts = parts;
        firstVertices = new int[parts.size() + 1];
        for (int i = 0; i < parts.size(); i++) {
            firstVertices[i + 1] = Math.addExact(firstVertices[i], isSurface(parts.get(i)) ? mesh(i).vertexCount() : 0);
        }
        positions = new float[Math.multiplyExact(firstVertices[parts.size()], 3)];
        for (int i = 0; i < parts.size(); i++) {
            int at = firstVertices[i] * 3;
            System.arraycopy(mesh(i).positions, 0, positions, at, firstVertices[i + 1] * 3 - at);
        }
    }

    /** Returns the paired triangles of each part. */
    static List<BitSet> find(List<Part> parts) {
        var paired = new ArrayList<BitSet>();
        parts.forEach(part -> paired.add(new BitSet(0)));
        if (parts.stream()
                        .filter(FacePairs::isSurface)
                        .map(Part::material)
                        .distinct()
                        .count()
                > 1) {
            new FacePairs(parts).mark(paired);
        }
        return paired;
    }

    private static boolean isSurface(Part part) {
        return part.mesh().primitive == Geometry.Primitive.TRIANGLES && part.mesh().indices.length > 0;
    }

    private MeshData mesh(int part) {
        return parts.get(part).mesh();
    }

    private void mark(List<BitSet> paired) {
        int[] points = Welding.identify(positions.length / 3, positions);
        collectCandidates(points);
        // The corners at each point, as linked lists.
        int[] heads = new int[points.length];
        int[] sizes = new int[points.length];
        int[] links = new int[corners.size()];
        Arrays.fill(heads, -1);
        for (int corner = 0; corner < links.length; corner++) {
            int point = points[corners.get(corner)];
            links[corner] = heads[point];
            heads[point] = corner;
            sizes[point]++;
        }
        for (int triangle = 0; triangle < owners.size(); triangle++) {
            boolean tested = false;
            boolean backed = true;
            for (int corner = triangle * 3; backed && corner < triangle * 3 + 3; corner++) {
                int point = points[corners.get(corner)];
                if (sizes[point] <= MAX_FAN) {
                    tested = true;
                    backed = isBacked(corner, heads[point], links);
                }
            }
            paired.get(owners.get(triangle)).set(places.get(triangle), tested && backed);
        }
    }

    private void collectCandidates(int[] points) {
        var materials = new PbrMaterial[points.length];
        var shared = new BitSet();
        for (int part = 0; part < parts.size(); part++) {
            PbrMaterial material = parts.get(part).material();
            for (int vertex = firstVertices[part]; vertex < firstVertices[part + 1]; vertex++) {
                if (materials[points[vertex]] != null && !material.equals(materials[points[vertex]])) {
                    shared.set(points[vertex]);
                }
                materials[points[vertex]] = material;
            }
        }
        for (int part = 0; part < parts.size(); part++) {
            int[] indices = mesh(part).indices;
            int first = firstVertices[part];
            for (int i = 0; first < firstVertices[part + 1] && i < indices.length; i += 3) {
                int a = first + indices[i];
                int b = first + indices[i + 1];
                int c = first + indices[i + 2];
                if (shared.get(points[a]) && shared.get(points[b]) && shared.get(points[c])) {
                    corners.add(a, b, c);
                    owners.add(part);
                    places.add(i / 3);
                }
            }
        }
    }

    private boolean isBacked(int corner, int head, int[] links) {
        PbrMaterial material = parts.get(owners.get(corner / 3)).material();
        own.set(corner);
        own.from.add(own.to, middle).normalize();
        for (int near = head; near >= 0; near = links[near]) {
            if (!material.equals(parts.get(owners.get(near / 3)).material())) {
                other.set(near);
                if (own.normal.dot(other.normal) < OPPOSITE_COSINE && other.covers(middle)) {
                    return true;
                }
            }
        }
        return false;
    }
}
