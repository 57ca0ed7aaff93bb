package dev.vitrine.texture;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One of the fourteen ways in which an unsigned BC6H block scatters the bits of its endpoints. */
final class Bc6Mode {
    /**
     * Each mode's number, then its fields in order: a channel, an endpoint from w to z, and the bits from first read to
     * last.
     */
    private static final String LAYOUTS = """
            0 gy4 by4 bz4 rw0-9 gw0-9 bw0-9 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2 rz0-4 bz3;
            1 gy5 gz4-5 rw0-6 bz0-1 by4 gw0-6 by5 bz2 gy4 bw0-6 bz3 bz5-4 rx0-5 gy0-3 gx0-5 gz0-3 bx0-5 by0-3
              ry0-5 rz0-5;
            2 rw0-9 gw0-9 bw0-9 rx0-4 rw10 gy0-3 gx0-3 gw10 bz0 gz0-3 bx0-3 bw10 bz1 by0-3 ry0-4 bz2 rz0-4 bz3;
            6 rw0-9 gw0-9 bw0-9 rx0-3 rw10 gz4 gy0-3 gx0-4 gw10 gz0-3 bx0-3 bw10 bz1 by0-3 ry0-3 bz0 bz2 rz0-3
              gy4 bz3;
            10 rw0-9 gw0-9 bw0-9 rx0-3 rw10 by4 gy0-3 gx0-3 gw10 bz0 gz0-3 bx0-4 bw10 by0-3 ry0-3 bz1-2 rz0-3 bz4-3;
            14 rw0-8 by4 gw0-8 gy4 bw0-8 bz4 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2 rz0-4 bz3;
            18 rw0-7 gz4 by4 gw0-7 bz2 gy4 bw0-7 bz3-4 rx0-5 gy0-3 gx0-4 bz0 gz0-3 bx0-4 bz1 by0-3 ry0-5 rz0-5;
            22 rw0-7 bz0 by4 gw0-7 gy5-4 bw0-7 gz5 bz4 rx0-4 gz4 gy0-3 gx0-5 gz0-3 bx0-4 bz1 by0-3 ry0-4 bz2
               rz0-4 bz3;
            26 rw0-7 bz1 by4 gw0-7 by5 gy4 bw0-7 bz5-4 rx0-4 gz4 gy0-3 gx0-4 bz0 gz0-3 bx0-5 by0-3 ry0-4 bz2
               rz0-4 bz3;
            30 rw0-5 gz4 bz0-1 by4 gw0-5 gy5 by5 bz2 gy4 bw0-5 gz5 bz3 bz5-4 rx0-5 gy0-3 gx0-5 gz0-3 bx0-5 by0-3
               ry0-5 rz0-5;
            3 rw0-9 gw0-9 bw0-9 rx0-9 gx0-9 bx0-9;
            7 rw0-9 gw0-9 bw0-9 rx0-8 rw10 gx0-8 gw10 bx0-8 bw10;
            11 rw0-9 gw0-9 bw0-9 rx0-7 rw11-10 gx0-7 gw11-10 bx0-7 bw11-10;
            15 rw0-9 gw0-9 bw0-9 rx0-3 rw15-10 gx0-3 gw15-10 bx0-3 bw15-10
            """;

    private static final Pattern FIELD = Pattern.compile("([rgb])([w-z])(\\d+)(?:-(\\d+))?");
    private static final long HALF_ONE = 0x3c00;
    private static final Map<Integer, Bc6Mode> MODES = Pattern.compile(";")
            .splitAsStream(LAYOUTS)
            .map(String::strip)
            .collect(Collectors.toUnmodifiableMap(
                    layout -> Integer.valueOf(layout.substring(0, layout.indexOf(' '))), Bc6Mode::new));

    /** For each bit that is read: 16 × the number that it belongs to (4 × channel + endpoint), plus its place there. */
    private final int[] targets;

    private final int[] widths = new int[12];

    private Bc6Mode(String layout) {
        IntStream.Builder all = IntStream.builder();
        for (Matcher field = FIELD.matcher(layout); field.find(); ) {
            int number = "rgb".indexOf(field.group(1)) * 4 + "wxyz".indexOf(field.group(2));
            int first = Integer.parseInt(field.group(3));
            int last = field.group(4) == null ? first : Integer.parseInt(field.group(4));
            for (int i = 0; i <= Math.abs(last - first); i++) {
                all.add(number * 16 + first + i * Integer.signum(last - first));
                widths[number]++;
            }
        }
        targets = all.build().toArray();
    }

    /** Fills {@code block} with four half floats a pixel, red lowest. */
    static void unpack(long low, long high, long[] block) {
        Arrays.fill(block, HALF_ONE << 48);
        var bits = new BlockBits(low, high);
        Bc6Mode mode = MODES.get(bits.take((low & 2) == 0 ? 2 : 5));
        if (mode != null) {
            mode.read(bits, block);
        }
    }

    private void read(BlockBits bits, long[] block) {
        int[] ends = new int[12];
        for (int target : targets) {
            ends[target >> 4] |= bits.take(1) << (target & 15);
        }
        int precision = widths[0];
        int full = (1 << precision) - 1;
        for (int i = ends.length - 1; i >= 0; i--) {
            // An endpoint with fewer bits than the first is a signed step from it.
            int spare = Integer.SIZE - widths[i];
            int value = widths[i] == precision ? ends[i] : (ends[i & ~3] + ((ends[i] << spare) >> spare)) & full;
            ends[i] = precision == 16 || value == 0
                    ? value
                    : value == full ? 0xffff : ((value << 16) + 0x8000) >> precision;
        }
        int subsets = widths[2] == 0 ? 1 : 2;
        int partition = bits.take(subsets == 1 ? 0 : 5);
        int[] weights = bits.weights(subsets == 1 ? 4 : 3, subsets, partition);
        for (int i = 0; i < 16; i++) {
            for (int channel = 0; channel < 3; channel++) {
                int end = channel * 4 + BlockBits.subset(subsets, partition, i) * 2;
                block[i] |= ((BlockBits.mix(ends[end], ends[end + 1], weights[i]) * 31L) >> 6) << (16 * channel);
            }
        }
    }
}
