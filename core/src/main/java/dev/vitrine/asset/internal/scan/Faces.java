package dev.vitrine.asset.internal.scan;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.WarningCounter;
import dev.vitrine.asset.internal.Welding;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.asset.internal.mesh.Triangulator;
import dev.vitrine.scene.Geometry;
import java.util.Arrays;

/** The polygons, lines or points of a PLY or OFF file, with what it says of each, and the meshes made of them. */
final class Faces {
    /** The file's vertices, whose colours are still sRGB. */
    private final MeshData vertices;

    private final int[] corners;

    /** For each face, where its corners begin; then their number. */
    private final int[] starts;

    /** Two numbers for each corner, or none at all. */
    float[] cornerUvs = {};

    /** Four numbers for each face, or none at all. NaN stands for a face that keeps its vertices' colours. */
    float[] colors = {};

    private final Triangulator triangulator = new Triangulator();
    private final WarningCounter crossing = Triangulator.crossingPolygons();
    private final WarningCounter bad = new WarningCounter(
            "face or edge has a missing or bad vertex index, and is left out",
            "faces or edges have missing or bad vertex indices, and are left out");

    Faces(MeshData vertices, int[] corners, int[] starts) {
        this.vertices = vertices;
        this.corners = corners;
        this.starts = starts;
    }

    /** Returns a number of the file as an index, or -1 if it is none. */
    static int index(double value) {
        return value == (int) value ? (int) value : -1;
    }

    int count() {
        return starts.length - 1;
    }

    int size(int face) {
        return starts[face + 1] - starts[face];
    }

    /** Returns the faces whose corners exist. If most are faulty, the numbers are not what the header says they are. */
    int[] sound(ModelBuilder model) {
        var sound = new IntList(count());
        int vertexCount = vertices.vertexCount();
        for (int face = 0; face < count(); face++) {
            boolean exists = size(face) > 0;
            for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
                exists &= corners[corner] >= 0 && corners[corner] < vertexCount;
            }
            if (exists) {
                sound.add(face);
            } else {
                int number = face + 1;
                bad.add(() -> "number " + number);
            }
        }
        if (bad.count() > sound.size()) {
            throw ImportException.damaged(bad.clause());
        }
        bad.report(model);
        return sound.drain();
    }

    /** Returns those of some faces that have one corner, two, or more, as the primitive asks. */
    int[] select(int[] faces, Geometry.Primitive primitive) {
        int wanted = MeshData.cornersOf(primitive);
        var selected = new IntList((int) Arrays.stream(faces)
                .filter(face -> Math.min(3, size(face)) == wanted)
                .count());
        for (int face : faces) {
            if (Math.min(3, size(face)) == wanted) {
                selected.add(face);
            }
        }
        return selected.drain();
    }

    /** Returns the mesh of some sound faces of one kind, with linear colours. */
    MeshData mesh(int[] faces, Geometry.Primitive primitive) {
        boolean byCorner = cornerUvs.length > 0 || colors.length > 0 || faces.length < count() / 2;
        var indices = new IntList(faces.length * MeshData.cornersOf(primitive));
        int next = 0;
        for (int face : faces) {
            boolean polygon = size(face) > 3;
            for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
                int id = byCorner ? next++ : corners[corner];
                if (polygon) {
                    float[] all = vertices.positions;
                    int at = corners[corner] * 3;
                    triangulator.add(id, all[at], all[at + 1], all[at + 2]);
                } else {
                    indices.add(id);
                }
            }
            if (polygon && !triangulator.triangulate(indices)) {
                crossing.add(() -> "face number " + (face + 1));
            }
        }
        MeshData mesh = vertices.as(primitive, indices.drain());
        if (byCorner) {
            giveEachCornerAVertex(mesh, faces, next);
            Welding.weld(mesh);
        } else {
            mesh.colors = mesh.colors.clone();
            if (primitive != Geometry.Primitive.TRIANGLES) {
                mesh.dropUnusedVertices();
            }
        }
        mesh.decodeSrgbColors();
        return mesh;
    }

    void report(ModelBuilder model) {
        crossing.report(model);
    }

    private void giveEachCornerAVertex(MeshData mesh, int[] faces, int total) {
        int[] sources = new int[total];
        int next = 0;
        for (int face : faces) {
            System.arraycopy(corners, starts[face], sources, next, size(face));
            next += size(face);
        }
        mesh.gather(sources, total);
        mesh.uv0 = cornerUvs.length > 0 ? new float[total * 2] : mesh.uv0;
        if (colors.length > 0 && mesh.colors.length == 0) {
            mesh.colors = new float[total * 4];
            for (int i = 0; i < mesh.colors.length; i++) {
                mesh.colors[i] = i % 4 == 3 ? 1 : MeshData.PLAIN_GREY;
            }
        }
        next = 0;
        for (int face : faces) {
            if (cornerUvs.length > 0) {
                System.arraycopy(cornerUvs, starts[face] * 2, mesh.uv0, next * 2, size(face) * 2);
            }
            for (int i = 0; colors.length > 0 && !Float.isNaN(colors[face * 4]) && i < size(face); i++) {
                System.arraycopy(colors, face * 4, mesh.colors, (next + i) * 4, 4);
            }
            next += size(face);
        }
    }
}
