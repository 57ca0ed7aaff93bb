package dev.vitrine.graph.hazards;

import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import dev.vitrine.graph.hazards.Subresource.Content;
import dev.vitrine.graph.internal.model.GraphModel;
import dev.vitrine.graph.internal.model.Handle;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.model.Use;
import dev.vitrine.graph.internal.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** What each declared version of a resource should hold, worked out from the model alone. */
final class Versions {
    private final List<PassModel> passes;
    private final Plan plan;
    private final Map<String, Integer> lastRun = new HashMap<>();
    private Map<String, Integer> runBefore = Map.of();
    private Set<String> skipped = Set.of();
    private int frame = -1;

    Versions(GraphModel model, Plan plan) {
        passes = model.passes();
        this.plan = plan;
    }

    void beginFrame(Set<String> running, Set<String> skipping) {
        skipped = skipping;
        frame++;
        runBefore = Map.copyOf(lastRun);
        running.forEach(pass -> lastRun.put(pass, frame));
    }

    Content writtenBy(PassModel pass) {
        return new Content(pass.name(), frame);
    }

    /** Returns the mip levels and layers that a use names. */
    ImageRange range(PassModel pass, Use use) {
        ImageDescription image = use.handle()
                .resource()
                .imageAt(plan.target().width(), plan.target().height());
        if (image == null) {
            return ImageRange.FIRST;
        }
        ImageRange part = use.handle().part();
        boolean oneLevel = use.usage().isAttachment() || use.usage().isStorage() || pass.kind() == PassModel.Kind.BLIT;
        int mips = part.mips() == 0 ? image.mips() : part.mips();
        return new ImageRange(
                part.mip(), oneLevel ? 1 : mips, part.layer(), part.layers() == 0 ? image.layers() : part.layers());
    }

    /** Returns the enabled passes that write a part, up to a version, oldest version first. */
    private List<PassModel> writers(Resource resource, int version, int mip, int layer) {
        Map<Integer, PassModel> found = new TreeMap<>();
        for (PassModel pass : passes) {
            for (Use use : pass.uses()) {
                if (pass.enabled()
                        && use.handle().resource() == resource
                        && use.usage().writes()
                        && use.handle().version() < version) {
                    ImageRange range = range(pass, use);
                    if (range.overlaps(new ImageRange(mip, 1, layer, 1))
                            && !(pass.kind() == PassModel.Kind.MIPS && mip == range.mip())) {
                        found.put(use.handle().version(), pass);
                    }
                }
            }
        }
        return List.copyOf(found.values());
    }

    /** Returns whether a pass that is switched off would have cleared it since it was last written. */
    boolean owesClear(Handle handle) {
        for (int version = handle.version(); version > 0; version--) {
            for (PassModel pass : passes) {
                if (pass.versionWritten(handle.resource()) != version) {
                    continue;
                }
                if (pass.enabled()) {
                    return false;
                }
                if (pass.uses().stream()
                        .anyMatch(use -> use.start() == RenderPassLayout.Start.CLEAR
                                && use.handle().resource() == handle.resource()
                                && use.handle().part().equals(handle.part()))) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean startsDefined(Resource resource) {
        return switch (resource.life()) {
            case TRANSIENT -> false;
            case OUTPUT -> plan.target().outputWritten();
            default -> true;
        };
    }

    boolean holdsSomething(Handle handle, int mip, int layer) {
        return startsDefined(handle.resource())
                || !writers(handle.resource(), handle.version(), mip, layer).isEmpty();
    }

    void require(String reader, Handle handle, int mip, int layer, Subresource part) {
        Content wanted = expected(handle, mip, layer);
        if (!wanted.equals(part.content)) {
            throw new Hazard(
                    reader + " wants " + wanted + " in " + part + " but finds " + part.content + " in frame " + frame);
        }
    }

    /** What this frame has written up to the version; or else what earlier frames have left. */
    private Content expected(Handle handle, int mip, int layer) {
        Resource resource = handle.resource();
        Content wanted = null;
        for (PassModel pass : writers(resource, handle.version(), mip, layer)) {
            wanted = skipped.contains(pass.name()) ? wanted : writtenBy(pass);
        }
        if (wanted != null) {
            return wanted;
        }
        wanted = Content.INITIAL;
        for (PassModel pass :
                writers(resource.current() == null ? resource : resource.current(), Integer.MAX_VALUE, mip, layer)) {
            int ran = runBefore.getOrDefault(pass.name(), -2);
            wanted = ran >= wanted.frame() ? new Content(pass.name(), ran) : wanted;
        }
        return wanted;
    }
}
