package dev.vitrine.asset.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class WeldingTest {
    /** Twins come both close together and far apart, and the larger counts make several groups. */
    @Property(tries = 20, seed = "5")
    void numbersVerticesAsAMapWould(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 200_000) int count, @ForAll boolean few) {
        var random = new Random(seed);
        float[] positions = new float[count * 3];
        float[] uvs = new float[count * 2];
        int[] expected = new int[count];
        var known = new HashMap<Integer, Integer>();
        for (int i = 0; i < count; i++) {
            int kind = random.nextInt(few ? 50 : count);
            positions[i * 3] = random.nextBoolean() ? 0f : -0f;
            positions[i * 3 + 2] = (float) (kind >> 1);
            uvs[i * 2 + 1] = kind & 1;
            expected[i] = known.computeIfAbsent(kind, unused -> known.size());
        }
        assertThat(Welding.identify(count, positions, new float[0], uvs)).isEqualTo(expected);
    }
}
