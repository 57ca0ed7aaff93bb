package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.internal.model.PassModel.Kind;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Resource.Life;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.texture.TexelFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses a pass that breaks one of Vulkan's rules or that the device cannot run, before Vulkan sees it. */
final class Legality {
    private final PlannedPass pass;
    private final ResourceTable resources;
    private final DeviceTraits device;

    private Legality(PlannedPass pass, ResourceTable resources, DeviceTraits device) {
        this.pass = pass;
        this.resources = resources;
        this.device = device;
    }

    static void check(PlannedPass pass, ResourceTable resources, DeviceTraits device) {
        var legality = new Legality(pass, resources, device);
        for (int i = 0; i < pass.uses().size(); i++) {
            legality.checkUse(pass.uses().get(i), pass.uses().subList(0, i));
        }
        switch (pass.kind()) {
            case GRAPHICS -> legality.checkGraphics();
            case COPY, BLIT -> TransferLegality.check(pass, resources);
            case COMPUTE, MIPS, ZERO -> {}
        }
    }

    private void checkUse(PlannedUse use, List<PlannedUse> earlier) {
        Resource resource = resources.get(use.resource());
        if (use.usage().writes() && resource.life() == Life.PREVIOUS) {
            throw refusal(use, "last frame's contents can only be read");
        }
        if (use.usage().writes() && pass.isConditional() && resource.life() == Life.OUTPUT) {
            throw refusal(use, "the output must be drawn in every frame; draw to an image, and copy that");
        }
        if (resource.life() == Life.OUTPUT && use.usage().isStorage()) {
            throw refusal(use, "not every device can store to the output; write an image, and blit that");
        }
        if (resource.host() instanceof HostImage host
                && !host.isBlank()
                && (use.usage().isAttachment() || use.usage().isStorage())) {
            throw refusal(use, "an image made from pictures is only sampled and copied; import GpuImage.blank");
        }
        ImageDescription image = resources.image(use.resource());
        for (PlannedUse other : earlier) {
            if (use.usage() == Usage.RESOLVE
                    && other.declared().resolves() == use.declared().resolves()) {
                throw refusal(use, "its source is resolved already; copy that result");
            }
            if (use.overlaps(other) && clash(use, other, image)) {
                throw refusal(use, "also as " + other.usage().words() + "; use two passes, or two images");
            }
        }
        if (image != null) {
            checkImage(use, image);
        }
    }

    private static boolean clash(PlannedUse one, PlannedUse other, @Nullable ImageDescription image) {
        return one.usage().writes()
                || other.usage().writes()
                || (one.usage().isAttachment()
                        && other.usage().isAttachment()
                        && !one.range().equals(other.range()))
                || Accesses.layout(one.usage(), image) != Accesses.layout(other.usage(), image);
    }

