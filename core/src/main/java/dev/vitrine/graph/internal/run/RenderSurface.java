package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.Lane;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.gpu.internal.debug.Strict;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.gpu.internal.present.Swapchain;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Target;
import dev.vitrine.texture.TexelFormat;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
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
    private final FrameCounts suspended = new FrameCounts();
    private @Nullable DeviceImage output;
    private @Nullable DeviceImage standIn;
    private String lastRunOnce = "";
    private boolean outputWritten;
    private boolean measured;
    private @Nullable CompletableFuture<Path> capture;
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
        /** The pixels, if read back, are premultiplied BGRA; they and the counts last until the next frame begins. */
        void receive(@Nullable ByteBuffer pixels, int width, int height, FrameCounts counts);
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

    /** The graphs that have been run once on a device. */
    private static final class RunOnce {
        final Set<RenderGraph> graphs = Collections.newSetFromMap(new WeakHashMap<>());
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

    /** Sets whether the frames that begin from now on have their passes timed and their triangles counted. */
    public void setMeasured(boolean on) {
        measured = on;
    }

    /** Has RenderDoc, which must be attached, capture the next frame; the future gets its file. */
    public void captureNext(CompletableFuture<Path> file) {
        capture = file;
    }

    /** Returns the counts of the frame being drawn. */
    public FrameCounts counts() {
        return slots.get((int) (begun % FrameSlot.COUNT)).counts();
    }

    /** Returns how many frames have been drawn and not yet finished: at most {@link FrameSlot#COUNT}. */
    public int inFlight() {
        return (int) (begun - finished);
    }

    /**
     * Draws a frame, to a window or else to be read back. {@code content} calls {@link #run}; if it throws, the frame is
     * in flight all the same, and shows nowhere. Returns false if the window could not take the frame.
     */
    public boolean draw(int width, int height, float[] background, Runnable content, @Nullable Swapchain window) {
        RenderDoc renderDoc = device.renderDoc();
        CompletableFuture<Path> file = capture;
        capture = null;
        if (renderDoc != null) {
            renderDoc.beginFrame(file != null);
        }
        try {
            return submit(width, height, background, content, window);
        } finally {
            if (renderDoc != null) {
                renderDoc.endFrame(file);
            }
        }
    }

    private boolean submit(int width, int height, float[] background, Runnable content, @Nullable Swapchain window) {
        ExitGate.enter();
        try {
            Strict.watch();
            FrameSlot slot = begin(width, height);
            System.arraycopy(background, 0, slot.background, 0, slot.background.length);
            readbacks.get(slot.index()).skip(requireNonNull(output));
            try {
                slot.counts().enter(Stage.SCENE);
                content.run();
                Strict.raise(device.tools());
            } catch (GpuException e) {
                throw e;
            } catch (RuntimeException | Error e) {
                end(slot, slot.pool(Lane.GRAPHICS).begin());
                throw e;
            }
            boolean shown = deliver(slot, window);
            slot.counts().enter(null);
            return shown;
        } finally {
            ExitGate.leave();
        }
    }

    /** Makes the window show this image, which a graph of this frame has written, in place of the output. */
    public void presentFrom(GpuImage image) {
        standIn = HostImage.OPENER
                .open(image)
                .on(slots.get((int) (begun % FrameSlot.COUNT)).uploads());
    }

    private boolean deliver(FrameSlot slot, @Nullable Swapchain window) {
        slot.counts().enter(Stage.PRESENT);
        VkCommandBuffer commands = slot.pool(Lane.GRAPHICS).begin();
        DeviceImage picture = standIn == null ? requireNonNull(output) : standIn;
        int layout = standIn == null ? Masks.LAYOUT_COLOR : Masks.LAYOUT_SHADER_READ;
        if (standIn == null && !outputWritten) {
            layout = Masks.LAYOUT_TRANSFER_WRITE;
            Transfers.transition(commands, picture, ImageRange.FIRST, Masks.LAYOUT_UNDEFINED, layout);
            Transfers.zero(commands, picture, ImageRange.FIRST);
        }
        Transfers.transition(commands, picture, ImageRange.FIRST, layout, Masks.LAYOUT_TRANSFER_READ);
        boolean acquired = false;
        if (window == null) {
            readbacks.get(slot.index()).record(commands, picture);
        } else {
            long available = slot.semaphore(slot.reserveSemaphores(1));
            acquired = window.acquire(available);
            if (acquired) {
                slot.submitter().await(available);
                slot.submitter().signal(window.record(commands, picture));
            }
        }
        if (standIn != null) {
            Transfers.transition(commands, picture, ImageRange.FIRST, Masks.LAYOUT_TRANSFER_READ, layout);
        }
        end(slot, commands);
        return window == null || (acquired && window.present());
    }

    private void end(FrameSlot slot, VkCommandBuffer commands) {
        slot.end(commands);
        begun++;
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
            var size = ImageDescription.of("output", TexelFormat.BGRA8, ImageShape.FLAT, width, height, 1);
            output = new DeviceImage(device, "output", size, OUTPUT_USAGE, DeviceBuffer.Memory.LOCAL);
        }
        for (int i = graphs.size() - 1; i >= 0; i--) {
            if (graphs.get(i).refersTo(null)) {
                graphs.remove(i).runner.close();
            }
        }
        outputWritten = false;
        standIn = null;
        slots.get(index).begin(measured);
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
        slot.counts().enter(Stage.RENDERER);
    }

    /** Like {@link #run}, for a graph that the frame's figures must not show. */
    public void runUncounted(RenderGraph graph) {
        counts().suspend(suspended);
        try {
            run(graph);
        } finally {
            counts().resume(suspended);
        }
    }

    /** Submits a graph, within {@link #draw}, unless the device has run it; and keeps nothing of it but its plan's text. */
    public void runOnce(RenderGraph graph) {
        synchronized (device) {
            Set<RenderGraph> done = device.cache(RunOnce.class, key -> new RunOnce()).graphs;
            if (!done.contains(graph)) {
                run(graph);
                done.add(graph);
                lastRunOnce = host(graph).runner.describe();
                release(graph);
            }
        }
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

    /** Waits for the oldest frame in flight, and hands it over; only then does strict validation throw what it found. */
    public void finish(Receiver receiver) {
        FrameSlot slot = slots.get((int) (finished % FrameSlot.COUNT));
        slot.counts().enter(Stage.WAIT);
        boolean done = false;
        while (!done) {
            // The gate is left between waits, so that a long frame doesn't hold up the process's exit.
            ExitGate.enter();
            try {
                done = slot.await();
                if (done) {
                    finished++;
                    slot.counts().enter(Stage.PRESENT);
                    readbacks.get(slot.index()).deliver(receiver, slot.counts());
                }
            } finally {
                ExitGate.leave();
            }
        }
        Strict.raiseLate();
    }

    /** Returns the plans of the last graph run once and of the last frame's graphs, for Graphviz. */
    public String describe() {
        return graphs.stream()
                .filter(hosted -> hosted.lastFrame == begun - 1)
                .map(hosted -> hosted.runner.describe())
                .collect(Collectors.joining("", lastRunOnce, ""));
    }

    private void retireOutput() {
        if (output != null) {
            output.owned().retire();
            output = null;
        }
    }

    @Override
    public void close() {
        if (capture != null) {
            capture.completeExceptionally(new IllegalStateException("The frame that was to be captured failed."));
        }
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
