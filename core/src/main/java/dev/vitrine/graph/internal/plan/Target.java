package dev.vitrine.graph.internal.plan;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.QueueLayout;

/**
 * What a graph is compiled for.
 *
 * @param outputWritten whether an earlier graph of the frame has written the output
 */
public record Target(
        DeviceTraits device, QueueLayout queues, int width, int height, boolean outputWritten, Options options) {
    /** The optimisations, which change no result and so are switched off only to test that. */
    public record Options(boolean merge, boolean alias, boolean overlap) {
        public static final Options ALL = new Options(true, true, true);
    }
}
