package dev.vitrine.asset.internal.assimp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.assimp.source.Omissions;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lwjgl.assimp.AIColor4D;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.Assimp;

/**
 * Unpacks Draco, whose decoder is to be had only inside Assimp. The compressed bytes are wrapped in a glTF file of one
 * mesh, with each attribute dressed as a colour set, which Assimp hands back untouched. It reorders the vertices,
 * so each carries its number along, dressed as a normal.
 */
public final class Draco {
    /** The key of what is found for {@link #storedPlace}. */
    public static final String ORDER = "order";

    /** Floats hold whole numbers up to here with room to spare. */
    private static final int RADIX = 1 << 16;

    private static final List<String> TYPES = List.of("SCALAR", "VEC2", "VEC3", "VEC4");

    /** Not even a flat grid packs as tightly as this. */
    private static final long MAX_VERTICES_A_BYTE = 10_000;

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
        accessors.append(',').append(accessor(5126, vertexCount, 3).replace("{", "{'bufferView':1,"));
        places.append(",'NORMAL':" + (others.size() + 2));
        ByteBuffer numbers = numbers(vertexCount, compressed.limit());
        String json = """
                {'asset':{'version':'2.0'},'scene':0,'scenes':[{'nodes':[0]}],'nodes':[{'mesh':0}],
                'extensionsUsed':['KHR_draco_mesh_compression'],'extensionsRequired':['KHR_draco_mesh_compression'],
                'buffers':[{'uri':'draco.bin','byteLength':%1$s},{'uri':'numbers','byteLength':%5$s}],
                'bufferViews':[{'buffer':0,'byteLength':%1$s},{'buffer':1,'byteLength':%5$s}],
                'accessors':[%2$s],'meshes':[{'primitives':[{'indices':0,'attributes':{%3$s},
                'extensions':{'KHR_draco_mesh_compression':{'bufferView':0,'attributes':{%4$s}}}}]}]}
                """.formatted(compressed.limit(), accessors, places, ids, numbers.limit());
        ByteBuffer wrapper = FileBytes.wrap(json.replace('\'', '"').getBytes(UTF_8));
        AIScene scene = AssimpImport.run(
                "draco.gltf",
                new Omissions(),
                raw -> raw,
                name -> Optional.of(name.endsWith(".bin") ? compressed : name.endsWith("numbers") ? numbers : wrapper));
        try {
            AIMesh mesh = Structs.list(scene.mMeshes(), AIMesh::create).get(0);
            for (int i = 0; i < others.size(); i++) {
                AIColor4D.Buffer colors = mesh.mColors(i);
                if (colors == null) {
                    throw ImportException.damaged(
                            "its Draco data lacks " + others.get(i).getKey());
                }
                float[] padded = Structs.floats(colors.address(), mesh.mNumVertices() * 4);
                found.put(
                        others.get(i).getKey(),
                        MeshData.resize(padded, 4, others.get(i).getValue().width));
            }
            found.put(
                    ORDER,
                    Structs.floats(Objects.requireNonNull(mesh.mNormals()).address(), mesh.mNumVertices() * 3));
            return AssimpMeshes.shape(mesh);
        } finally {
            Assimp.aiReleaseImport(scene);
        }
    }

    /** Returns which vertex of the compressed data a decoded one is. */
    public static int storedPlace(float[] order, int vertex) {
        return (int) order[vertex * 3] + RADIX * (int) order[vertex * 3 + 1];
    }

    private static ByteBuffer numbers(int vertexCount, int compressedBytes) {
        if (vertexCount > compressedBytes * MAX_VERTICES_A_BYTE) {
            throw ImportException.damaged("its Draco data is too small for " + vertexCount + " vertices");
        }
        ByteBuffer numbers = FileBytes.wrap(new byte[Math.multiplyExact(vertexCount, 12)]);
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int high = vertex / RADIX;
            numbers.putFloat(vertex * 12, (float) (vertex % RADIX)).putFloat(vertex * 12 + 4, (float) high);
        }
        return numbers;
    }

    private static String accessor(int componentType, int count, int width) {
        return "{'componentType':" + componentType + ",'count':" + count + ",'type':'" + TYPES.get(width - 1) + "'}";
    }
}
