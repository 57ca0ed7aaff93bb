package dev.vitrine.graph;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.ImageForm;
import dev.vitrine.graph.internal.model.PassModel.Kind;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Resource.Life;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The passes of a frame and the images and buffers between them. It holds no Vulkan object and needs no closing: each
 * view that runs it keeps its own compiled copy, which is made again only when the graph or the view's size changes.
 * Any thread may call. A graph that cannot work is refused with a {@link GraphException} when it is run.
 */
public final class RenderGraph {
    static {
        GraphModel.ACCESSOR.install(RenderGraph::model);
    }

    final Object lock = new Object();
    private final String name;

    @GuardedBy("lock")
    private final List<Pass<?>> passes = new ArrayList<>();

    private final Resource output = Resource.image("output", ImageForm.likeOutput(TexelFormat.BGRA8), Life.OUTPUT);

    @GuardedBy("lock")
    private final Map<HostObject, Resource> imports = new HashMap<>();

    @GuardedBy("lock")
    private @Nullable GraphModel model;

    @GuardedBy("lock")
    private boolean oneQueue;

    /** Makes an empty graph. The name shows in errors. */
    public RenderGraph(String name) {
        this.name = name;
    }

    /** Returns the name that errors and debuggers show. */
    public String name() {
        return name;
    }

    /**
     * Returns what the view shows, as the passes added so far leave it. It is {@code BGRA8} and holds display values:
     * sRGB-encoded, with premultiplied alpha. It starts a frame as the graphs run before this one left it.
     */
    public GraphImage output() {
        return new GraphImage(this, latest(output));
    }

    /** Declares an image that lives within a frame, and may share its memory with others. */
    public GraphImage image(String imageName, ImageSpec spec) {
        return new GraphImage(this, Handle.first(Resource.image(imageName, spec.form, Life.TRANSIENT)));
    }

    /** Declares an image that starts as zeros and lasts from frame to frame, in each view, until it is resized. */
    public GraphImage persistentImage(String imageName, ImageSpec spec) {
        return new GraphImage(this, Handle.first(Resource.image(imageName, spec.form, Life.PERSISTENT)));
    }

    /**
     * Declares a buffer that lives within a frame, and may share its memory with others.
     *
     * @throws IllegalArgumentException unless the size is a positive multiple of 4
     */
    public GraphBuffer buffer(String bufferName, long bytes) {
        return new GraphBuffer(this, Handle.first(Resource.buffer(bufferName, bytes, Life.TRANSIENT)));
    }

    /**
     * Declares a buffer that starts as zeros and lasts from frame to frame, in each view.
     *
     * @throws IllegalArgumentException unless the size is a positive multiple of 4
     */
    public GraphBuffer persistentBuffer(String bufferName, long bytes) {
        return new GraphBuffer(this, Handle.first(Resource.buffer(bufferName, bytes, Life.PERSISTENT)));
    }

    /**
     * Returns, to read only, what a transient image held at the end of the last frame: zeros at first, and after a
     * resize. Its name is the image's with {@code Previous} added.
     *
     * @throws GraphException if the image is not transient
     */
    public GraphImage previous(GraphImage image) {
        return new GraphImage(this, Handle.first(image.handle.resource().previous()));
    }

    /** Like {@link #previous(GraphImage)}, for a buffer. */
    public GraphBuffer previous(GraphBuffer buffer) {
        return new GraphBuffer(this, Handle.first(buffer.handle.resource().previous()));
    }

    /** Returns an image from outside, as the passes added so far leave it. Views on one device share its contents. */
    public GraphImage imported(GpuImage image) {
        return new GraphImage(this, imported(HostImage.ACCESSOR.open(image)));
    }

    /** Returns a buffer from outside, as the passes added so far leave it. Views on one device share its contents. */
    public GraphBuffer imported(GpuBuffer buffer) {
        return new GraphBuffer(this, imported(HostBuffer.ACCESSOR.open(buffer)));
    }

    /** Adds a pass that draws. Its name shows in errors, validation messages, captures and profiles. */
    public GraphicsPass graphics(String passName) {
        return add(new GraphicsPass(this, passName));
    }

    /** Adds a pass that dispatches compute shaders. Its name shows where a graphics pass's does. */
    public ComputePass compute(String passName) {
        return add(new ComputePass(this, passName));
    }

    /**
     * Adds a pass that copies bytes: between images of one size and format, between buffers, or between a buffer and
     * one mip level of an image, with no padding. It runs on a transfer queue when it can overlap graphics work.
     */
    public TransferPass copy(String passName, GraphResource from, GraphResource to) {
        return add(new TransferPass(this, passName, Kind.COPY)
                .use(from, Usage.TRANSFER_READ)
                .use(to, Usage.TRANSFER_WRITE));
    }

    /** Adds a pass that scales the first mip level of one image into that of another, converting the format. */
    public TransferPass blit(String passName, GraphImage from, GraphImage to) {
        return add(new TransferPass(this, passName, Kind.BLIT)
                .use(from, Usage.TRANSFER_READ)
                .use(to, Usage.TRANSFER_WRITE));
    }

    /** Adds a pass that makes each mip level of the image, but for its first, from the one before. */
    public TransferPass generateMips(String passName, GraphImage image) {
        return add(new TransferPass(this, passName, Kind.MIPS).use(image, Usage.TRANSFER_WRITE));
    }

    /** Adds a pass that fills an image or a buffer with zeros. */
    public TransferPass zero(String passName, GraphResource resource) {
        return add(new TransferPass(this, passName, Kind.ZERO).use(resource, Usage.TRANSFER_WRITE));
    }

    /** Takes a pass out for good. Those who read its results then read what it was given. */
    public void remove(Pass<?> pass) {
        synchronized (lock) {
            passes.remove(pass);
            changed();
        }
    }

    /**
     * Keeps all its passes on the graphics queue. By default, compute passes and copies go to queues of their own where
     * graphics work can run beside them, which pays for long ones alone.
     */
    public RenderGraph useOneQueue() {
        synchronized (lock) {
            oneQueue = true;
            changed();
        }
        return this;
    }

    /** Runs {@code changes} so that no frame sees only some of them. Frames wait meanwhile: keep it short. */
    public void edit(Runnable changes) {
        synchronized (lock) {
            changes.run();
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private <P extends Pass<P>> P add(P pass) {
        synchronized (lock) {
            passes.add(pass);
            changed();
        }
        return pass;
    }

    private Handle imported(HostObject host) {
        synchronized (lock) {
            return latest(imports.computeIfAbsent(host, Resource::imported));
        }
    }

    private Handle latest(Resource resource) {
        int version = model().passes().stream()
                .mapToInt(pass -> pass.versionWritten(resource))
                .max()
                .orElse(0);
        return new Handle(resource, version, Handle.WHOLE);
    }

    void changed() {
        synchronized (lock) {
            model = null;
        }
    }

    private GraphModel model() {
        synchronized (lock) {
            if (model == null) {
                model = new GraphModel(name, passes.stream().map(Pass::model).toList(), oneQueue);
            }
            return model;
        }
    }
}
