package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.MemoryBudget;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** Unpacks gzip, and counts what comes out against the load's budget. */
final class UnpackedStream extends GZIPInputStream {
    /** A field is held as it grows, as text and as numbers. */
    private static final int COPIES = 4;

    private final MemoryBudget budget;
    private long total;

    private UnpackedStream(InputStream packed, MemoryBudget budget) throws IOException {
        super(packed, FileBytes.HEAD_BYTES);
        this.budget = budget;
    }

    static InputStream open(InputStream packed, MemoryBudget budget) throws IOException {
        try {
            return new UnpackedStream(packed, budget);
        } catch (EOFException | ZipException e) {
            throw failure(e);
        }
    }

    @Override
    public int read(byte[] dest, int offset, int length) throws IOException {
        int count;
        try {
            count = super.read(dest, offset, length);
        } catch (EOFException | ZipException e) {
            throw failure(e);
        }
        total += Math.max(0, count);
        Limits.require(total, Limits.FILE_BYTES, "or more bytes when it is unpacked");
        budget.requireScratch(COPIES * total);
        return count;
    }

    private static ImportException failure(IOException cause) {
        return (cause instanceof EOFException
                        ? ImportException.cutShort("its gzip stream has no end")
                        : ImportException.damaged("its gzip stream cannot be unpacked"))
                .causedBy(cause);
    }
}
