package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.texture.PixelFormat;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * An off-screen output on one device, with its frames in flight and its own copy of each graph that it runs. One thread
 * at a time may use it. After a {@link GpuException} it is fit only to be closed.
 */
public final class RenderSurface implements AutoCloseable {
    private static final int OUTPUT_USAGE = Masks.IMAGE_COLOR
            | Masks.IMAGE_INPUT
            | Masks.IMAGE_SAMPLED
            | Masks.USAGE_TRANSFER_READ
            | Masks.USAGE_TRANSFER_WRITE;

    private final Device device;
    private final Wiring wiring;
    private final List<FrameSlot> slots = new ArrayList<>();
    private final List<Readback> readbacks = new ArrayList<>();
    private final List<Hosted> graphs = new ArrayList<>();
    private @Nullable DeviceImage output;
    private boolean outputWritten;
    private long begun;
    private long finished;

    /**
     * What the layers above give a surface.
     *
     * @param supplied the buffers offered to every shader, by name
     */
    public record Wiring(
            Function<Device, PassRecorder> recorders, Map<String, GpuBuffer> supplied, Target.Options options) {}

    /** Takes a finished frame. */
    @FunctionalInterface
    public interface Receiver {
        /** The pixels are premultiplied BGRA with no padding; they and the counts are good until this returns. */
        void receive(ByteBuffer pixels, int width, int height, FrameCounts counts);
    }

    /** A graph that has run here. Its copy goes when the user lets go of it. */
    private static final class Hosted extends WeakReference<RenderGraph> {
        final GraphRunner runner;
        long lastFrame = -1;

        Hosted(RenderGraph graph, GraphRunner runner) {
            super(graph);
            this.runner = runner;
        }
    }

    public RenderSurface(Gpu gpu, Wiring wiring) {
        this.wiring = wiring;
        ExitGate.enter();
        try {
            device = Adapter.OPENER.open(gpu).join();
        } finally {
            ExitGate.leave();
        }
    }

    public Device device() {
        return device;
    }

    /** Returns how many frames have been drawn and not yet finished: at most {@link FrameSlot#COUNT}. */
    public int inFlight() {
        return (int) (begun - finished);
    }

    /** Draws a frame. {@code content} calls {@link #run}; if it throws, the frame is in flight all the same. */
    public void draw(int width, int height, Runnable content) {
        ExitGate.enter();
        try {
            FrameSlot slot = begin(width, height);
            try {
                content.run();
            } finally {
                VkCommandBuffer commands = slot.pool(Lane.GRAPHICS).begin();
                readbacks.get(slot.index()).record(commands, requireNonNull(output), outputWritten);
                slot.end(commands);
                begun++;
            }
        } finally {
            ExitGate.leave();
        }
    }

    private FrameSlot begin(int width, int height) {
        if (inFlight() == FrameSlot.COUNT) {
            throw new IllegalStateException("A frame must finish before another begins.");
        }
        int index = (int) (begun % FrameSlot.COUNT);
        if (index == slots.size()) {
            slots.add(new FrameSlot(device, index));
            readbacks.add(new Readback(device));
        }
        if (output == null
                || output.description().width() != width
                || output.description().height() != height) {
            retireOutput();
            var size = ImageDescription.of("output", PixelFormat.BGRA8, ImageShape.FLAT, width, height, 1);
            output = new DeviceImage(device, "output", size, OUTPUT_USAGE, DeviceBuffer.Memory.LOCAL);
        }
        for (int i = graphs.size() - 1; i >= 0; i--) {
            if (graphs.get(i).refersTo(null)) {
                graphs.remove(i).runner.close();
            }
        }
        outputWritten = false;
        slots.get(index).begin();
        return slots.get(index);
    }

    /** Submits a graph, within {@link #draw}. */
    public void run(RenderGraph graph) {
        Hosted hosted = host(graph);
        if (hosted.lastFrame == begun) {
            throw new GraphException("Graph '" + graph + "' has already run in this frame; build a second one.");
        }
        hosted.lastFrame = begun;
        FrameSlot slot = slots.get((int) (begun % FrameSlot.COUNT));
        outputWritten |= hosted.runner.run(GraphModel.OPENER.open(graph), requireNonNull(output), outputWritten, slot);
    }

    private Hosted host(RenderGraph graph) {
        for (int i = 0; i < graphs.size(); i++) {
            if (graphs.get(i).refersTo(graph)) {
                return graphs.get(i);
            }
        }
        var hosted = new Hosted(graph, new GraphRunner(device, wiring));
        graphs.add(hosted);
        return hosted;
    }

    /** Frees this surface's copy of a graph, with what its persistent resources hold. */
    public void release(RenderGraph graph) {
        Hosted hosted = host(graph);
        graphs.remove(hosted);
        hosted.runner.close();
    }

    /** Frees this surface's copies of all graphs. */
    public void releaseAll() {
        graphs.forEach(hosted -> hosted.runner.close());
        graphs.clear();
    }

    /** Waits for the oldest frame in flight, and hands it over. */
    public void finish(Receiver receiver) {
        FrameSlot slot = slots.get((int) (finished % FrameSlot.COUNT));
        boolean done = false;
        while (!done) {
            // The gate is left between waits, so that a long frame doesn't hold up the process's exit.
            ExitGate.enter();
            try {
                done = slot.await();
                if (done) {
                    finished++;
                    readbacks.get(slot.index()).deliver(receiver, slot.counts());
                }
            } finally {
                ExitGate.leave();
            }
        }
    }

    /** Returns the plans of the last frame's graphs, for Graphviz. */
    public String describe() {
        return graphs.stream()
                .filter(hosted -> hosted.lastFrame == begun - 1)
                .map(hosted -> hosted.runner.describe())
                .collect(Collectors.joining());
    }

    private void retireOutput() {
        if (output != null) {
            output.owned().retire();
            output = null;
        }
    }

    @Override
    public void close() {
        ExitGate.enter();
        try {
            releaseAll();
            retireOutput();
            readbacks.forEach(Readback::close);
            slots.forEach(FrameSlot::close);
            device.leave();
        } finally {
            ExitGate.leave();
        }
    }
}
