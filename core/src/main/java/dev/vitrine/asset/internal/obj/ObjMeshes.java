package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.LocalOrigin;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Normals;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.asset.internal.mesh.DoubleList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.Triangulator;
import dev.vitrine.scene.Geometry;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3dc;

/** Makes meshes of a file's elements, and counts the elements that are faulty. */
final class ObjMeshes {
    /** Just under a right angle: exporters that put everything into one smoothing group do not mean round boxes. */
    private static final double CREASE_IN_GROUP = Math.toRadians(85);

    private final ObjParser file;
    private final ModelBuilder model;
    private final MeshVertices vertices;
    private final Triangulator triangulator = new Triangulator();
    private final Vector3dc fileOrigin;
    private Vector3dc ownOrigin;

    private final WarningCounter crossing = Triangulator.crossingPolygons();
    private final WarningCounter notFinite = MeshData.nonFiniteParts();
    private final WarningCounter missingUvs = new WarningCounter(
            "corner names a UV that the file lacks, and gets none",
            "corners name UVs that the file lacks, and get none");
    private final WarningCounter missingNormals = new WarningCounter(
            "corner names a normal that the file lacks, so one is made",
            "corners name normals that the file lacks, so they are made");

    /** A mesh, and where its origin lies in the file's coordinates. */
    record Placed(MeshData mesh, Vector3dc origin) {}

    ObjMeshes(ObjParser file, ModelBuilder model) {
        this.file = file;
        this.model = model;
        vertices = new MeshVertices(file.vertices);
        fileOrigin = file.vertices.origin.get();
        ownOrigin = fileOrigin;
    }

    /** Returns the mesh, unless all its elements are faulty. */
    Optional<Placed> build(Elements elements) {
        var indices = new IntList(elements.sizes.size() * MeshData.cornersOf(elements.primitive));
        var groups = new IntList();
        for (int element = 0, first = 0; element < elements.sizes.size(); first += elements.sizes.get(element++)) {
            int end = first + elements.sizes.get(element);
            if (isSound(elements, first, end)) {
                add(elements, first, end, indices);
            }
            while (file.hasSmoothingGroups() && groups.size() < indices.size() / 3) {
                groups.add(elements.smoothingGroup(element));
            }
        }
        if (indices.isEmpty()) {
            return Optional.empty();
        }
        Placed placed = place(elements.primitive, indices.drain());
        Welding.weld(placed.mesh);
        if (elements.primitive == Geometry.Primitive.TRIANGLES) {
            Normals.fillGaps(placed.mesh, groups.isEmpty() ? Normals.CREASE_ANGLE : CREASE_IN_GROUP, groups.drain());
        }
        return Optional.of(placed);
    }

    /** Returns all vertices as points, for a file with no elements. Normals count if there is one for each. */
    Optional<Placed> cloud() {
        int count = file.vertices.count();
        boolean normals = file.vertices.normals.size() == count * 3;
        var indices = new IntList(count);
        for (int i = 0; i < count; i++) {
            if (isFinite(i)) {
                indices.add(vertices.vertex(i, Elements.ABSENT, normals ? i : Elements.ABSENT));
            } else {
                notFinite.add();
            }
        }
        return indices.isEmpty() ? Optional.empty() : Optional.of(place(Geometry.Primitive.POINTS, indices.drain()));
    }

    void report() {
        List.of(file.badElements, crossing, notFinite, missingUvs, missingNormals)
                .forEach(faults -> faults.report(model));
    }

    /** A part far from the file's first vertex gets an origin of its own, or shares that of the part before it. */
    private Placed place(Geometry.Primitive primitive, int[] indices) {
        Vector3dc origin = fileOrigin;
        if (vertices.isFarFrom(fileOrigin, LocalOrigin.SURVEY)) {
            if (vertices.isFarFrom(ownOrigin, LocalOrigin.FAR)) {
                ownOrigin = vertices.firstPosition().round();
            }
            origin = ownOrigin;
        }
        return new Placed(vertices.take(primitive, indices, origin), origin);
    }

    private boolean isSound(Elements elements, int first, int end) {
        for (int corner = first; corner < end; corner++) {
            int position = elements.positions.get(corner);
            if (position >= file.vertices.count()) {
                file.badElements.add(() -> position == Corners.OUT_OF_RANGE
                        ? "one with an index out of range"
                        : "one that names vertex " + (position + 1) + " of " + file.vertices.count());
                return false;
            } else if (!isFinite(position)) {
                notFinite.add();
                return false;
            }
        }
        return true;
    }

    private boolean isFinite(int position) {
        DoubleList all = file.vertices.positions;
        int at = position * 3;
        return Float.isFinite((float) (Math.abs(all.get(at)) + Math.abs(all.get(at + 1)) + Math.abs(all.get(at + 2))));
    }

    private void add(Elements elements, int first, int end, IntList indices) {
        boolean polygon = elements.primitive == Geometry.Primitive.TRIANGLES && end - first > 3;
        DoubleList all = file.vertices.positions;
        for (int corner = first; corner < end; corner++) {
            int position = elements.positions.get(corner);
            int vertex = vertices.vertex(
                    position,
                    inRange(elements.uv(corner), file.vertices.uvs.size() / 2, missingUvs),
                    inRange(elements.normal(corner), file.vertices.normals.size() / 3, missingNormals));
            if (polygon) {
                triangulator.add(vertex, all.get(position * 3), all.get(position * 3 + 1), all.get(position * 3 + 2));
                continue;
            }
            if (elements.primitive == Geometry.Primitive.LINES && corner > first + 1) {
                indices.add(indices.get(indices.size() - 1));
            }
            indices.add(vertex);
        }
        if (polygon && !triangulator.triangulate(indices)) {
            crossing.add(() -> "one that starts at vertex " + (elements.positions.get(first) + 1));
        }
    }

    private static int inRange(int index, int count, WarningCounter missing) {
        if (index < count) {
            return index;
        }
        missing.add();
        return Elements.ABSENT;
    }
}
