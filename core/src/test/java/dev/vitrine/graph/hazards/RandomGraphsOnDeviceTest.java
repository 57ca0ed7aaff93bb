package dev.vitrine.graph.hazards;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.ValidationMessage;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.testing.GraphBench;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.ValidationGuard;
import dev.vitrine.view.internal.ViewCore;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A sample of the random graphs, run for real. {@code -Dvitrine.graphsOnDevice=N} tries more. */
@NeedsDevice
class RandomGraphsOnDeviceTest {
    private static final int GRAPHS = Integer.getInteger("vitrine.graphsOnDevice", 12);

    @ParameterizedTest
    @MethodSource("dev.vitrine.testing.TestGpus#both")
    void giveTheSameBytesWithAndWithoutOptimisations(Gpu gpu) {
        int changing = 0;
        int flowing = 0;
        for (int seed = 0; seed < GRAPHS; seed++) {
            List<ByteBuffer> optimised = frames(gpu, RandomGraph.of(seed, 0), Target.Options.ALL);
            List<ByteBuffer> plain = frames(gpu, RandomGraph.of(seed, 0), new Target.Options(false, false, false));
            assertThat(ValidationGuard.take().stream().limit(2).map(ValidationMessage::text))
                    .as("seed %d", seed)
                    .isEmpty();
            assertThat(optimised).as("seed %d", seed).isEqualTo(plain);
            flowing +=
                    frames(gpu, RandomGraph.of(seed, 1000), Target.Options.ALL).equals(plain) ? 0 : 1;
            changing += Set.copyOf(plain).size() > 1 ? 1 : 0;
        }
        assertThat(flowing)
                .as("graphs whose output shows what earlier passes computed")
                .isGreaterThan(GRAPHS * 3 / 4);
        assertThat(changing).as("graphs whose frames depend on earlier ones").isGreaterThan(GRAPHS / 4);
    }

    private static List<ByteBuffer> frames(Gpu gpu, RenderGraph graph, Target.Options options) {
        try (var bench = new GraphBench(gpu, graph)) {
            ViewCore.ACCESSOR.open(bench.view()).state().optimisations = options;
            return Stream.generate(() -> bench.picture(Held.SIDE, Held.SIDE).pixels())
                    .limit(4)
                    .toList();
        }
    }
}
