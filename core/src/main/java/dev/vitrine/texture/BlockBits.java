package dev.vitrine.texture;

import java.util.regex.Pattern;

/** The 128 bits of a BC6H or BC7 block, read from the lowest up, and the tables that the two formats share. */
final class BlockBits {
    // For each of the 64 ways to part a block: two bits a pixel, the first pixel lowest, that give its subset.
    private static final int[] TWO_SUBSETS = table("""
            50505050 40404040 54545454 54505040 50404000 55545450 55545040 54504000
            50400000 55555450 55544000 54400000 55555440 55550000 55555500 55000000
            55150100 00004054 15010000 00405054 00004050 15050100 05010000 40505054
            00404050 05010100 14141414 05141450 01155440 00555500 15014054 05414150
            44444444 55005500 11441144 05055050 05500550 11114444 41144114 44111144
            15055054 01055040 05041050 05455150 14414114 50050550 41411414 00141400
            00041504 00105410 10541000 04150400 50410514 41051450 05415014 14054150
            41050514 41505014 40011554 54150140 50505500 00555050 15151010 54540404
            """);
    private static final int[] THREE_SUBSETS = table("""
            aa685050 6a5a5040 5a5a4200 5450a0a8 a5a50000 a0a05050 5555a0a0 5a5a5050
            aa550000 aa555500 aaaa5500 90909090 94949494 a4a4a4a4 a9a59450 2a0a4250
            a5945040 0a425054 a5a5a500 55a0a0a0 a8a85454 6a6a4040 a4a45000 1a1a0500
            0050a4a4 aaa59090 14696914 69691400 a08585a0 aa821414 50a4a450 6a5a0200
            a9a58000 5090a0a8 a8a09050 24242424 00aa5500 24924924 24499224 50a50a50
            500aa550 aaaa4444 66660000 a5a0a5a0 50a050a0 69286928 44aaaa44 66666600
            aa444444 54a854a8 95809580 96969600 a85454a8 80959580 aa141414 96960000
            aaaa1414 a05050a0 a0a5a5a0 96000000 40804080 a9a8a9a8 aaaaaa44 2a4a5254
            """);

    // For each of those: one bit a pixel, set where its index is stored without its top bit.
    private static final int[] TWO_ANCHORS = table("""
            8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001 8001
            8001 0005 0101 0005 0005 0101 0101 8001 0005 0101 0005 0005 0101 0101 0005 0005
            8001 8001 0041 0101 0005 0101 8001 8001 0005 0101 0005 0005 0005 8001 8001 0041
            0041 0005 0041 0101 8001 8001 0005 0005 8001 8001 8001 8001 8001 0005 0005 8001
            """);
    private static final int[] THREE_ANCHORS = table("""
            8009 0109 8101 8009 8101 8009 8009 8101 8101 8101 8041 8041 8041 8021 8009 0109
            8009 0109 8101 8009 8009 0109 8041 0501 0029 8101 0141 0441 8101 8021 8401 8101
            8101 8009 8009 0421 0441 0501 0301 8401 8041 8009 8101 8021 8009 8041 8041 8101
            8009 8009 8021 8021 8021 8101 8021 8401 8021 8401 8101 a001 8009 9001 8009 0109
            """);

    private long low;
    private long high;

    BlockBits(long low, long high) {
        this.low = low;
        this.high = high;
    }

    int take(int count) {
        if (count == 0) {
            return 0;
        }
        int value = (int) low & ((1 << count) - 1);
        low = (low >>> count) | (high << (Long.SIZE - count));
        high >>>= count;
        return value;
    }

    /** Reads the sixteen indices, and returns for each how far it lies towards the second endpoint, from 0 to 64. */
    int[] weights(int bits, int subsets, int partition) {
        int anchors = subsets == 1 ? 1 : (subsets == 2 ? TWO_ANCHORS : THREE_ANCHORS)[partition];
        int last = (1 << bits) - 1;
        int[] weights = new int[16];
        for (int i = 0; i < 16; i++) {
            weights[i] = (take(bits - ((anchors >> i) & 1)) * 64 + last / 2) / last;
        }
        return weights;
    }

    static int subset(int subsets, int partition, int pixel) {
        return subsets == 1 ? 0 : ((subsets == 2 ? TWO_SUBSETS : THREE_SUBSETS)[partition] >>> (2 * pixel)) & 3;
    }

    static int mix(int from, int to, int weight) {
        return (from * (64 - weight) + to * weight + 32) >> 6;
    }

    private static int[] table(String hex) {
        return Pattern.compile("\\s+")
                .splitAsStream(hex)
                .mapToInt(word -> Integer.parseUnsignedInt(word, 16))
                .toArray();
    }
}
