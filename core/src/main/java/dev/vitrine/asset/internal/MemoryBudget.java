package dev.vitrine.asset.internal;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.asset.LoadException.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * The memory of one load, counted from what the file declares and before it is taken. The model must fit the
 * application's heap, and together with what is only needed to make it, the working limit. Any thread may call.
 */
public final class MemoryBudget {
    /** The part of the heap that a model may fill. */
    public static final double USABLE_HEAP = 0.95;

    /** About what a node takes. */
    public static final int NODE_BYTES = 200;

    /** A file for Assimp is held as it is, while it is rewritten, when it has been, and parsed. */
    public static final int ASSIMP_COPIES = 4;

    /** The JVM and the native libraries need their room however small the application is. */
    private static final long LEAST_WORKING_BYTES = 512L << 20;

    /** Parsing takes a multiple of a file's size. That is no expansion, and must not keep a large file from loading. */
    private static final long WORKING_BYTES_PER_FILE_BYTE = 20;

    /** Sums of this cannot overflow, and no heap is as large. */
    private static final long HUGE = 1L << 56;

    private final long heap;

    @GuardedBy("this")
    private final Set<Path> opened = new HashSet<>();

    @GuardedBy("this")
    private long fileBytes;

    @GuardedBy("this")
    private long content;

    @GuardedBy("this")
    private long pictures;

    @GuardedBy("this")
    private long scratch;

    /** Makes the budget for an application whose heap may grow to this many bytes. */
    public MemoryBudget(long heap) {
        this.heap = Math.min(heap, HUGE);
    }

    /** Returns the bytes that a model may take. */
    public long modelLimit() {
        return (long) (heap * USABLE_HEAP);
    }

    /** Returns the bytes that the process which reads the file may take. */
    public synchronized long workingLimit() {
        return Math.max(LEAST_WORKING_BYTES, 2 * heap) + WORKING_BYTES_PER_FILE_BYTE * fileBytes;
    }

    /** Refuses the file unless the model can take so much more, in pictures and in all else. It counts nothing. */
    public synchronized void require(long moreContent, long morePictures) {
        long allPictures = pictures + Math.min(morePictures, HUGE);
        long total = content + Math.min(moreContent, HUGE) + allPictures;
        if (total > modelLimit()) {
            throw new ImportException(
                    Kind.TOO_LARGE,
                    "it needs at least " + mebibytes(total) + " of memory"
                            + (allPictures > 0 ? " (" + mebibytes(allPictures) + " for pictures)" : "")
                            + ", and the application's heap has room for " + mebibytes(modelLimit())
                            + "; raise Java's -Xmx or "
                            + (allPictures > total / 2 ? "scale the pictures down" : "simplify the model"));
        }
    }

    /** Counts vertices, keys or nodes of the model. */
    public synchronized void reserve(long bytes) {
        require(bytes, 0);
        content += bytes;
    }

    /** Counts pixels of the model. */
    public synchronized void reservePictures(long bytes) {
        require(0, bytes);
        pictures += bytes;
    }

    /** Takes pixels off the count that do not become part of the model after all. */
    public synchronized void releasePictures(long bytes) {
        pictures -= bytes;
    }

    /** Refuses the file unless so much more can be had for a moment. It counts nothing. */
    public synchronized void requireScratch(long bytes) {
        long total = scratch + Math.min(bytes, HUGE);
        if (total > workingLimit()) {
            throw new ImportException(
                    Kind.TOO_LARGE,
                    "unpacking it takes at least " + mebibytes(total) + " of memory, and the limit is "
                            + mebibytes(workingLimit()) + " with the application's heap of " + mebibytes(heap)
                            + "; raise Java's -Xmx or simplify the model");
        }
    }

    /** Counts what is unpacked on the way to the model, and held until the load ends. */
    public synchronized void reserveScratch(long bytes) {
        requireScratch(bytes);
        scratch += bytes;
    }

    /** Counts a file that is about to be read whole, once: one on a disk raises the working limit, an entry uses it. */
    public void open(Path file) throws IOException {
        long size = Files.size(file);
        synchronized (this) {
            if (opened.contains(file)) {
                return;
            } else if (FileBytes.isLocal(file)) {
                fileBytes += size;
            } else {
                reserveScratch(size);
            }
            opened.add(file);
        }
    }

    /** Says that a worker was stopped at the working limit. */
    public ImportException overrun() {
        return new ImportException(
                Kind.TOO_LARGE,
                "reading it takes more than " + mebibytes(workingLimit())
                        + " of memory, which is too much for the application's heap of " + mebibytes(heap)
                        + "; raise Java's -Xmx or simplify the model");
    }

    /** Rounds up. */
    public static String mebibytes(long bytes) {
        return String.format(Locale.ROOT, "%,d MiB", (bytes + (1 << 20) - 1) >> 20);
    }
}
