package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.MaterialTexture;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The pictures of one model, each decoded once. One that cannot be had is a warning. Any thread may call. */
public final class TextureCache {
    private final Reading reading;
    private final Map<Object, FutureTask<Optional<TextureData>>> decoded = new ConcurrentHashMap<>();
    private final Map<Object, TextureData> derived = new ConcurrentHashMap<>();
    private final Set<TextureData> dds = ConcurrentHashMap.newKeySet();
    private final AtomicLong bytes = new AtomicLong();

    /** Makes a picture, or fails with a clause about "it". */
    public interface Source {
        TextureData read() throws IOException;
    }

    TextureCache(Reading reading) {
        this.reading = reading;
    }

    /** Returns the picture in the file that a model names, as {@code RGBA8_SRGB}. */
    public Optional<TextureData> file(String reference) {
        Optional<Path> file = reading.references.findPicture(reference);
        if (file.isEmpty()) {
            reading.missingTexture(
                    ImportException.clause(ReferenceResolver.unescape(reference)),
                    "it was not found; put it beside the model");
            return Optional.empty();
        }
        Optional<TextureData> picture =
                get(file.get().normalize(), reference, () -> decode(FileBytes.read(file.get())));
        if (file.get().toString().toLowerCase(Locale.ROOT).endsWith(".dds")) {
            picture.ifPresent(dds::add);
        }
        return picture;
    }

    boolean isDds(TextureData picture) {
        return dds.contains(picture);
    }

    /** Returns the picture that {@code key} stands for, as {@code RGBA8_SRGB}. */
    public Optional<TextureData> get(Object key, String name, Source source) {
        FutureTask<Optional<TextureData>> task =
                decoded.computeIfAbsent(key, unused -> new FutureTask<>(() -> read(name, source)));
        task.run();
        try {
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ImportException("loading was cancelled", e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) requireNonNull(e.getCause());
        }
    }

    /** Returns the one picture that {@code recipe}, a value, stands for. */
    public TextureData derive(Object recipe, Supplier<TextureData> maker) {
        return derived.computeIfAbsent(recipe, unused -> maker.get());
    }

    /** Returns a texture with the same pixels as numbers, not colours. */
    public @Nullable MaterialTexture linear(@Nullable MaterialTexture texture) {
        return texture == null ? null : withMappingOf(texture, derive(texture.data(), texture.data()::asLinear));
    }

    /** Returns a texture that lays {@code data} on a surface as {@code layout} lays its own. */
    public static MaterialTexture withMappingOf(MaterialTexture layout, TextureData data) {
        return MaterialTexture.of(data)
                .withSampling(layout.sampling())
                .withUvSet(layout.uvSet())
                .withTransform(layout.transform());
    }

    /** Decodes a picture's file; a failure's message is the reason alone. */
    public static TextureData decode(ByteBuffer file) throws IOException {
        Optional<String> placeholder = Signatures.placeholder(file);
        if (placeholder.isPresent()) {
            throw new IOException("it is " + placeholder.get());
        }
        try {
            return TextureData.decode(file);
        } catch (IOException e) {
            throw e.getCause() instanceof IOException reason ? reason : e;
        }
    }

    private Optional<TextureData> read(String name, Source source) {
        TextureData picture;
        try {
            picture = source.read();
        } catch (FileSystemException e) {
            reading.missingTexture(ImportException.clause(name), "it cannot be read");
            return Optional.empty();
        } catch (IOException | ImportException e) {
            reading.missingTexture(ImportException.clause(name), String.valueOf(e.getMessage()));
            return Optional.empty();
        }
        if (bytes.addAndGet(picture.byteSize()) > Limits.TEXTURE_BYTES) {
            throw new ImportException("its textures take more than the limit of 8 GiB; scale them down");
        }
        return Optional.of(picture.format() == TexelFormat.RGBA8_SRGB ? picture : TextureConversion.toSrgb(picture));
    }
}
