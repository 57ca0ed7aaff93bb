package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Attachment;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Dependency;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Slot;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Start;
import dev.vitrine.gpu.internal.pipeline.RenderPassLayout.Subpass;
import dev.vitrine.graph.internal.model.PassModel;
import dev.vitrine.graph.internal.model.Usage;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.PlannedPass;
import dev.vitrine.graph.internal.plan.PlannedUse;
import dev.vitrine.graph.internal.plan.RenderGroup;
import dev.vitrine.graph.internal.plan.ResourceAccess;
import dev.vitrine.graph.internal.plan.StageOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Makes one render pass of a group of graphics passes: attachments, subpasses and the dependencies between them. */
final class Subpasses {
    private final List<PlannedPass> passes;
    private final ResourceTable resources;
    private final DeviceTraits device;
    private final List<Track> tracks = new ArrayList<>();
    private final Map<Integer, Dependency> dependencies = new TreeMap<>();

    /** One attachment's way through the subpasses, with its stages and accesses in each. */
    private static final class Track {
        final PlannedUse first;
        final int[] stages;
        final int[] access;
        int lastLayout;
        int lastSubpass;
        /** The subpasses after this one depend on it, and on nothing outside. */
        int firstWrite = Integer.MAX_VALUE;

        Track(PlannedUse first, int subpasses) {
            this.first = first;
            stages = new int[subpasses];
            access = new int[subpasses];
        }
    }

    Subpasses(List<PlannedPass> passes, ResourceTable resources, DeviceTraits device) {
        this.passes = passes;
        this.resources = resources;
        this.device = device;
    }

    /** Returns the render pass, and adds to {@code touches} what it does to its attachments, seen from outside. */
    RenderGroup build(Predicate<PlannedUse> stored, List<ResourceAccess> resourceAccesses) {
        List<Subpass> subpasses = new ArrayList<>();
        for (int i = 0; i < passes.size(); i++) {
            subpasses.add(subpass(i));
        }
        List<Attachment> attachments = new ArrayList<>();
        for (Track track : tracks) {
            PlannedUse first = track.first;
            ImageDescription image = resources.image(first);
            int firstLayout = Accesses.layout(first.usage(), image);
            boolean kept = stored.test(first);
            attachments.add(new Attachment(
                    image.format(), image.samples(), first.start(), kept, firstLayout, track.lastLayout));
            resourceAccesses.add(new ResourceAccess(
                    first.resource(),
                    first.range(),
                    union(track.stages, track.firstWrite),
                    writingStages(track, image),
                    union(track.access, track.firstWrite),
                    firstLayout,
                    track.lastLayout,
                    first.start() != Start.LOAD));
            link(track, attachments.size() - 1, subpasses);
        }
        tracks.forEach(track -> dependencies.replaceAll((key, dependency) -> covering(dependency, track)));
        PlannedPass leader = passes.get(0);
        int views = leader.model().area().views();
        return new RenderGroup(
                new RenderPassLayout(attachments, subpasses, List.copyOf(dependencies.values()), views),
                tracks.stream().map(track -> track.first).toList(),
                leader.width(),
                leader.height(),
                views > 1 ? 1 : leader.layers());
    }

    /** Depth that is only read is still stored, after the late tests. */
    private static int writingStages(Track track, ImageDescription image) {
        if (!image.format().isDepth()) {
            return Masks.STAGE_COLOR;
        }
        return track.firstWrite > track.lastSubpass ? StageOrder.LATE_TESTS : Masks.STAGE_DEPTH_TESTS;
    }

    private Subpass subpass(int index) {
        List<Slot> colors = new ArrayList<>();
        List<Slot> inputs = new ArrayList<>();
        Map<Integer, Slot> resolves = new HashMap<>();
        Slot depth = Slot.UNUSED;
        for (PlannedUse use : passes.get(index).uses()) {
            switch (use.usage()) {
                case COLOR -> colors.add(slot(use, index));
                case INPUT -> inputs.add(slot(use, index));
                case RESOLVE -> resolves.put(use.declared().resolves(), slot(use, index));
                case DEPTH, DEPTH_READ -> depth = slot(use, index);
                default -> {}
            }
        }
        List<Slot> resolved = IntStream.range(0, resolves.isEmpty() ? 0 : colors.size())
                .mapToObj(location -> resolves.getOrDefault(location, Slot.UNUSED))
                .toList();
        return new Subpass(colors, resolved, depth, inputs, new ArrayList<>());
    }

    private Slot slot(PlannedUse use, int subpass) {
        int index = 0;
        while (index < tracks.size() && !tracks.get(index).first.overlaps(use)) {
            index++;
        }
        if (index == tracks.size()) {
            tracks.add(new Track(use, passes.size()));
        }
        Track track = tracks.get(index);
        ImageDescription image = resources.image(use);
        // Any subpass may be the one that loads or stores it, and those are attachment reads and writes.
        Usage drawn = image.format().isDepth() ? Usage.DEPTH : Usage.COLOR;
        track.stages[subpass] |= Accesses.stages(use.usage(), PassModel.Kind.GRAPHICS, device)
                | Accesses.stages(drawn, PassModel.Kind.GRAPHICS, device);
        track.access[subpass] |= Accesses.access(use.usage()) | Accesses.access(drawn);
        track.lastLayout = Accesses.layout(use.usage(), image);
        track.lastSubpass = subpass;
        if (use.usage().writes()) {
            track.firstWrite = Math.min(track.firstWrite, subpass);
        }
        return new Slot(index, track.lastLayout);
    }

    /** Orders each subpass that uses an attachment after those that did before, and keeps it through the others. */
    private void link(Track track, int attachment, List<Subpass> subpasses) {
        int previous = -1;
        for (int to = 0; to <= track.lastSubpass; to++) {
            if (track.stages[to] == 0) {
                if (previous >= 0) {
                    subpasses.get(to).kept().add(attachment);
                }
                continue;
            }
            if (previous >= 0) {
                int written = track.access[previous] & Masks.WRITES;
                dependencies.merge(
                        to * passes.size() + previous,
                        new Dependency(
                                previous, to, track.stages[previous], written, track.stages[to], track.access[to]),
                        Subpasses::both);
            }
            previous = to;
        }
    }

    /**
     * Widens a dependency to an attachment that is used on both sides of it. A chain of other dependencies orders those
     * uses already, but current validation layers report a hazard unless each path between two subpasses does.
     */
    private static Dependency covering(Dependency dependency, Track track) {
        int before = dependency.from();
        while (before >= 0 && track.stages[before] == 0) {
            before--;
        }
        int after = dependency.to();
        while (after <= track.lastSubpass && track.stages[after] == 0) {
            after++;
        }
        if (before < 0 || after > track.lastSubpass) {
            return dependency;
        }
        int written = track.access[before] & Masks.WRITES;
        return both(
                dependency,
                new Dependency(before, after, track.stages[before], written, track.stages[after], track.access[after]));
    }

    private static Dependency both(Dependency a, Dependency b) {
        return new Dependency(
                a.from(),
                a.to(),
                a.srcStages() | b.srcStages(),
                a.srcAccess() | b.srcAccess(),
                a.dstStages() | b.dstStages(),
                a.dstAccess() | b.dstAccess());
    }

    private static int union(int[] masks, int last) {
        int all = 0;
        for (int i = 0; i < masks.length && i <= last; i++) {
            all |= masks[i];
        }
        return all;
    }
}
