package dev.vitrine.asset.internal;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.internal.load.TextureLoader;
import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pictures of one model's materials, each decoded or converted once. Any thread may call. */
public final class TextureCache {
    private final ModelBuilder model;
    private final Memo<Optional<TextureData>> decoded = new Memo<>();
    private final Memo<Map<Object, Long>> declared = new Memo<>();
    private final Map<Object, TextureData> derived = new ConcurrentHashMap<>();

    /** Gets the bytes of a picture's file, or fails with a clause about "it". */
    public interface Source {
        ByteBuffer read() throws IOException;
    }

    public TextureCache(ModelBuilder model) {
        this.model = model;
    }

    /** Returns the picture in the file that a model names, as {@code RGBA8_SRGB}. */
    public Optional<TextureData> file(String reference) {
        return model.texture(reference);
    }

    /** Returns the picture that {@code key} stands for, as {@code RGBA8_SRGB}. One that cannot be had is a warning. */
    public Optional<TextureData> get(Object key, String name, Source source) {
        return decoded.get(key, () -> {
            ByteBuffer encoded;
            try {
                encoded = source.read();
            } catch (IOException | ImportException e) {
                model.missingTexture(
                        name, e instanceof FileSystemException ? "it cannot be read" : String.valueOf(e.getMessage()));
                return Optional.empty();
            }
            return model.texture(name, encoded);
        });
    }

    /** Returns the bytes that {@link #file} would take, under a key that is equal for the same file. */
    public Map<Object, Long> declaredBytes(String reference) {
        return declared.get(reference, () -> BuilderAccess.get().textures(model).declaredBytes(reference));
    }

    /** Returns the bytes that {@link #get} would take, under its key. */
    public Map<Object, Long> declaredBytes(Object key, Source source) {
        return declared.get(List.of(key), () -> {
            try {
                return Map.of(key, TextureLoader.declaredBytes(source.read()));
            } catch (IOException | ImportException e) {
                // Getting it gives the warning.
                return Map.of();
            }
        });
    }

    public static long sum(Map<Object, Long> declaredBytes) {
        return declaredBytes.values().stream().mapToLong(Long::longValue).sum();
    }

    /** Returns the one mix of two pictures that {@code recipe}, a value, stands for. An absent picture is white. */
    public TextureData combine(
            Object recipe,
            TexelFormat format,
            @Nullable TextureData first,
            @Nullable TextureData second,
            IntBinaryOperator mix) {
        return derive(
                recipe,
                () -> TextureConversion.combine(
                        format, first, second, mix, BuilderAccess.get().budget(model)));
    }

    /** Returns the one picture that {@code recipe}, a value, stands for. */
    public TextureData derive(Object recipe, Supplier<TextureData> maker) {
        return derived.computeIfAbsent(recipe, unused -> maker.get());
    }

    /** Returns a texture with the same pixels as numbers, not colours. */
    public @Nullable MaterialTexture linear(@Nullable MaterialTexture texture) {
        return texture == null ? null : withMappingOf(texture, derive(texture.data(), texture.data()::asLinear));
    }

    /** Returns a texture of {@code data} with the sampling, UV set and UV transform of {@code mapping}. */
    public static MaterialTexture withMappingOf(MaterialTexture mapping, TextureData data) {
        return MaterialTexture.of(data)
                .withSampling(mapping.sampling())
                .withUvSet(mapping.uvSet())
                .withTransform(mapping.transform());
    }
}
