package dev.vitrine.graph.internal.run;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.vulkan.VK10.VK_WHOLE_SIZE;
import static org.lwjgl.vulkan.VK10.vkCmdFillBuffer;

import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.Lifetimes;
import dev.vitrine.gpu.internal.memory.AliasedMemory;
import dev.vitrine.gpu.internal.memory.DeviceBuffer;
import dev.vitrine.gpu.internal.memory.DeviceBuffer.Memory;
import dev.vitrine.gpu.internal.memory.DeviceImage;
import dev.vitrine.gpu.internal.memory.DeviceObject;
import dev.vitrine.gpu.internal.memory.HostObject;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.gpu.internal.memory.ImageRange;
import dev.vitrine.gpu.internal.memory.Transfers;
import dev.vitrine.gpu.internal.memory.Uploads;
import dev.vitrine.graph.internal.model.Resource;
import dev.vitrine.graph.internal.plan.Masks;
import dev.vitrine.graph.internal.plan.Plan;
import dev.vitrine.graph.internal.plan.PlannedResource;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The images and buffers of one graph on one surface. Lasting ones keep their contents from one plan to the next. */
final class GraphStorage {
    private final Device device;
    private final List<Lifetimes.Owned> transients = new ArrayList<>();
    private final Map<Resource, Kept> lasting = new HashMap<>();
    private final List<@Nullable DeviceObject> objects = new ArrayList<>();

    private record Kept(DeviceObject object, int usage) {}

    GraphStorage(Device device) {
        this.device = device;
    }

    /** Makes what a plan needs, and returns the lasting resources that start anew as zeros. */
    BitSet adopt(Plan plan, Uploads uploads) {
        retireTransients();
        objects.clear();
        var zeroed = new BitSet();
        Set<Resource> present = new HashSet<>();
        Map<Integer, List<DeviceObject>> blocks = new TreeMap<>();
        for (PlannedResource resource : plan.resources()) {
            Resource.Life life = resource.source().life();
            DeviceObject object = null;
            if (resource.memory() >= 0) {
                object = create(resource, Memory.UNBOUND);
                transients.add(object.owned());
                blocks.computeIfAbsent(resource.memory(), block -> new ArrayList<>())
                        .add(object);
            } else if (life != Resource.Life.IMPORTED && life != Resource.Life.OUTPUT) {
                // A persistent resource waits for its passes to be switched on again.
                if (resource.lasting()) {
                    present.add(resource.source());
                }
                if (resource.usage() != 0) {
                    zeroed.set(objects.size(), !carryOver(resource, uploads));
                    object = requireNonNull(lasting.get(resource.source())).object();
                }
            }
            objects.add(object);
        }
        blocks.values().forEach(tenants -> AliasedMemory.bind(device, tenants, transients));
        lasting.forEach((resource, kept) -> {
            if (!present.contains(resource)) {
                kept.object().owned().retire();
            }
        });
        lasting.keySet().retainAll(present);
        return zeroed;
    }

    /** Sees that a lasting resource exists with the usage it needs, and returns whether it has its old contents. */
    private boolean carryOver(PlannedResource resource, Uploads uploads) {
        Kept old = lasting.get(resource.source());
        boolean sameSize = old != null
                && (old.object() instanceof DeviceImage image
                        ? image.description().equals(resource.image())
                        : ((DeviceBuffer) old.object()).size() == resource.bytes());
        if (old != null && sameSize && (resource.usage() & ~old.usage()) == 0) {
            return true;
        }
        DeviceObject fresh = create(resource, Memory.LOCAL);
        lasting.put(resource.source(), new Kept(fresh, resource.usage()));
        synchronized (uploads) {
            VkCommandBuffer commands = uploads.commands();
            if (old != null && sameSize) {
                copy(commands, old.object(), fresh, resource);
            } else if (fresh instanceof DeviceImage image) {
                Transfers.initialise(commands, image);
            } else {
                vkCmdFillBuffer(commands, fresh.handle(), 0, VK_WHOLE_SIZE, 0);
            }
        }
        if (old != null) {
            old.object().owned().retire();
        }
        return sameSize;
    }

    private static void copy(VkCommandBuffer commands, DeviceObject from, DeviceObject to, PlannedResource resource) {
        if (from instanceof DeviceImage source && to instanceof DeviceImage target) {
            ImageRange whole = resource.whole();
            Transfers.transition(commands, source, whole, resource.restLayout(), Masks.LAYOUT_TRANSFER_READ);
            Transfers.transition(commands, target, whole, Masks.LAYOUT_UNDEFINED, Masks.LAYOUT_TRANSFER_WRITE);
            Transfers.copy(commands, source, whole, target, whole);
            Transfers.transition(commands, target, whole, Masks.LAYOUT_TRANSFER_WRITE, resource.restLayout());
        } else {
            Transfers.copy(commands, from.handle(), 0, to.handle(), 0, resource.bytes());
        }
    }

    private DeviceObject create(PlannedResource resource, Memory memory) {
        Resource source = resource.source();
        ImageDescription image = resource.image();
        return image == null
                ? new DeviceBuffer(device, source.name(), resource.bytes(), readable(resource.usage()), memory)
                : new DeviceImage(device, source.name(), image, resource.usage(), memory);
    }

    /** Indirect commands are read back when triangles are counted. */
    private static int readable(int usage) {
        return (usage & Masks.BUFFER_INDIRECT) == 0 ? usage : usage | Masks.USAGE_TRANSFER_READ;
    }

    /** Brings imports up to date, and returns whether one of them, or the output, is another object than before. */
    boolean refresh(Plan plan, DeviceImage output, Uploads uploads) {
        boolean changed = false;
        for (int i = 0; i < objects.size(); i++) {
            PlannedResource resource = plan.resources().get(i);
            HostObject host = resource.source().host();
            if (resource.usage() != 0 && (host != null || resource.source().life() == Resource.Life.OUTPUT)) {
                DeviceObject object = host == null ? output : host.on(uploads);
                changed |= objects.set(i, object) != object;
            }
        }
        return changed;
    }

    /** Returns the object of each resource, with the twins that are in {@code swapping} swapped. */
    List<@Nullable DeviceObject> objects(Plan plan, BitSet swapping) {
        List<@Nullable DeviceObject> all = new ArrayList<>(objects);
        swapping.stream()
                .forEach(i -> all.set(i, objects.get(plan.resources().get(i).twin())));
        return all;
    }

    /** Makes a swap of twins permanent, before another plan is adopted. */
    void commitSwap(Plan plan, BitSet swapping) {
        Map<Resource, Kept> before = new HashMap<>(lasting);
        swapping.stream()
                .mapToObj(plan.resources()::get)
                .forEach(resource -> lasting.put(
                        resource.source(),
                        requireNonNull(
                                before.get(plan.resources().get(resource.twin()).source()))));
    }

    private void retireTransients() {
        transients.forEach(Lifetimes.Owned::retire);
        transients.clear();
    }

    void close() {
        retireTransients();
        lasting.values().forEach(kept -> kept.object().owned().retire());
        lasting.clear();
    }
}
