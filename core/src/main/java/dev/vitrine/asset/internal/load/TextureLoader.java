package dev.vitrine.asset.internal.load;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Memo;
import dev.vitrine.asset.internal.MemoryBudget;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.TextureConversion;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Finds and decodes the pictures of one model. One that cannot be had is a warning. Any thread may call. */
public final class TextureLoader {
    private final ReferenceResolver references;
    private final TextureDecoder decoder;
    private final ImportWarnings warnings;
    private final Memo<Optional<TextureData>> files = new Memo<>();
    private final Set<TextureData> dds = ConcurrentHashMap.newKeySet();
    private final MemoryBudget budget;

    /** The MiB that decoders may hold at once beside a model that fills its budget. */
    private final int decoderRoom;

    private final Semaphore decoding;

    public TextureLoader(
            ReferenceResolver references, TextureDecoder decoder, ImportWarnings warnings, MemoryBudget budget) {
        this.budget = budget;
        decoderRoom = (int) Math.min(Integer.MAX_VALUE, (budget.workingLimit() - budget.modelLimit()) >> 21);
        decoding = new Semaphore(decoderRoom);
        this.references = references;
        this.decoder = decoder;
        this.warnings = warnings;
    }

    /** Returns the picture in the file that a model names, as {@code RGBA8_SRGB}. Each file is decoded once. */
    public Optional<TextureData> load(String reference) {
        Optional<Path> file = references.findPicture(reference);
        if (file.isEmpty()) {
            return missing(ReferenceResolver.unescape(reference), "it was not found; put it beside the model");
        }
        Optional<TextureData> picture = files.get(file.get().normalize(), () -> read(reference, file.get()));
        if (FileBytes.hasExtension(file.get().toString(), "dds")) {
            picture.ifPresent(dds::add);
        }
        return picture;
    }

    /** Returns the picture that these bytes encode, as {@code RGBA8_SRGB}. */
    public Optional<TextureData> decode(String name, ByteBuffer encoded) {
        Optional<String> placeholder = Signatures.placeholder(encoded);
        if (placeholder.isPresent()) {
            return missing(name, "it is " + placeholder.get());
        }
        PictureSize size = PictureSize.of(encoded, encoded.limit());
        budget.reservePictures(size.kept());
        // A decoder holds about two copies of what it makes.
        budget.requireScratch(2 * size.decoded());
        int share = (int) Math.min(decoderRoom, (2 * size.decoded()) >> 20);
        decoding.acquireUninterruptibly(share);
        TextureData picture;
        try {
            picture = asSrgb(decoder.decode(encoded));
        } catch (IOException e) {
            budget.releasePictures(size.kept());
            return missing(name, String.valueOf(e.getMessage()));
        } finally {
            decoding.release(share);
        }
        budget.reservePictures(picture.byteSize() - size.kept());
        return Optional.of(picture);
    }

    /** Returns the bytes that the header of the picture which a model names declares, by its file; else nothing. */
    public Map<Object, Long> declaredBytes(String reference) {
        try {
            Path file = references.findPicture(reference).orElse(null);
            return file == null
                    ? Map.of()
                    : Map.of(
                            file.normalize(),
                            PictureSize.of(FileBytes.head(file), Files.size(file))
                                    .kept());
        } catch (IOException e) {
            // Loading it gives the warning.
            return Map.of();
        }
    }

    /** Returns the bytes that a picture's header declares. */
    public static long declaredBytes(ByteBuffer encoded) {
        return PictureSize.of(encoded, encoded.remaining()).kept();
    }

    /** Returns the pictures that came from DDS files. */
    public Set<TextureData> ddsTextures() {
        return dds;
    }

    static TextureData asSrgb(TextureData picture) {
        return picture.format() == TexelFormat.RGBA8_SRGB ? picture : TextureConversion.toSrgb(picture);
    }

    private Optional<TextureData> read(String name, Path file) {
        ByteBuffer encoded;
        try {
            budget.open(file);
            encoded = FileBytes.read(file);
        } catch (FileSystemException e) {
            return missing(name, "it cannot be read");
        } catch (IOException | ImportException e) {
            return missing(name, String.valueOf(e.getMessage()));
        }
        return decode(name, encoded);
    }

    private Optional<TextureData> missing(String name, String reason) {
        warnings.missingTexture(name, reason);
        return Optional.empty();
    }
}
