package dev.vitrine.render.internal.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.GpuBuffer;
import dev.vitrine.scene.internal.PublishedMaterial;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Keeps each material that a world shows once, in pages of uniform blocks. */
public final class MaterialStore {
    private static final int PER_PAGE = 256;

    private final Map<PublishedMaterial, StoredMaterial> stored = new HashMap<>();
    private final List<GpuBuffer> pages = new ArrayList<>();
    private final ArrayDeque<StoredMaterial> arriving = new ArrayDeque<>();
    private final BitSet slots = new BitSet();
    private final TextureStore textures = new TextureStore();

    public StoredMaterial acquire(PublishedMaterial material) {
        StoredMaterial found = stored.computeIfAbsent(material, this::store);
        found.users++;
        return found;
    }

    private StoredMaterial store(PublishedMaterial material) {
        int slot = slots.nextClearBit(0);
        slots.set(slot);
        if (slot / PER_PAGE == pages.size()) {
            pages.add(GpuBuffer.allocate("materials", PER_PAGE * StoredMaterial.BYTES));
        }
        var made = new StoredMaterial(
                material.source, slot, pages.get(slot / PER_PAGE), slot % PER_PAGE * StoredMaterial.BYTES, textures);
        made.set(material.values);
        arriving.add(made);
        return made;
    }

    /** Takes new values, and returns whether nodes have to change. */
    public boolean update(PublishedMaterial material) {
        StoredMaterial found = stored.get(material);
        return found != null && found.set(material.values);
    }

    public void release(PublishedMaterial material) {
        StoredMaterial found = requireNonNull(stored.get(material));
        if (--found.users == 0) {
            stored.remove(material);
            slots.clear(found.slot);
            found.releaseTextures();
        }
    }

    /** Lets as many new materials be drawn as the budget allows, and returns whether there were any. */
    public boolean settle(UploadBudget budget) {
        textures.settle();
        if (!arriving.isEmpty()) {
            arriving.removeIf(material -> material.users == 0);
        }
        int waiting = arriving.size();
        while (!arriving.isEmpty() && budget.isLeft()) {
            arriving.remove().arrive(budget);
        }
        return arriving.size() < waiting;
    }

    public int unfinished() {
        return arriving.size();
    }

    /** Returns how many textures have been given up. */
    public long freed() {
        return textures.freed;
    }

    public void releaseCopies() {
        pages.forEach(GpuBuffer::release);
        textures.releaseCopies();
    }
}
