package dev.vitrine.texture;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.stream.IntStream;

/** Turns a compressed picture upside down with no loss, by reordering its blocks and the rows inside each. */
final class BlockRows {
    private BlockRows() {}

    /** BC6H and BC7 cut a block into shapes that may have no mirror image, and a block's rows cannot leave it. */
    static boolean canTurnOver(BlockCompression compression, TextureData picture) {
        return compression != BlockCompression.BC6H
                && compression != BlockCompression.BC7
                && IntStream.range(0, picture.blocks().size())
                        .map(level -> picture.height() >> level)
                        .allMatch(height -> height < 4 || height % 4 == 0);
    }

    static TextureData turnOver(BlockCompression compression, TextureData picture) {
        var levels = new ArrayList<ByteBuffer>();
        for (ByteBuffer level : picture.blocks()) {
            int rows = Math.min(4, Math.max(1, picture.height() >> levels.size()));
            int stride = (int) compression.byteSize(Math.max(1, picture.width() >> levels.size()), 1);
            ByteBuffer turned = ByteBuffer.allocate(level.limit()).order(ByteOrder.LITTLE_ENDIAN);
            for (int start = level.limit() - stride; start >= 0; start -= stride) {
                for (int at = start; at < start + stride; at += Long.BYTES) {
                    turned.putLong(reverse(level.getLong(at), rowBits(compression, at % 16 == 0), rows));
                }
            }
            levels.add(turned.flip());
        }
        return TextureData.ofBlocks(compression, picture.width(), picture.height(), levels);
    }

    /** Returns the bits that a row takes in a block's first or second 64. */
    private static int rowBits(BlockCompression compression, boolean first) {
        return switch (compression) {
            case BC2 -> first ? 16 : 8;
            case BC3 -> first ? 12 : 8;
            case BC4, BC5 -> 12;
            default -> 8;
        };
    }

    /** Reverses the first {@code rows} of the four rows that fill the top of {@code bits}. */
    private static long reverse(long bits, int rowBits, int rows) {
        int first = Long.SIZE - 4 * rowBits;
        long mask = (1L << rowBits) - 1;
        long reversed = bits;
        for (int row = 0; row < rows; row++) {
            int to = first + (rows - 1 - row) * rowBits;
            reversed = (reversed & ~(mask << to)) | ((bits >>> (first + row * rowBits)) & mask) << to;
        }
        return reversed;
    }
}
