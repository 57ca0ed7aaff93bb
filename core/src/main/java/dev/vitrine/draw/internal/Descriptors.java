package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.Sources.Picture;
import dev.vitrine.draw.internal.Sources.Purpose;
import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import dev.vitrine.gpu.BufferSource;
import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.pipeline.DescriptorSets;
import dev.vitrine.gpu.internal.pipeline.DescriptorSets.Descriptor;
import dev.vitrine.gpu.internal.pipeline.Program;
import dev.vitrine.gpu.internal.pipeline.Samplers;
import dev.vitrine.gpu.internal.shader.ShaderInterface;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Kind;
import dev.vitrine.gpu.internal.shader.ShaderInterface.Resource;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.run.PassContext;
import dev.vitrine.texture.Sampling;
import java.util.ArrayList;
import java.util.List;

/** Finds what each of a program's resources is bound to: by a node, else by the pass, else by the surface. */
final class Descriptors {
    /** The largest offset alignment that Vulkan allows a device, so what works here works everywhere. */
    private static final int ALIGNMENT = 256;

    private final Device device;
    private final Sources sources;
    private final PassContext context;
    private final Program program;

    Descriptors(Device device, Sources sources, Program program) {
        this.device = device;
        this.sources = sources;
        this.program = program;
        context = sources.context();
    }

    List<Descriptor> find(Scope scope) {
        List<Descriptor> found = new ArrayList<>();
        for (Resource wanted : program.bindings()) {
            if (wanted.kind() == Kind.INPUT_ATTACHMENT) {
                found.add(input(wanted));
                continue;
            }
            Purpose purpose =
                    switch (wanted.kind()) {
                        case UNIFORM_BUFFER -> Purpose.UNIFORM;
                        case SAMPLED_IMAGE -> Purpose.SAMPLED;
                        default -> wanted.written() ? Purpose.WRITE : Purpose.READ;
                    };
            Object bound = scope.find(Slot.binding(wanted.name()));
            Object source = bound == null ? byName(wanted, purpose) : bound;
            boolean buffer = wanted.kind() == Kind.UNIFORM_BUFFER || wanted.kind() == Kind.STORAGE_BUFFER;
            if (buffer ? source instanceof Settings.Sampled : source instanceof BufferSource) {
                throw refusal(
                        wanted,
                        "is " + (buffer ? "a block, but an image" : "an image, but a buffer") + " is bound to it");
            }
            found.add(buffer ? buffer(wanted, source, purpose) : image(wanted, source, purpose));
        }
        return found;
    }

    private Object byName(Resource wanted, Purpose purpose) {
        List<PlannedUse> named = context.pass().uses().stream()
                .filter(use -> context.resourceOf(use).name().equalsIgnoreCase(wanted.name()))
                .toList();
        List<PlannedUse> fitting = named.stream()
                .filter(use -> purpose.usages().contains(use.usage()))
                .toList();
        if (fitting.size() == 1) {
            return fitting.get(0);
        }
        if (!named.isEmpty()) {
            throw refusal(
                    wanted,
                    fitting.isEmpty()
                            ? "is declared by the pass as "
                                    + named.get(0).usage().words() + "; declare it with " + purpose.method()
                            : "could mean several of the pass's resources; bind one on a draw node");
        }
        GpuBuffer supplied = context.supplied().get(wanted.name());
        if (supplied == null) {
            throw refusal(
                    wanted, "is not bound; bind it on a draw node, or declare a resource of that name in the pass");
        }
        return supplied;
    }

    private Descriptor buffer(Resource wanted, Object source, Purpose purpose) {
        Operation.Bound bound = sources.buffer(source, purpose);
        if (bound.size() < wanted.bytes() || bound.size() == 0) {
            throw refusal(wanted, "takes " + wanted.bytes() + " bytes, but its buffer has " + bound.size());
        }
        if (bound.offset() % ALIGNMENT != 0) {
            throw refusal(wanted, "is bound at offset " + bound.offset() + "; start it at a multiple of " + ALIGNMENT);
        }
        DeviceTraits.Limits limits = device.traits().limits();
        boolean uniform = wanted.kind() == Kind.UNIFORM_BUFFER;
        long size = uniform ? wanted.bytes() : bound.size();
        long most = uniform ? limits.uniformBytes() : limits.storageBytes();
        if (size > most) {
            throw refusal(
                    wanted, "has " + size + " bytes, but " + device.traits().name() + " binds " + most + " at most");
        }
        // A block of the same name may be longer in another stage.
        return new DescriptorSets.OfBuffer(bound.buffer(), bound.offset(), Math.min(bound.size(), most));
    }

    private Descriptor image(Resource wanted, Object source, Purpose purpose) {
        Settings.Sampled bound = source instanceof Settings.Sampled sampled ? sampled : null;
        Picture picture = sources.image(bound == null ? source : bound.image(), purpose);
        DeviceImage image = picture.image();
        ImageDescription description = image.description();
        requireType(wanted, picture);
        boolean fits =
                switch (wanted.shape()) {
                    case FLAT ->
                        description.shape() != ImageShape.VOLUME
                                && picture.range().layers() == 1;
                    case ARRAY -> description.shape() != ImageShape.VOLUME;
                    case CUBE ->
                        description.shape() == ImageShape.CUBE
                                && picture.range().layers() == 6;
                    case VOLUME -> description.shape() == ImageShape.VOLUME;
                };
        if (!fits) {
            throw refusal(
                    wanted,
                    "is " + wanted.shape() + ", but '" + picture.name() + "' is " + description.shape() + " with "
                            + picture.range().layers() + " layers");
        }
        long view = image.shaderView(wanted.shape(), picture.range());
        if (wanted.kind() == Kind.STORAGE_IMAGE) {
            if (wanted.format() != 0 && wanted.format() != image.format()) {
                throw refusal(
                        wanted, "has another format than '" + picture.name() + "', which is " + description.format());
            }
            return new DescriptorSets.OfImage(view, Masks.LAYOUT_GENERAL, 0);
        }
        long sampler = device.cache(Samplers.class, Samplers::new)
                .get(bound == null ? Sampling.CLAMP : bound.sampling(), image, wanted.shadow());
        return new DescriptorSets.OfImage(view, Masks.readLayout(description.format()), sampler);
    }

    private Descriptor input(Resource wanted) {
        List<PlannedUse> inputs = context.pass().uses().stream()
                .filter(use -> use.usage() == Usage.INPUT)
                .toList();
        if (wanted.inputIndex() >= inputs.size()) {
            throw refusal(wanted, "is input attachment " + wanted.inputIndex() + ", but the pass has " + inputs.size());
        }
        Picture picture = sources.image(inputs.get(wanted.inputIndex()), Purpose.ANY);
        requireType(wanted, picture);
        return new DescriptorSets.OfImage(
                picture.image().attachmentView(picture.range()),
                Masks.readLayout(picture.image().description().format()),
                0);
    }

    private void requireType(Resource wanted, Picture picture) {
        ImageDescription image = picture.image().description();
        var scalar = image.format().isInteger() ? ShaderInterface.Scalar.UINT : ShaderInterface.Scalar.FLOAT;
        if (wanted.multisampled() != (image.samples() > 1)
                || wanted.scalar() != scalar
                || (wanted.shadow() && !image.format().isDepth())) {
            throw refusal(
                    wanted,
                    "has the wrong type for '" + picture.name() + "', which is " + image.format() + " with "
                            + image.samples() + " samples");
        }
    }

    private GraphException refusal(Resource wanted, String trouble) {
        return sources.refusal("'" + wanted.name() + "' of " + program + " " + trouble);
    }
}
