package dev.vitrine.asset.internal.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.Refusal;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/**
 * Unpacks Draco, whose decoder is to be had only inside Assimp. The compressed bytes are wrapped in a glTF file of one
 * mesh, with each attribute dressed as a colour set, which Assimp hands back untouched.
 */
public final class Draco {
    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    private Draco() {}

    /** An attribute's number in the compressed data, and how many values a vertex has of it. */
    public record Attribute(int id, int width) {}

    /** Returns the positions and triangles, and puts each of {@code wanted}, at most eight, into {@code found}. */
    public static MeshData decode(
            ByteBuffer compressed,
            int vertexCount,
            int indexCount,
            int positionId,
            Map<String, Attribute> wanted,
            Map<String, float[]> found) {
        List<Map.Entry<String, Attribute>> others = List.copyOf(wanted.entrySet());
        var accessors = new StringBuilder(accessor(5125, indexCount, 1) + "," + accessor(5126, vertexCount, 3));
        var places = new StringBuilder("'POSITION':1");
        var ids = new StringBuilder("'POSITION':" + positionId);
        for (int i = 0; i < others.size(); i++) {
            accessors
                    .append(',')
                    .append(accessor(5126, vertexCount, others.get(i).getValue().width));
            places.append(",'COLOR_" + i + "':" + (i + 2));
            ids.append(",'COLOR_" + i + "':" + others.get(i).getValue().id);
        }
        String json = """
                {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],
                'extensionsUsed':['KHR_draco_mesh_compression'],'extensionsRequired':['KHR_draco_mesh_compression'],
                'buffers':[{'uri':'draco.bin','byteLength':%1$s}],'bufferViews':[{'buffer':0,'byteLength':%1$s}],
                'accessors':[%2$s],'meshes':[{'primitives':[{'indices':0,'attributes':{%3$s},
                'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{%4$s}}}}]}]}
                """.formatted(compressed.limit(), accessors, places, ids);
        ByteBuffer wrapper = FileBytes.wrap(json.replace('\'', '"').getBytes(UTF_8));
        AIScene scene =
                AssimpReader.run("draco.gltf", 0, name -> Optional.of(name.endsWith(".bin") ? compressed : wrapper));
        try {
            AIMesh mesh = Structs.list(scene.mMeshes(), AIMesh::create).get(0);
            for (int i = 0; i < others.size(); i++) {
                AIColor4D.Buffer colors = mesh.mColors(i);
                if (colors == null) {
                    throw Refusal.damaged(
                            "its Draco data lacks " + others.get(i).getKey());
                }
                float[] padded = Structs.floats(colors.address(), mesh.mNumVertices() * 4);
                found.put(
                        others.get(i).getKey(),
                        MeshData.resize(padded, 4, others.get(i).getValue().width));
            }
            return AssimpMeshes.shape(mesh);
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    private static String accessor(int componentType, int count, int width) {
        return "{'componentType':" + componentType + ",'count':" + count + ",'type':'" + TYPES.get(width - 1) + "'}";
    }
}
