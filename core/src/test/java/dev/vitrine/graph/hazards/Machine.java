package dev.vitrine.graph.hazards;

import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;

import dev.vitrine.gpu.internal.QueueType;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.graph.hazards.Event.Scopes;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Barrier;
import dev.vitrine.graph.internal.plan.Barrier.Transition;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The memory of a plan under Vulkan's rules of synchronisation. It throws a {@link Hazard} where one is broken. */
@SuppressWarnings("EnumOrdinal") // Queues and subpasses are numbered alike.
final class Machine {
    private final Plan plan;
    private final List<List<Subresource>> parts = new ArrayList<>();
    private final List<Subresource> all = new ArrayList<>();

    /** Stands for uploads and other graphs: written before each frame, and read by every pass. */
    final Subresource outside = new Subresource("what was submitted before the frame");

    /** An access in some stages. It is in a subpass if its place is not its queue. */
    record Access(String name, int queueType, int place, boolean local, int stages, int mask) {
        List<Event> events() {
            List<Event> events = new ArrayList<>();
            for (int left = stages; left != 0; left &= left - 1) {
                var event = new Event(name, queueType, Integer.lowestOneBit(left), mask);
                event.place = place;
                event.local = local;
                events.add(event);
            }
            return events;
        }

        Access as(int newStages, int newMask) {
            return new Access(name, queueType, place, local, newStages, newMask);
        }
    }

    Machine(Plan plan) {
        this.plan = plan;
        for (PlannedResource resource : plan.resources()) {
            List<Subresource> own = new ArrayList<>();
            for (int i = 0; i < resource.whole().mips() * resource.whole().layers(); i++) {
                var part = new Subresource(resource.source().name() + "[" + i + "]");
                if (resource.lasting()) {
                    part.layout = resource.restLayout();
                    part.owner = family(0);
                    part.content = Subresource.Content.INITIAL;
                }
                own.add(part);
            }
            parts.add(own);
            all.addAll(own);
        }
        all.add(outside);
    }

    int family(int queueType) {
        return plan.target().queues().family(QueueType.values()[queueType]);
    }

    Subresource part(int resource, int mip, int layer) {
        return parts.get(resource)
                .get(mip * plan.resources().get(resource).whole().layers() + layer);
    }

    List<Subresource> parts(int resource, ImageRange range) {
        List<Subresource> found = new ArrayList<>();
        for (int mip = range.mip(); mip < range.mip() + range.mips(); mip++) {
            for (int layer = range.layer(); layer < range.layer() + range.layers(); layer++) {
                found.add(part(resource, mip, layer));
            }
        }
        return found;
    }

    void swap(int a, int b) {
        Collections.swap(parts, a, b);
    }

    void forEachEvent(Consumer<Event> action) {
        all.forEach(part -> part.forEachEvent(action));
    }

    void read(Subresource part, Access access) {
        for (Event write : part.writes) {
            requireAfter(write, access, true, part);
        }
        part.reads.addAll(access.events());
    }

    void write(int resource, Subresource part, Access access) {
        requireWritable(part, access);
        moveIn(resource, part).forEach(other -> requireWritable(other, access));
        part.replaceEvents(access.events());
    }

    /** A store operation is a write that leaves the subpass's own writes in flight beside it. */
    void store(Subresource part, Access access) {
        requireWritable(part, access);
        part.writes.removeIf(write -> !together(write, access));
        part.reads.clear();
        part.writes.addAll(access.events());
    }

    private static void requireWritable(Subresource part, Access access) {
        part.reads.forEach(read -> requireAfter(read, access, false, part));
        part.writes.forEach(write -> requireAfter(write, access, true, part));
    }

    /** A pass orders its own accesses: by rasterisation order, and by the order of load and store operations. */
    private static boolean together(Event earlier, Access access) {
        return earlier.name.equals(access.name());
    }

    private static void requireAfter(Event earlier, Access access, boolean memory, Subresource part) {
        if (together(earlier, access)) {
            return;
        }
        boolean inside = earlier.place >= Event.QUEUE_TYPES;
        Event.Reach reach = earlier.reach(inside ? access.place() : access.queueType());
        boolean fine =
                (!inside || (earlier.local && access.local())) && (reach.after & access.stages()) == access.stages();
        for (int left = access.stages(); memory && left != 0; left &= left - 1) {
            fine &= reach.sees(Integer.lowestOneBit(left), access.mask());
        }
        if (!fine) {
            throw new Hazard(access + (memory ? " does not see " : " may overtake ") + earlier + " on " + part);
        }
    }

