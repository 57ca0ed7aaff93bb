package dev.vitrine.texture;

import java.util.Arrays;
import java.util.List;

/**
 * One of the eight ways in which a BC7 block spends its bits.
 *
 * @param lowBits how many extra lowest bits each subset has: none, one for both endpoints, or one for each
 */
record Bc7Mode(
        int subsets, int partitionBits, int colorBits, int alphaBits, int lowBits, int indexBits, int secondIndexBits) {
    private static final List<Bc7Mode> MODES = List.of(
            new Bc7Mode(3, 4, 4, 0, 2, 3, 0),
            new Bc7Mode(2, 6, 6, 0, 1, 3, 0),
            new Bc7Mode(3, 6, 5, 0, 0, 2, 0),
            new Bc7Mode(2, 6, 7, 0, 2, 2, 0),
            new Bc7Mode(1, 0, 5, 6, 0, 2, 3),
            new Bc7Mode(1, 0, 7, 8, 0, 2, 2),
            new Bc7Mode(1, 0, 7, 7, 2, 4, 0),
            new Bc7Mode(2, 6, 5, 5, 2, 2, 0));

    /** Fills {@code block} with {@code 0xAABBGGRR}. */
    static void unpack(long low, long high, int[] block) {
        Arrays.fill(block, 0);
        int mode = Long.numberOfTrailingZeros(low);
        if (mode < MODES.size()) {
            var bits = new BlockBits(low, high);
            bits.take(mode + 1);
            MODES.get(mode).read(bits, block);
        }
    }

    private void read(BlockBits bits, int[] block) {
        int partition = bits.take(partitionBits);
        // With two sets of indices, a colour channel may trade places with alpha, and the sets may trade jobs.
        int traded = (bits.take(secondIndexBits > 0 ? 2 : 0) + 3) % 4;
        boolean swapped = bits.take(secondIndexBits > indexBits ? 1 : 0) == 1;
        int[][] ends = endpoints(bits);
        int[] first = bits.weights(indexBits, subsets, partition);
        int[] second = secondIndexBits == 0 ? first : bits.weights(secondIndexBits, 1, 0);
        for (int i = 0; i < 16; i++) {
            int end = BlockBits.subset(subsets, partition, i) * 2;
            for (int channel = 0; channel < 4; channel++) {
                int weight = (channel == 3) != swapped ? second[i] : first[i];
                int place = channel == 3 ? traded : channel == traded ? 3 : channel;
                block[i] |= BlockBits.mix(ends[channel][end], ends[channel][end + 1], weight) << (8 * place);
            }
        }
    }

    /** Returns each channel's endpoints, widened to eight bits. */
    private int[][] endpoints(BlockBits bits) {
        int[][] ends = new int[4][subsets * 2];
        for (int channel = 0; channel < 4; channel++) {
            for (int end = 0; end < subsets * 2; end++) {
                ends[channel][end] = bits.take(channel == 3 ? alphaBits : colorBits);
            }
        }
        int extra = Math.min(1, lowBits);
        int lowest = 0;
        for (int end = 0; end < subsets * 2; end++) {
            lowest = end % 2 < lowBits ? bits.take(1) : lowest;
            for (int channel = 0; channel < 4; channel++) {
                int width = (channel == 3 ? alphaBits : colorBits) + extra;
                int value = ((ends[channel][end] << extra) | lowest) << (8 - width);
                ends[channel][end] = channel == 3 && alphaBits == 0 ? 255 : value | (value >> width);
            }
        }
        return ends;
    }
}
