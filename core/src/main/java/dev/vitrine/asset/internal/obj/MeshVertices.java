package dev.vitrine.asset.internal.obj;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.mesh.FloatList;
import dev.vitrine.asset.internal.mesh.IntList;
import dev.vitrine.scene.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Makes one vertex of each combination of a position, a UV and a normal, for one mesh after another. */
final class MeshVertices {
    /** A cone's tip may have thousands of normals. The repeats that a short search misses are for welding to find. */
    private static final int MAX_SEARCH = 8;

    private final ObjVertices file;

    /** For each of the file's positions, the mesh's latest vertex there, or -1. */
    private final int[] latest;

    // For each vertex, the file's indices and the vertex before it at the same position.
    private final IntList positions = new IntList();
    private final IntList uvs = new IntList();
    private final IntList normals = new IntList();
    private final IntList earlier = new IntList();

    MeshVertices(ObjVertices file) {
        this.file = file;
        latest = new int[file.count()];
        Arrays.fill(latest, -1);
    }

    /** Returns the vertex for these indices, which are in range or absent. */
    int vertex(int position, int uv, int normal) {
        int known = latest[position];
        for (int tries = 0; known >= 0 && tries < MAX_SEARCH; tries++, known = earlier.get(known)) {
            if (uvs.get(known) == uv && normals.get(known) == normal) {
                return known;
            }
        }
        earlier.add(latest[position]);
        latest[position] = positions.size();
        positions.add(position);
        uvs.add(uv);
        normals.add(normal);
        return latest[position];
    }

    /** Returns whether the mesh is small and lies at least this far from a point, so that floats would coarsen it. */
    boolean isFarFrom(Vector3dc origin, double distance) {
        Vector3d first = firstPosition();
        double away = first.distance(origin);
        boolean far = away >= distance && Double.isFinite((float) away);
        for (int i = 0; far && i < positions.size() * 3; i++) {
            far = Math.abs(coordinate(i) - first.get(i % 3)) < away / 8;
        }
        return far;
    }

    Vector3d firstPosition() {
        return new Vector3d(coordinate(0), coordinate(1), coordinate(2));
    }

    /** Returns the mesh relative to an origin, and starts the next one. */
    MeshData take(Geometry.Primitive primitive, int[] indices, Vector3dc origin) {
        float[] relative = new float[positions.size() * 3];
        for (int i = 0; i < relative.length; i++) {
            relative[i] = (float) (coordinate(i) - origin.get(i % 3));
        }
        var mesh = new MeshData(primitive, relative, indices);
        mesh.uv0 = gather(file.uvs, uvs, 2);
        mesh.normals = gather(file.normals, normals, 3);
        mesh.colors = colors();
        mesh.decodeSrgbColors();
        for (int i = 0; i < positions.size(); i++) {
            latest[positions.get(i)] = -1;
        }
        List.of(positions, uvs, normals, earlier).forEach(IntList::clear);
        return mesh;
    }

    private double coordinate(int index) {
        return file.positions.get(positions.get(index / 3) * 3 + index % 3);
    }

    private static float[] gather(FloatList values, IntList sources, int width) {
        float[] gathered = {};
        for (int vertex = 0; vertex < sources.size(); vertex++) {
            int source = sources.get(vertex);
            if (source != Elements.ABSENT) {
                gathered = gathered.length > 0 ? gathered : new float[sources.size() * width];
                for (int i = 0; i < width; i++) {
                    float value = values.get(source * width + i);
                    gathered[vertex * width + i] = Float.isFinite(value) ? value : 0;
                }
            }
        }
        return gathered;
    }

    private float[] colors() {
        if (IntStream.range(0, positions.size()).map(positions::get).noneMatch(file::hasColor)) {
            return new float[0];
        }
        float[] colors = new float[positions.size() * 4];
        for (int vertex = 0; vertex < positions.size(); vertex++) {
            int source = positions.get(vertex);
            for (int i = 0; i < 3; i++) {
                colors[vertex * 4 + i] = file.hasColor(source) ? file.color(source, i) : MeshData.PLAIN_GREY;
            }
            colors[vertex * 4 + 3] = 1;
        }
        return colors;
    }
}
