package dev.vitrine.cad.internal.step.shape;

import static java.util.Objects.requireNonNull;

import dev.vitrine.cad.internal.mesh.BrepGeometry;
import dev.vitrine.cad.internal.mesh.Extent;
import dev.vitrine.cad.internal.mesh.FaceMesh;
import dev.vitrine.cad.internal.part21.Entity;
import dev.vitrine.scene.BrepFace;
import dev.vitrine.scene.ExactShape;
import dev.vitrine.scene.Geometry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * The mesh of what may have a colour of its own: a face or a curve.
 *
 * <p>Patches are equal only if they are the same object.
 */
public final class Patch {
    /** Patches of one kind can share a geometry. */
    public enum Kind {
        BREP_FACE,
        SMOOTH_FACETS,
        FLAT_FACETS,
        LINES
    }

    private final Kind kind;
    private final List<Entity> owners;
    private final @Nullable FaceMesh face;
    private final double[] positions;
    private final float[] normals;
    private final int[] indices;

    Patch(List<Entity> owners, FaceMesh face) {
        this(Kind.BREP_FACE, owners, face, face.positions(), face.normals(), face.indices());
    }

    Patch(Kind kind, List<Entity> owners, @Nullable FaceMesh face, double[] positions, float[] normals, int[] indices) {
        this.kind = kind;
        this.owners = owners;
        this.face = face;
        this.positions = positions;
        this.normals = normals;
        this.indices = indices;
        if (Arrays.stream(positions).anyMatch(value -> !(Math.abs(value) < 1e30))) {
            throw owners.get(0).error("has a point that is too far away");
        }
    }

    static Patch polyline(List<Entity> owners, List<? extends Vector3dc> points) {
        double[] positions = new double[3 * points.size()];
        Arrays.setAll(positions, i -> points.get(i / 3).get(i % 3));
        int[] indices = new int[2 * Math.max(0, points.size() - 1)];
        Arrays.setAll(indices, i -> (i + 1) / 2);
        return new Patch(Kind.LINES, owners, null, positions, new float[0], indices);
    }

    public Kind kind() {
        return kind;
    }

    /** Returns its own entity, and then those that it is part of, such as its shell and its solid. */
    public List<Entity> owners() {
        return owners;
    }

    public boolean isEmpty() {
        return indices.length == 0;
    }

    /** Returns about how many bytes it and its share of a geometry take. */
    long bytes() {
        return bytes(positions, indices);
    }

    static long bytes(double[] positions, int[] indices) {
        return 20L * positions.length + 8L * indices.length + 500;
    }

    public void addTo(Extent extent) {
        var point = new Vector3d();
        for (int i = 0; i < positions.length; i += 3) {
            extent.add(point.set(positions[i], positions[i + 1], positions[i + 2]));
        }
    }

    /**
     * Joins patches of one kind, none of them empty.
     *
     * @param origin what is taken from every position
     */
    public static Geometry join(List<Patch> patches, Vector3dc origin) {
        Kind kind = patches.get(0).kind;
        if (kind == Kind.BREP_FACE) {
            return requireNonNull(BrepGeometry.of(
                    patches.stream().map(patch -> requireNonNull(patch.face)).toList(), origin));
        }
        float[] positions = new float
                [patches.stream().mapToInt(patch -> patch.positions.length).sum()];
        float[] normals = new float[kind == Kind.SMOOTH_FACETS ? positions.length : 0];
        int[] indices =
                new int[patches.stream().mapToInt(patch -> patch.indices.length).sum()];
        List<BrepFace> faces = new ArrayList<>();
        int base = 0;
        int corners = 0;
        for (Patch patch : patches) {
            for (int i = 0; i < patch.positions.length; i++) {
                positions[3 * base + i] = (float) (patch.positions[i] - origin.get(i % 3));
            }
            if (kind == Kind.SMOOTH_FACETS) {
                System.arraycopy(patch.normals, 0, normals, 3 * base, patch.normals.length);
            }
            if (kind != Kind.LINES) {
                faces.add(new BrepFace(
                        patch.owners.get(0).id(), corners / 3, patch.indices.length / 3, ExactShape.OTHER));
            }
            for (int index : patch.indices) {
                indices[corners++] = base + index;
            }
            base += patch.positions.length / 3;
        }
        Geometry.Builder builder = Geometry.builder(
                        kind == Kind.LINES ? Geometry.Primitive.LINES : Geometry.Primitive.TRIANGLES, positions)
                .indices(indices)
                .brep(faces, List.of());
        return (kind == Kind.SMOOTH_FACETS ? builder.normals(normals) : builder).build();
    }
}