    /** Returns the parts of other resources that a first write destroys. */
    private List<Subresource> moveIn(int resource, Subresource part) {
        int memory = plan.resources().get(resource).memory();
        List<Subresource> others = new ArrayList<>();
        for (int i = 0; i < parts.size() && memory >= 0 && !part.resident; i++) {
            if (i != resource && plan.resources().get(i).memory() == memory) {
                others.addAll(parts.get(i));
            }
        }
        for (Subresource other : others) {
            other.resident = false;
            other.content = null;
            other.layout = VK_IMAGE_LAYOUT_UNDEFINED;
        }
        part.resident = true;
        return others;
    }

    /** A family that uses what another owns, with no transfer, finds it undefined. Imports are shared by all. */
    void own(int resource, Subresource part, int queueType) {
        Hazard.unless(part.released == null, "used between release and acquire", part);
        if (part.owner != family(queueType)
                && plan.resources().get(resource).source().life() != Resource.Life.IMPORTED) {
            part.content = null;
            part.layout = VK_IMAGE_LAYOUT_UNDEFINED;
            part.owner = family(queueType);
        }
    }

    void barrier(Barrier barrier, int queueType) {
        if (barrier.isEmpty()) {
            return;
        }
        int legal = Stages.of(plan.target().device(), family(queueType));
        Hazard.unless(
                barrier.dstStages() != 0 && ((barrier.srcStages() | barrier.dstStages()) & ~legal) == 0,
                "a stage that the queue lacks",
                barrier);
        int srcAccess = barrier.srcAccess();
        int dstAccess = barrier.dstAccess();
        var scopes = Scopes.of(queueType, queueType, barrier.srcStages(), barrier.dstStages());
        Map<Subresource, Event> changed = new HashMap<>();
        for (Transition transition : barrier.transitions()) {
            srcAccess |= transition.srcAccess();
            dstAccess |= transition.dstAccess();
            for (Subresource part : parts(transition.resource(), transition.range())) {
                Event event = transition(transition, part, scopes, barrier.srcAccess());
                Hazard.unless(changed.put(part, event) == null, "two transitions in one barrier", part);
            }
        }
        Hazard.unless(
                (srcAccess & ~Stages.accessesOf(scopes.source() & legal)) == 0
                        && (dstAccess & ~Stages.accessesOf(scopes.target() & legal)) == 0,
                "an access that its stages lack",
                barrier);
        forEachEvent(event -> event.depend(scopes, barrier.srcAccess(), barrier.dstAccess()));
        changed.forEach((part, event) -> part.replaceEvents(List.of(event)));
    }

    private Event transition(Transition transition, Subresource part, Scopes scopes, int globalAccess) {
        int queueType = scopes.from();
        boolean transfer = transition.srcFamily() != transition.dstFamily();
        Hazard.unless(
                !transfer
                        || plan.resources().get(transition.resource()).source().life() != Resource.Life.IMPORTED,
                "a shared resource changes owner",
                part);
        requireBefore(part, scopes, globalAccess | transition.srcAccess());
        if (transfer && transition.dstFamily() == family(queueType)) {
            Transition release = part.released;
            Hazard.unless(
                    release != null && withoutAccess(release).equals(withoutAccess(transition)),
                    "an acquire with no release like it",
                    part);
            part.released = null;
            part.owner = family(queueType);
            return Event.transition("an acquire", scopes, transition.dstAccess());
        }
        own(transition.resource(), part, queueType);
        if (plan.resources().get(transition.resource()).image() != null) {
            Hazard.unless(transition.newLayout() != VK_IMAGE_LAYOUT_UNDEFINED, "a transition to no layout", part);
            if (transition.oldLayout() == VK_IMAGE_LAYOUT_UNDEFINED) {
                part.content = null;
            } else {
                Hazard.unless(
                        part.layout == transition.oldLayout(), "a transition from a layout that it is not in", part);
            }
            part.layout = transition.newLayout();
            moveIn(transition.resource(), part).forEach(other -> requireBefore(other, scopes, globalAccess));
        }
        if (transfer) {
            Hazard.unless(transition.srcFamily() == family(queueType), "a release on a third family", part);
            part.released = transition;
        }
        return Event.transition(transfer ? "a release" : "a transition", scopes, transfer ? 0 : transition.dstAccess());
    }

    private static Transition withoutAccess(Transition t) {
        return new Transition(
                t.resource(), t.range(), 0, 0, t.oldLayout(), t.newLayout(), t.srcFamily(), t.dstFamily());
    }

    private static void requireBefore(Subresource part, Scopes scopes, int srcAccess) {
        for (Event read : part.reads) {
            if (!read.precedes(scopes)) {
                throw new Hazard("a transition may overtake " + read + " on " + part);
            }
        }
        for (Event write : part.writes) {
            if (!write.availableAt(scopes, srcAccess)) {
                throw new Hazard("a transition comes before " + write + " is available on " + part);
            }
        }
    }
}
