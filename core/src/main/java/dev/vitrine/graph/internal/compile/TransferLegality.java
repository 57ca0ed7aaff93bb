package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;

/** Refuses a copy or a blit whose two ends don't fit each other. */
final class TransferLegality {
    private TransferLegality() {}

    static void check(PlannedPass pass, ResourceTable resources) {
        PlannedUse from = pass.uses().get(0);
        PlannedUse to = pass.uses().get(1);
        ImageDescription source = resources.image(from.resource());
        ImageDescription target = resources.image(to.resource());
        String sourceName = "'" + resources.get(from.resource()) + "'";
        String trouble = null;
        if (source == null || target == null) {
            ImageDescription image = source == null ? target : source;
            long has = bytes(from, resources);
            long room = bytes(to, resources);
            if (image != null && (image.samples() > 1 || image.format().isDepth())) {
                trouble = "neither depth nor a multisampled image is copied to or from a buffer";
            } else if (target == null ? has > room : has < room) {
                trouble = "it takes " + room + " bytes and " + sourceName + " has " + has;
            }
        } else if (pass.kind() == PassModel.Kind.COPY) {
            if (!text(from, source).equals(text(to, target))) {
                trouble = "it is " + text(to, target) + " and " + sourceName + " is " + text(from, source)
                        + "; blit instead";
            }
        } else if (from.range().layers() != to.range().layers()
                || (source.shape() == ImageShape.VOLUME) != (target.shape() == ImageShape.VOLUME)
                || source.format().isInteger() != target.format().isInteger()
                || ((source.format().isDepth() || target.format().isDepth()) && source.format() != target.format())) {
            trouble = "it is " + text(to, target) + " and " + sourceName + " is " + text(from, source)
                    + "; a blit keeps the layers, and converts neither depth nor whole numbers";
        }
        if (trouble != null) {
            throw resources.refusal(pass.name(), to, trouble);
        }
    }

    private static long bytes(PlannedUse use, ResourceTable resources) {
        ImageDescription image = resources.image(use.resource());
        if (image == null) {
            return resources.bytes(use.resource());
        }
        int mip = use.range().mip();
        return image.format().byteSize(image.width(mip), image.height(mip))
                * image.depth(mip)
                * use.range().layers();
    }

    private static String text(PlannedUse use, ImageDescription image) {
        int mip = use.range().mip();
        return image.width(mip) + "x" + image.height(mip)
                + (image.shape() == ImageShape.VOLUME ? "x" + image.depth(mip) : "") + " " + image.format() + " ("
                + use.range().layers() + " layers, " + use.range().mips() + " mip levels, " + image.samples()
                + " samples)";
    }
}
