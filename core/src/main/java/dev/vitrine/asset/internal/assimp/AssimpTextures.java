package dev.vitrine.asset.internal.assimp;

import static org.lwjgl.system.MemoryUtil.memIntBuffer;

import dev.vitrine.asset.internal.TextureCache;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.Sampling;
import dev.vitrine.texture.TextureData;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIScene;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;

/** Finds a material's textures, in the model's file or beside it. Any thread may call. */
final class AssimpTextures {
    /** What Assimp calls the texture of a Quake mesh that names none. */
    private static final String MADE_UP = "$texture_dummy.bmp";

    private final List<AITexture> embedded;
    private final int firstUvSet;
    private final TextureCache pictures;

    AssimpTextures(AIScene scene, int firstUvSet, TextureCache pictures) {
        this.firstUvSet = firstUvSet;
        embedded = Structs.list(scene.mTextures(), AITexture::create);
        this.pictures = pictures;
    }

    /** Returns the texture of the first of {@code types} that the material has, as colours. */
    @Nullable
    MaterialTexture find(MaterialKeys keys, int... types) {
        for (int type : types) {
            String name = name(keys, type);
            Optional<TextureData> picture = name.isBlank() ? Optional.empty() : picture(name);
            if (picture.isPresent()) {
                float[] layout = keys.numbers(Assimp._AI_MATKEY_UVTRANSFORM_BASE, type, 5);
                Sampling smooth = Sampling.REPEAT;
                return MaterialTexture.of(picture.get())
                        .withSampling(new Sampling(
                                smooth.magnify(),
                                smooth.minify(),
                                smooth.mips(),
                                wrap(keys.integer(Assimp._AI_MATKEY_MAPPINGMODE_U_BASE, type)),
                                wrap(keys.integer(Assimp._AI_MATKEY_MAPPINGMODE_V_BASE, type))))
                        .withUvSet(uvSet(keys, type) == 1 ? 1 : 0)
                        .withTransform(transform(layout));
            }
        }
        return null;
    }

    /** Returns the bytes that {@link #find} would decode, under a key that is equal for the same picture. */
    Map<Object, Long> declaredBytes(MaterialKeys keys, int... types) {
        for (int type : types) {
            String name = name(keys, type);
            Map<Object, Long> declared = name.isBlank() ? Map.of() : declaredBytes(name);
            if (!declared.isEmpty()) {
                return declared;
            }
        }
        return Map.of();
    }

    /** Returns which of a mesh's sets of UVs a texture asks for. */
    int uvSet(MaterialKeys keys, int type) {
        return Math.max(0, keys.integer(Assimp._AI_MATKEY_UVWSRC_BASE, type) - firstUvSet);
    }

    private static String name(MaterialKeys keys, int type) {
        String name = keys.text(Assimp._AI_MATKEY_TEXTURE_BASE, type);
        return name.equals(MADE_UP) ? "" : name;
    }

    private Map<Object, Long> declaredBytes(String name) {
        int index = embeddedIndex(name);
        if (index < 0) {
            return pictures.declaredBytes(name);
        }
        AITexture texture = embedded.get(index);
        return texture.mHeight() == 0
                ? pictures.declaredBytes(index, texture::pcDataCompressed)
                : Map.of(index, 4L * texture.mWidth() * texture.mHeight());
    }

    private Optional<TextureData> picture(String name) {
        int index = embeddedIndex(name);
        if (index < 0) {
            return pictures.file(name);
        }
        AITexture texture = embedded.get(index);
        return texture.mHeight() == 0
                ? pictures.get(index, name, texture::pcDataCompressed)
                : Optional.of(pictures.derive(index, () -> copyTexels(texture)));
    }

    /** Returns which of the pictures inside the file has a name, or -1. */
    private int embeddedIndex(String name) {
        for (int i = 0; i < embedded.size(); i++) {
            if (name.equals("*" + i)
                    || lastPart(name)
                            .equalsIgnoreCase(
                                    lastPart(Structs.text(embedded.get(i).mFilename())))) {
                return i;
            }
        }
        return -1;
    }

    private static String lastPart(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static TextureData copyTexels(AITexture texture) {
        // A texel is blue, green, red and alpha: a little-endian ARGB.
        int[] argb = new int[Math.multiplyExact(texture.mWidth(), texture.mHeight())];
        memIntBuffer(texture.pcData().address(), argb.length).get(argb);
        return TextureData.ofArgb(texture.mWidth(), texture.mHeight(), argb);
    }

    private static Sampling.Wrap wrap(int mode) {
        return switch (mode) {
            case Assimp.aiTextureMapMode_Clamp, Assimp.aiTextureMapMode_Decal -> Sampling.Wrap.CLAMP;
            case Assimp.aiTextureMapMode_Mirror -> Sampling.Wrap.MIRROR;
            default -> Sampling.Wrap.REPEAT;
        };
    }

    /** Assimp's offset, scale and turn about the middle hold for V up, so V is flipped before and after. */
    private static Matrix3x2f transform(float[] parts) {
        if (parts.length == 0 || parts[2] == 0 || parts[3] == 0) {
            return new Matrix3x2f();
        }
        var flip = new Matrix3x2f(1, 0, 0, -1, 0, 1);
        return new Matrix3x2f(flip)
                .translate(parts[0] + 0.5f, parts[1] + 0.5f)
                .rotate(parts[4])
                .translate(-0.5f, -0.5f)
                .scale(parts[2], parts[3])
                .mul(flip);
    }
}
