package dev.vitrine.graph.internal.run;

import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.internal.Adapter;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.ExitGate;
import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.debug.RenderDoc;
import dev.vitrine.gpu.internal.debug.StrictValidation;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.pipeline.PipelineCache;
import dev.vitrine.graph.RenderGraph;
import dev.vitrine.graph.internal.budget.FrameBudget;
import dev.vitrine.graph.internal.measure.FrameCounts;
import dev.vitrine.graph.internal.measure.Stage;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.plan.Target;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/**
 * One view's frames in flight on one device: begins them, runs graphs in them, and waits for them. One thread at a time may
 * use it. After a {@link GpuException} or a {@link VirtualMachineError} it is fit only to be closed.
 */
public final class RenderSurface implements AutoCloseable {
    private final Device device;
    private final Wiring wiring;
    private final OutputImage output;
    private final GraphRunners runners;
    private final List<FrameSlot> slots = new ArrayList<>();
    private final FrameCounts suspended = new FrameCounts();
    private final Consumer<RenderGraph> runAndRelease = this::runAndRelease;
    private String lastRunOnce = "";
    private boolean measured;
    private @Nullable CompletableFuture<Path> capture;
    private long begun;
    private long finished;

    /**
     * What the layers above give a surface.
     *
     * @param supplied the buffers offered to every shader, by name
     * @param carryOn is asked while a slow frame is drawn in slices; once it says no, the frame is abandoned
     */
    public record Wiring(
            Function<Device, PassRecorder> recorders,
            Map<String, GpuBuffer> supplied,
            Target.Options options,
            FrameBudget budget,
            BooleanSupplier carryOn) {}

    /** Takes a finished frame. */
    @FunctionalInterface
    public interface Receiver {
        /** The pixels, if read back, are premultiplied BGRA; they and the counts last until the next frame begins. */
        void receive(@Nullable ByteBuffer pixels, int width, int height, FrameCounts counts);
    }

    public RenderSurface(Gpu gpu, Wiring wiring) {
        ExitGate.enter();
        try {
            device = Adapter.ACCESSOR.open(gpu).join();
        } finally {
            ExitGate.leave();
        }
        this.wiring = wiring;
        wiring.budget().open(gpu.kind());
        output = new OutputImage(device);
        runners = new GraphRunners(device, wiring);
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
        return current().counts();
    }

    private FrameSlot current() {
        return slots.get((int) (begun % FrameSlot.COUNT));
    }

    /** Returns how many frames have been drawn and not yet finished: at most {@link FrameSlot#COUNT}. */
    public int inFlight() {
        return (int) (begun - finished);
    }

    /**
     * Draws a frame, and copies it to a destination. {@code content} calls {@link #run}; if it throws, the frame is
     * in flight all the same, and shows nowhere. Returns false if it was abandoned, or the destination could not take it.
     */
    public boolean draw(int width, int height, float[] background, Runnable content, FrameDestination destination) {
        RenderDoc renderDoc = device.renderDoc();
        CompletableFuture<Path> file = capture;
        capture = null;
        if (renderDoc != null) {
            renderDoc.beginFrame(file != null);
        }
        try {
            return submit(width, height, background, content, destination);
        } finally {
            if (renderDoc != null) {
                renderDoc.endFrame(file);
            }
        }
    }

    private boolean submit(int width, int height, float[] background, Runnable content, FrameDestination destination) {
        ExitGate.enter();
        try {
            StrictValidation.watch();
            FrameSlot slot = begin(width, height);
            System.arraycopy(background, 0, slot.background, 0, slot.background.length);
            slot.readback.skip(output.image());
            try {
                slot.counts().enter(Stage.SCENE);
                content.run();
                StrictValidation.raise(device.tools());
            } catch (GpuException | VirtualMachineError e) {
                throw e;
            } catch (RuntimeException | Error e) {
                end(slot, slot.pool(QueueType.GRAPHICS).begin());
                throw e;
            }
            slot.counts().enter(Stage.PRESENT);
            VkCommandBuffer commands = slot.pool(QueueType.GRAPHICS).begin();
            if (slot.isAbandoned()) {
                // Its time says nothing of a whole frame's.
                wiring.budget().begin(slot.index());
                end(slot, commands);
                return false;
            }
            output.copyTo(destination, commands, slot);
            end(slot, commands);
            boolean shown = destination.submitted();
            slot.counts().enter(null);
            // Here, since within the content the thread holds its renderer and its world, which other views may want.
            device.cache(PipelineCache.class, PipelineCache::new).save();
            return shown;
        } finally {
            ExitGate.leave();
        }
    }

    /** Makes the destination take this image, which a graph of this frame has written, in place of the output. */
    public void presentFrom(GpuImage image) {
        output.substitute(HostImage.ACCESSOR.open(image).on(current().uploads()));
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
            slots.add(new FrameSlot(device, index, wiring.carryOn()));
        }
        output.beginFrame(width, height);
        runners.releaseCollected();
        slots.get(index).begin(measured);
        wiring.budget().begin(index);
        return slots.get(index);
    }

    /** Submits a graph, within {@link #draw}. */
    public void run(RenderGraph graph) {
        GraphRunner runner = runners.claim(graph, begun);
        if (!current().isAbandoned()) {
            run(graph, runner, true);
        }
    }

    private void run(RenderGraph graph, GraphRunner runner, boolean interruptible) {
        if (runner.run(GraphModel.ACCESSOR.open(graph), output.image(), output.isWritten(), current(), interruptible)) {
            output.markWritten();
        }
        counts().enter(Stage.RENDERER);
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
        device.cache(RunOnceGraphs.class, key -> new RunOnceGraphs()).run(graph, runAndRelease);
    }

    private void runAndRelease(RenderGraph graph) {
        GraphRunner runner = runners.claim(graph, begun);
        run(graph, runner, false);
        lastRunOnce = runner.describe();
        release(graph);
    }

    /** Frees this surface's copy of a graph, with what its persistent resources hold. */
    public void release(RenderGraph graph) {
        runners.release(graph);
    }

    /** Frees this surface's copies of all graphs. */
    public void releaseAll() {
        runners.releaseAll();
    }

    /** Lets go, between frames, of what was recorded from draw nodes that have changed since. */
    public void dropOutdated() {
        ExitGate.enter();
        try {
            runners.dropOutdated();
        } finally {
            ExitGate.leave();
        }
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
                    wiring.budget().finished(slot.index(), System.nanoTime());
                    slot.counts().enter(Stage.PRESENT);
                    slot.readback.deliver(receiver, slot.counts());
                }
            } finally {
                ExitGate.leave();
            }
        }
        StrictValidation.raiseLate();
    }

    /** Returns the plans of the last graph run once and of the last frame's graphs, for Graphviz. */
    public String describe() {
        return lastRunOnce + runners.describe(begun - 1);
    }

    @Override
    public void close() {
        if (capture != null) {
            capture.completeExceptionally(new IllegalStateException("The frame that was to be captured failed."));
        }
        ExitGate.enter();
        try {
            if (device.isLost()) {
                wiring.budget().deviceLost();
            }
            releaseAll();
            output.close();
            slots.forEach(FrameSlot::close);
            device.leave();
        } finally {
            ExitGate.leave();
        }
    }
}