    private void checkImage(PlannedUse use, ImageDescription image) {
        int format = Formats.of(image.format(), device);
        boolean scaling = pass.kind() == Kind.BLIT || pass.kind() == Kind.MIPS;
        int needs =
                switch (use.usage()) {
                    case COLOR, RESOLVE -> Masks.CAN_COLOR;
                    case DEPTH, DEPTH_READ -> Masks.CAN_DEPTH;
                    case INPUT -> image.format().isDepth() ? Masks.CAN_DEPTH : Masks.CAN_COLOR;
                    case STORAGE_READ, STORAGE_WRITE, STORAGE_UPDATE -> Masks.CAN_STORE;
                    case TRANSFER_READ -> scaling ? Masks.CAN_BLIT_FROM : 0;
                    case TRANSFER_WRITE -> scaling ? Masks.CAN_BLIT_TO : 0;
                    default -> Masks.CAN_SAMPLE;
                };
        if (!device.can(format, needs)) {
            throw refusal(
                    use,
                    device.name() + " cannot use " + image.format() + " for that; it can use "
                            + Stream.of(TexelFormat.values())
                                    .filter(other -> device.can(Formats.of(other, device), needs))
                                    .map(TexelFormat::name)
                                    .collect(Collectors.joining(", ")));
        }
        if (!device.sampleCounts().contains(image.samples())) {
            throw refusal(
                    use,
                    "it has " + image.samples() + " samples and " + device.name() + " has " + device.sampleCounts());
        }
        boolean plain = image.mips() == 1 && (image.shape() == ImageShape.FLAT || image.shape() == ImageShape.ARRAY);
        if (image.samples() > 1 && (!plain || scaling || use.usage().isStorage())) {
            throw refusal(use, "a multisampled image is 2D, has no mip levels, and is neither storage nor scaled");
        }
        int most = image.shape() == ImageShape.VOLUME
                ? device.limits().volumeSize()
                : device.limits().imageSize();
        if (!(resources.get(use.resource()).host() instanceof HostImage)
                && (Math.max(Math.max(image.width(), image.height()), image.depth()) > most
                        || image.layers() > device.limits().layers())) {
            throw refusal(
                    use,
                    "it is " + image.width() + "x" + image.height() + "x" + image.depth() * image.layers() + " and "
                            + device.name() + " takes " + most + " a side and "
                            + device.limits().layers() + " layers");
        }
    }

    private void checkGraphics() {
        int views = pass.model().area().views();
        if (views > Math.max(1, device.limits().views())) {
            throw new GraphException("Pass '" + pass.name() + "' has " + views + " views, but " + device.name()
                    + " draws " + device.limits().views() + " at once.");
        }
        List<PlannedUse> colors = new ArrayList<>();
        int depths = 0;
        for (PlannedUse use : pass.uses()) {
            if (!use.usage().isAttachment()) {
                continue;
            }
            checkAttachment(use, views, colors);
            if (use.usage() == Usage.COLOR
                    && colors.add(use)
                    && colors.size() > device.limits().colorAttachments()) {
                throw refusal(use, device.name() + " takes " + device.limits().colorAttachments() + " of those");
            }
            if ((use.usage() == Usage.DEPTH || use.usage() == Usage.DEPTH_READ) && ++depths > 1) {
                throw refusal(use, "it has a depth attachment already");
            }
        }
    }

    private void checkAttachment(PlannedUse use, int views, List<PlannedUse> colors) {
        ImageDescription image = resources.image(use);
        if (image.shape() == ImageShape.VOLUME) {
            throw refusal(use, "a 3D image cannot be an attachment; write it as storage");
        }
        int mip = use.range().mip();
        int layers = views > 1 ? views : pass.layers();
        if (image.width(mip) != pass.width()
                || image.height(mip) != pass.height()
                || use.range().layers() != layers) {
            throw refusal(
                    use,
                    "it is " + image.width(mip) + "x" + image.height(mip) + " in "
                            + use.range().layers() + " layers and the pass is " + pass.width() + "x" + pass.height()
                            + " in " + layers);
        }
        if (use.usage() == Usage.RESOLVE) {
            ImageDescription source = resources.image(colors.get(use.declared().resolves()));
            if (source.samples() == 1 || image.samples() > 1 || source.format() != image.format()) {
                throw refusal(
                        use,
                        "it is " + image.format() + " with " + image.samples() + " samples and its source "
                                + source.format() + " with " + source.samples()
                                + "; resolve many samples into one, in one format");
            }
        } else if (use.usage() != Usage.INPUT && image.samples() != pass.samples()) {
            throw refusal(use, "it has " + image.samples() + " samples and the pass has " + pass.samples());
        }
        if (use.usage() == Usage.INPUT && image.format() == TexelFormat.DEPTH_STENCIL) {
            throw refusal(use, "an input has depth or stencil, not both; sample it, or use DEPTH");
        }
    }

    private GraphException refusal(PlannedUse use, String trouble) {
        return resources.refusal(pass.name(), use, trouble);
    }
}
