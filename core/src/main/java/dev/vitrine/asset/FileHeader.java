package dev.vitrine.asset;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.TextFiles;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** What a {@link ModelReader} is shown of a file to score it. Immutable. */
public final class FileHeader {
    private final String name;
    private final long size;
    private final ByteBuffer bytes;
    private final String text;
    private final List<String> zipEntries;

    FileHeader(String name, long size, ByteBuffer bytes, List<String> zipEntries) {
        this.name = name;
        this.size = size;
        this.bytes = bytes;
        ByteBuffer recoded = TextFiles.recode(bytes);
        text = FileBytes.latin1(recoded, 0, recoded.limit());
        this.zipEntries = zipEntries;
    }

    /** Returns the file's name, without its folder. */
    public String name() {
        return name;
    }

    /**
     * Returns whether the name ends with a dot and an extension, in any letter case.
     *
     * @param extension in lower case and without the leading dot
     */
    public boolean hasExtension(String extension) {
        return FileBytes.hasExtension(name, extension);
    }

    /** Returns the length of the whole file in bytes. */
    public long size() {
        return size;
    }

    /** Returns a new read-only, little-endian view of the first 64 KiB, or of all of a shorter file. */
    public ByteBuffer bytes() {
        return bytes.asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Returns those bytes as one character each, in which to look for a signature or keywords. Text in UTF-16 or UTF-32
     * is recoded to UTF-8 first, and a byte-order mark is dropped.
     */
    public String text() {
        return text;
    }

    /**
     * Returns the paths of the files in a zip, such as {@code 3D/3dmodel.model}; for any other file, none. A zip that a
     * reader scores above 0 is given to it whole. In any other, the loader looks for a model.
     */
    public List<String> zipEntries() {
        return zipEntries;
    }
}
