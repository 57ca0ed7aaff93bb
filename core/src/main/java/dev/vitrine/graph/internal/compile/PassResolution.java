package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.graph.GraphException;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.PassModel.Kind;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.Target;
import java.util.ArrayList;
import java.util.List;

/** Turns each enabled pass's handles into ranges of numbered resources, and finds the size of each graphics pass. */
final class PassResolution {
    private PassResolution() {}

    static List<PlannedPass> enabledPasses(GraphModel model, ResourceTable resources, Target target) {
        List<PlannedPass> passes = new ArrayList<>();
        for (PassModel pass : model.passes()) {
            if (pass.enabled()) {
                List<PlannedUse> uses = new ArrayList<>();
                pass.uses().forEach(use -> measure(pass, use, resources, uses));
                passes.add(sized(pass, uses, resources, target));
            }
        }
        return passes;
    }

    private static void measure(PassModel pass, Use use, ResourceTable resources, List<PlannedUse> dest) {
        int number = resources.numberOf(use.handle().resource());
        ImageDescription image = resources.image(number);
        ImageRange range = image == null ? ImageRange.FIRST : range(pass, use, image, resources);
        Start start = use.start();
        if (start == null) {
            boolean replaces = use.usage() == Usage.TRANSFER_WRITE && (image != null || pass.kind() == Kind.ZERO);
            start = replaces ? Start.DISCARD : Start.LOAD;
        }
        if (pass.kind() == Kind.MIPS) {
            dest.add(new PlannedUse(
                    use, number, range.level(range.mip()), Usage.TRANSFER_READ, Start.LOAD, use.clear()));
            range = new ImageRange(range.mip() + 1, range.mips() - 1, range.layer(), range.layers());
        }
        dest.add(new PlannedUse(use, number, range, use.usage(), start, use.clear()));
    }

    private static ImageRange range(PassModel pass, Use use, ImageDescription image, ResourceTable resources) {
        ImageRange part = use.handle().part();
        boolean withBuffer = pass.kind() == Kind.COPY
                && pass.uses().stream()
                        .anyMatch(other -> resources.image(
                                        resources.numberOf(other.handle().resource()))
                                == null);
        boolean oneLevel =
                use.usage().isAttachment() || use.usage().isStorage() || pass.kind() == Kind.BLIT || withBuffer;
        int mips = part.mips() == 0 ? image.mips() : part.mips();
        int layers = part.layers() == 0 ? image.layers() : part.layers();
        if ((long) part.mip() + mips > image.mips() || (long) part.layer() + layers > image.layers()) {
            throw new GraphException("Pass '" + pass.name() + "' uses mip levels " + part.mip() + " to "
                    + (part.mip() + mips - 1) + " and layers " + part.layer() + " to " + (part.layer() + layers - 1)
                    + " of '" + use.handle().resource() + "', which has " + image.mips() + " and " + image.layers()
                    + ".");
        }
        return new ImageRange(part.mip(), oneLevel ? 1 : mips, part.layer(), layers);
    }

    private static PlannedPass sized(PassModel pass, List<PlannedUse> uses, ResourceTable resources, Target target) {
        PlannedUse leader = null;
        int samples = 0;
        for (PlannedUse use : uses) {
            if (use.usage().isAttachment()) {
                leader = leader == null ? use : leader;
                if (samples == 0 && use.usage() != Usage.INPUT && use.usage() != Usage.RESOLVE) {
                    samples = resources.image(use).samples();
                }
            }
        }
        if (leader == null) {
            PassModel.Area area = pass.area();
            boolean given = area.width() > 0;
            return new PlannedPass(
                    pass,
                    uses,
                    given ? area.width() : target.width(),
                    given ? area.height() : target.height(),
                    area.views(),
                    1);
        }
        ImageDescription image = resources.image(leader);
        int mip = leader.range().mip();
        return new PlannedPass(
                pass, uses, image.width(mip), image.height(mip), leader.range().layers(), Math.max(samples, 1));
    }
}
