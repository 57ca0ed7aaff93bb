package dev.vitrine.cad.internal.part21;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;

/** Gets a file's text out of its zip or gzip wrapping and its encoding. */
public final class Part21Input {
    private static final int CHUNK = 1 << 20;
    private static final int MAX_BYTES = Integer.MAX_VALUE - CHUNK;
    private static final long INDEX_BYTES_PER_ENTITY = 24;

    private Part21Input() {}

    /**
     * Unpacks and indexes a file, and passes its {@link Part21File#warnings} on. That takes the progress to 0.2.
     *
     * @param extensions those of the entry to take from a zip, in lower case and without the dot
     * @throws IOException if it cannot be read, or is no such file
     */
    public static Part21File read(ModelInput input, ModelBuilder model, List<String> extensions) throws IOException {
        ByteBuffer bytes = input.bytes().slice();
        if (startsWith(bytes, 0x1f, 0x8b)) {
            try (var gzip = new GZIPInputStream(input.openStream(), 65_536)) {
                bytes = unpack(gzip, model);
            } catch (ZipException damaged) {
                throw damagedArchive(damaged);
            }
        } else if (startsWith(bytes, 'P', 'K')) {
            bytes = unzip(input, model, extensions);
        }
        Part21File file = Part21File.parse(bytes, fraction -> model.progress(0.2 * fraction));
        model.reserveMemory(INDEX_BYTES_PER_ENTITY * file.size());
        file.warnings().forEach(model::warn);
        return file;
    }

    private static ByteBuffer unzip(ModelInput input, ModelBuilder model, List<String> extensions) throws IOException {
        ByteBuffer found = null;
        try (var zip =
                new ZipInputStream(new BufferedInputStream(input.openStream(), 65_536), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                String name = entry.getName().toLowerCase(Locale.ROOT);
                if (name.startsWith("__macosx/") || extensions.stream().noneMatch(each -> name.endsWith("." + each))) {
                    continue;
                } else if (found != null) {
                    model.warn("The zip holds several models; " + entry.getName() + " and any after it are left out.");
                    break;
                }
                found = unpack(zip, model);
            }
        } catch (ZipException | IllegalArgumentException damaged) {
            throw damagedArchive(damaged);
        }
        if (found == null) {
            throw new IOException(
                    "it is a zip with no ." + extensions.get(0) + " file in it; check that it is the right file");
        }
        return found;
    }

    private static IOException damagedArchive(Exception cause) {
        return new IOException("it is an archive that is damaged; copy or download it again", cause);
    }

    private static ByteBuffer unpack(InputStream stream, ModelBuilder model) throws IOException {
        var chunks = new ArrayList<byte[]>();
        long total = 0;
        for (byte[] chunk = stream.readNBytes(CHUNK); chunk.length > 0; chunk = stream.readNBytes(CHUNK)) {
            total += chunk.length;
            if (total > MAX_BYTES) {
                throw new IOException("it unpacks to more than 2 GiB; export it in parts");
            }
            // Once for the chunk, and once for its copy.
            model.reserveMemory(2L * chunk.length);
            chunks.add(chunk);
        }
        ByteBuffer all = ByteBuffer.allocate((int) total);
        chunks.forEach(all::put);
        return all.flip();
    }

    /** Returns the text in one byte or UTF-8 sequence a character, with no byte-order mark. */
    static ByteBuffer recode(ByteBuffer bytes) {
        if (startsWith(bytes, 0xef, 0xbb, 0xbf)) {
            return bytes.slice(3, bytes.limit() - 3);
        }
        Charset wide = wideCharset(bytes);
        return wide == null ? bytes : recode(StandardCharsets.UTF_8.encode(wide.decode(bytes)));
    }

    private static @Nullable Charset wideCharset(ByteBuffer bytes) {
        if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 'I', 0, 0, 0)) {
            return Charset.forName("UTF-32LE");
        } else if (startsWith(bytes, 0, 0, 0xfe, 0xff) || startsWith(bytes, 0, 0, 0, 'I')) {
            return Charset.forName("UTF-32BE");
        } else if (startsWith(bytes, 0xff, 0xfe) || startsWith(bytes, 'I', 0, 'S', 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0, 'I', 0, 'S') ? StandardCharsets.UTF_16BE : null;
    }

    private static boolean startsWith(ByteBuffer bytes, int... mark) {
        return bytes.limit() >= mark.length
                && IntStream.range(0, mark.length).allMatch(i -> (bytes.get(i) & 0xff) == mark[i]);
    }
}
