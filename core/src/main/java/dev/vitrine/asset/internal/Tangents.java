package dev.vitrine.asset.internal;

import static org.lwjgl.system.MemoryUtil.memAllocFloat;
import static org.lwjgl.system.MemoryUtil.memAllocInt;
import static org.lwjgl.util.meshoptimizer.MeshOptimizer.meshopt_generateTangents;

import dev.vitrine.scene.Geometry;
import java.nio.Buffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import org.lwjgl.system.MemoryUtil;

/** Makes the MikkTSpace tangents that normal maps are baked against. */
public final class Tangents {
    /** Asks meshoptimizer to weigh faces as MikkTSpace does. */
    private static final int AS_MIKKTSPACE = 1;

    private Tangents() {}

    /** Gives a mesh that has normals but no tangents those for a normal map on {@code uvSet}, which is -1 for none. */
    public static void complete(MeshData mesh, int uvSet) {
        float[] uvs = uvSet == 0 ? mesh.uv0 : mesh.uv1;
        if (uvSet < 0
                || mesh.primitive != Geometry.Primitive.TRIANGLES
                || mesh.indices.length == 0
                || mesh.tangents.length > 0
                || mesh.normals.length == 0
                || uvs.length == 0) {
            return;
        }
        float[] corners = perCorner(mesh, uvs);
        // A vertex whose corners disagree, as on the seam of mirrored UVs, is split.
        float[] vertices = new float[mesh.indices.length];
        for (int i = 0; i < vertices.length; i++) {
            vertices[i] = Float.intBitsToFloat(Float.floatToRawIntBits(1) + mesh.indices[i]);
        }
        int[] ids = Welding.identify(vertices.length, vertices, corners);
        int count = Arrays.stream(ids).max().orElseThrow() + 1;
        int[] sources = new int[count];
        float[] tangents = new float[count * 4];
        for (int corner = 0; corner < ids.length; corner++) {
            sources[ids[corner]] = mesh.indices[corner];
            System.arraycopy(corners, corner * 4, tangents, ids[corner] * 4, 3);
            // V runs down a picture, but green points up it.
            tangents[ids[corner] * 4 + 3] = corners[corner * 4 + 3] > 0 ? -1 : 1;
        }
        mesh.gather(sources, count);
        mesh.tangents = tangents;
        mesh.indices = ids;
    }

    private static float[] perCorner(MeshData mesh, float[] uvs) {
        float[] corners = new float[Math.multiplyExact(mesh.indices.length, 4)];
        FloatBuffer result = memAllocFloat(corners.length);
        IntBuffer indices = memAllocInt(mesh.indices.length).put(0, mesh.indices);
        FloatBuffer positions = memAllocFloat(mesh.positions.length).put(0, mesh.positions);
        FloatBuffer normals = memAllocFloat(mesh.normals.length).put(0, mesh.normals);
        FloatBuffer coordinates = memAllocFloat(uvs.length).put(0, uvs);
        try {
            meshopt_generateTangents(
                    result,
                    indices,
                    mesh.indices.length,
                    positions,
                    mesh.vertexCount(),
                    12,
                    normals,
                    12,
                    coordinates,
                    8,
                    AS_MIKKTSPACE);
            result.get(0, corners);
            return corners;
        } finally {
            List.<Buffer>of(result, indices, positions, normals, coordinates).forEach(MemoryUtil::memFree);
        }
    }
}
