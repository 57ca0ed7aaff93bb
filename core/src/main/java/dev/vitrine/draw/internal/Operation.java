package dev.vitrine.draw.internal;

import dev.vitrine.draw.Topology;
import dev.vitrine.draw.internal.tree.Action;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Workload;
import dev.vitrine.gpu.internal.pipeline.Program;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call with everything looked up, ready for any thread to record.
 *
 * @param program null for a raw node with no pipeline above it
 * @param topology null unless the pipeline is a graphics one
 * @param workload null unless the maker of an indirect draw has given one
 * @param action  with a dispatch's size in work groups
 */
record Operation(
        @Nullable Program program,
        long pipeline,
        long descriptorSet,
        ByteBuffer pushConstants,
        List<Bound> streams,
        @Nullable Bound indices,
        int indexBytes,
        @Nullable Bound commands,
        Settings.Viewport viewport,
        @Nullable Topology topology,
        @Nullable Workload workload,
        Action action) {
    /** A range of a buffer on the device. */
    record Bound(long buffer, long offset, long size) {}
}
