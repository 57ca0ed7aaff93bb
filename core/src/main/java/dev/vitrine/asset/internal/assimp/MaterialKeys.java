package dev.vitrine.asset.internal.assimp;

import static org.lwjgl.system.MemoryStack.stackPush;

import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.texture.Rgba;
import java.util.List;
import java.util.stream.IntStream;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIMaterialProperty;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.Assimp;
import org.lwjgl.system.MemoryStack;

/** The properties of one Assimp material. */
record MaterialKeys(AIMaterial material) {
    /** Returns the finite numbers of a property, or none if it has fewer than {@code count}. */
    float[] numbers(String key, int textureType, int count) {
        float[] values = new float[count];
        int[] found = {count};
        boolean present =
                Assimp.aiGetMaterialFloatArray(material, key, textureType, 0, values, found) == Assimp.aiReturn_SUCCESS;
        boolean sound =
                present && found[0] == count && IntStream.range(0, count).allMatch(i -> Float.isFinite(values[i]));
        return sound ? values : new float[0];
    }

    double number(String key, double fallback) {
        float[] values = numbers(key, 0, 1);
        return values.length == 0 ? fallback : values[0];
    }

    int textureCount(int textureType) {
        return Assimp.aiGetMaterialTextureCount(material, textureType);
    }

    int integer(String key, int textureType) {
        int[] value = {0};
        Assimp.aiGetMaterialIntegerArray(material, key, textureType, 0, value, new int[] {1});
        return value[0];
    }

    /** Returns a colour, which these formats give as a screen shows it. */
    Rgba color(String key, Rgba fallback) {
        float[] rgb = numbers(key, 0, 3);
        return rgb.length == 0
                ? fallback
                : Rgba.srgb(MeshData.saturate(rgb[0]), MeshData.saturate(rgb[1]), MeshData.saturate(rgb[2]), 1);
    }

    /** Returns a value that is equal for materials with the same name and properties, while the scene lives. */
    List<Object> content() {
        return Structs.list(material.mProperties(), AIMaterialProperty::create).stream()
                .<Object>map(property -> List.of(
                        Structs.text(property.mKey()), property.mSemantic(), property.mIndex(), property.mData()))
                .toList();
    }

    String text(String key, int textureType) {
        try (MemoryStack stack = stackPush()) {
            AIString value = AIString.calloc(stack);
            Assimp.aiGetMaterialString(material, key, textureType, 0, value);
            return Structs.text(value);
        }
    }
}
