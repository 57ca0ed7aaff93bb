package dev.vitrine.render.internal.store;

import static java.util.Objects.requireNonNull;

import dev.vitrine.gpu.GpuImage;
import dev.vitrine.texture.TextureData;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One image for each picture that a world's materials use. */
final class TextureStore {
    private final Map<TextureData, Entry> entries = new HashMap<>();
    private final List<TextureData> unused = new ArrayList<>();

    /** How many images have been given up. */
    long freed;

    private static final class Entry {
        final GpuImage image;
        int users;
        boolean arrived;

        Entry(GpuImage image) {
            this.image = image;
        }
    }

    void acquire(TextureData data, String materialName) {
        entries.computeIfAbsent(data, key -> new Entry(GpuImage.forSampling("texture of " + materialName, key)))
                .users++;
    }

    GpuImage image(TextureData data) {
        return requireNonNull(entries.get(data)).image;
    }

    /** Returns the bytes that drawing with a picture sends to the device: none after the first time. */
    long arrive(TextureData data) {
        Entry entry = requireNonNull(entries.get(data));
        long bytes = entry.arrived ? 0 : data.byteSize();
        entry.arrived = true;
        return bytes;
    }

    void release(TextureData data) {
        if (--requireNonNull(entries.get(data)).users == 0) {
            unused.add(data);
        }
    }

    /** Frees what nobody took up again. */
    void settle() {
        for (int i = 0; i < unused.size(); i++) {
            Entry entry = entries.get(unused.get(i));
            if (entry != null && entry.users == 0) {
                entries.remove(unused.get(i));
                freed++;
                entry.image.release();
            }
        }
        unused.clear();
    }

    void releaseCopies() {
        entries.values().forEach(entry -> entry.image.release());
    }
}
