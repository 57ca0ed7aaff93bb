package dev.vitrine.asset.internal.assimp;

import static org.lwjgl.system.MemoryUtil.memFloatBuffer;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.assimp.source.PreparedFile;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.assimp.AIMatrix4x4;
import org.lwjgl.assimp.AIMetaData;
import org.lwjgl.assimp.AIMetaDataEntry;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AIVector3D;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryUtil;

/** Reads the plain parts of Assimp's structures. */
final class Structs {
    private Structs() {}

    /** Returns the structures in an array of pointers. */
    static <T> List<T> list(@Nullable PointerBuffer pointers, LongFunction<T> wrap) {
        return pointers == null
                ? List.of()
                : IntStream.range(0, pointers.remaining())
                        .mapToObj(i -> wrap.apply(pointers.get(i)))
                        .toList();
    }

    static String text(AIString string) {
        return TextFiles.decode(string.data()).replace(PreparedFile.SPACE, ' ');
    }

    /** Returns the entries that are strings. */
    static Map<String, String> texts(@Nullable AIMetaData metadata) {
        var texts = new LinkedHashMap<String, String>();
        for (int i = 0; metadata != null && i < metadata.mNumProperties(); i++) {
            AIMetaDataEntry entry = metadata.mValues().get(i);
            if (entry.mType() == Assimp.AI_AISTRING) {
                long value = MemoryUtil.memGetAddress(entry.address() + AIMetaDataEntry.MDATA);
                texts.put(text(metadata.mKeys().get(i)), text(AIString.create(value)));
            }
        }
        return texts;
    }

    static Vector3d vector(AIVector3D vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }

    /** Returns the affine part of a matrix, or the identity for one that is not made of numbers. */
    static Matrix4d matrix(AIMatrix4x4 rows, String owner, ModelBuilder model) {
        Matrix4d matrix = new Matrix4d().set(floats(rows.address(), 16)).transpose();
        matrix.setRow(3, new Vector4d(0, 0, 0, 1));
        if (!matrix.isFinite()) {
            model.warn("The transform of '" + ImportException.clause(owner) + "' is not finite, and is left out.");
            return new Matrix4d();
        }
        return matrix.determineProperties();
    }

    static float[] floats(long address, int count) {
        float[] values = new float[count];
        memFloatBuffer(address, count).get(values);
        return values;
    }
}
