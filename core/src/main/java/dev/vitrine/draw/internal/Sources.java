package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.Operation.Bound;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.Shader;
import dev.vitrine.gpu.internal.memory.BufferRange;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.HostBuffer;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.gpu.internal.shader.ShaderState;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.GraphResource;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.run.PassContext;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Finds the device's object for what a node names, and refuses a use that the pass did not declare. */
final class Sources {
    private final PassContext context;
    private final Uploads uploads;
    private final LinkedShaders linked;

    /** The shaders that nodes have named. */
    final Set<ShaderState> shaders = new HashSet<>();

    /** The buffers and images that needed no declaring, and the objects that they had. */
    final Map<HostObject, DeviceObject> undeclared = new HashMap<>();

    /** A part of an image on the device. */
    record Picture(String name, DeviceImage image, ImageRange range) {}

    /**
     * How something is about to be used.
     *
     * @param method the pass's method that declares such a use
     */
    record Purpose(Set<Usage> usages, String method) {
        static final Purpose VERTICES = new Purpose(Set.of(Usage.VERTEX), "vertices");
        static final Purpose INDICES = new Purpose(Set.of(Usage.INDEX), "indices");
        static final Purpose INDIRECT = new Purpose(Set.of(Usage.INDIRECT), "indirect");
        static final Purpose UNIFORM = new Purpose(Set.of(Usage.UNIFORM), "uniform");
        static final Purpose SAMPLED = new Purpose(Set.of(Usage.SAMPLED), "sampled");
        static final Purpose READ =
                new Purpose(Set.of(Usage.STORAGE_READ, Usage.STORAGE_WRITE, Usage.STORAGE_UPDATE), "reads");
        static final Purpose WRITE = new Purpose(
                Set.of(Usage.STORAGE_WRITE, Usage.STORAGE_UPDATE),
                "writes or updates, or mark it readonly in the shader");
        static final Purpose ANY = new Purpose(EnumSet.allOf(Usage.class), "the method for its use");
    }

    Sources(PassContext context, Uploads uploads, LinkedShaders linked) {
        this.linked = linked;
        this.context = context;
        this.uploads = uploads;
    }

    PassContext context() {
        return context;
    }

    void noteShader(Shader shader) {
        ShaderState state = ShaderState.ACCESSOR.open(shader);
        shaders.add(state);
        linked.add(state);
    }

    GraphException refusal(String trouble) {
        return refusal(context, trouble);
    }

    static GraphException refusal(PassContext context, String trouble) {
        return new GraphException("In pass '" + context.pass().name() + "', " + trouble + ".");
    }

    Bound buffer(Object source, Purpose purpose) {
        if (source instanceof BufferRange range) {
            Bound whole = buffer(range.buffer(), purpose);
            if (range.offset() + range.size() > whole.size()) {
                throw refusal(range.size() + " bytes at " + range.offset() + " lie outside '" + range + "', which has "
                        + whole.size());
            }
            return new Bound(whole.buffer(), range.offset(), range.size());
        }
        DeviceObject object = source instanceof GpuBuffer buffer
                ? hosted(HostBuffer.ACCESSOR.open(buffer), purpose, !purpose.equals(Purpose.WRITE))
                : context.objectOf(declared(context, source, purpose));
        if (!(object instanceof DeviceBuffer buffer)) {
            throw refusal("'" + source + "' is an image, but is used as a buffer");
        }
        return new Bound(buffer.handle(), 0, buffer.size());
    }

    Picture image(Object source, Purpose purpose) {
        if (source instanceof GpuImage hostImage) {
            var image =
                    (DeviceImage) hosted(HostImage.ACCESSOR.open(hostImage), purpose, purpose.equals(Purpose.SAMPLED));
            ImageRange whole = image.description().whole();
            return new Picture(hostImage.name(), image, purpose.equals(Purpose.SAMPLED) ? whole : whole.level(0));
        }
        PlannedUse use = declared(context, source, purpose);
        String name = context.resourceOf(use).name();
        if (!(context.objectOf(use) instanceof DeviceImage image)) {
            throw refusal("'" + name + "' is a buffer, but is used as an image");
        }
        return new Picture(name, image, source instanceof GraphResource part ? narrowed(use, part) : use.range());
    }

    /** Finds the pass's use of a handle; a use stands for itself. */
    static PlannedUse declared(PassContext context, Object source, Purpose purpose) {
        if (source instanceof PlannedUse use) {
            return use;
        }
        if (source instanceof GraphResource resource) {
            for (PlannedUse use : context.pass().uses()) {
                ImageRange part = narrowed(use, resource);
                if (context.resourceOf(use) == Handle.ACCESSOR.open(resource).resource()
                        && purpose.usages().contains(use.usage())
                        && contains(use.range(), part)) {
                    return use;
                }
            }
        }
        throw undeclared(context, source, purpose);
    }

    private static GraphException undeclared(PassContext context, Object source, Purpose purpose) {
        return refusal(
                context,
                "'" + source + "' is used in a way that the pass does not declare; declare it with "
                        + purpose.method());
    }

    private static ImageRange narrowed(PlannedUse use, GraphResource resource) {
        ImageRange part = Handle.ACCESSOR.open(resource).part();
        ImageRange mips = part.mips() == 0 ? use.range() : part;
        ImageRange layers = part.layers() == 0 ? use.range() : part;
        return new ImageRange(mips.mip(), mips.mips(), layers.layer(), layers.layers());
    }

    private static boolean contains(ImageRange outer, ImageRange inner) {
        return inner.mip() >= outer.mip()
                && inner.mip() + inner.mips() <= outer.mip() + outer.mips()
                && inner.layer() >= outer.layer()
                && inner.layer() + inner.layers() <= outer.layer() + outer.layers();
    }

    /** What the host fills is read freely, unless this graph writes it or moves it to another layout. */
    private DeviceObject hosted(HostObject host, Purpose purpose, boolean free) {
        for (PlannedUse use : context.pass().uses()) {
            if (context.resourceOf(use).host() == host && purpose.usages().contains(use.usage())) {
                return context.objectOf(use);
            }
        }
        if (!undeclared.containsKey(host) && isDisturbed(host)) {
            throw undeclared(context, host.name(), purpose);
        }
        if (!free) {
            throw refusal("'" + host.name() + "' is used as storage that a shader may write; import it into the graph"
                    + " and declare it with " + purpose.method());
        }
        return undeclared.computeIfAbsent(host, key -> key.on(uploads));
    }

    private boolean isDisturbed(HostObject host) {
        return context.plan().passes().stream()
                .flatMap(pass -> pass.uses().stream())
                .anyMatch(use -> context.resourceOf(use).host() == host
                        && (host instanceof HostImage
                                ? use.usage() != Usage.SAMPLED
                                : use.usage().writes()));
    }
}
