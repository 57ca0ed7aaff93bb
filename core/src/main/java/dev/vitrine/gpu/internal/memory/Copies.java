package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.internal.Device;
import java.lang.ref.Cleaner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The copies that devices keep of one buffer or image. They are retired when their original is collected. */
final class Copies<T extends DeviceObject> implements Runnable {
    private static final Cleaner CLEANER = Cleaner.create(task -> new Thread(task, "vitrine-cleaner"));

    private final List<Copy<T>> copies = new ArrayList<>(1);

    /** One device's copy, and how far it has been brought up to date. Guarded by the device's monitor. */
    static final class Copy<T extends DeviceObject> {
        final Device device;
        final T object;
        long version = -1;
        long batch;

        private Copy(Device device, T object) {
            this.device = device;
            this.object = object;
        }
    }

    static <T extends DeviceObject> Copies<T> of(Object original) {
        var copies = new Copies<T>();
        CLEANER.register(original, copies);
        return copies;
    }

    synchronized @Nullable Copy<T> on(Device device) {
        for (int i = copies.size() - 1; i >= 0; i--) {
            Copy<T> copy = copies.get(i);
            if (!copy.object.owned().isAlive()) {
                copies.remove(i);
            } else if (copy.device == device) {
                return copy;
            }
        }
        return null;
    }

    synchronized Copy<T> add(Device device, T object) {
        var copy = new Copy<>(device, object);
        copies.add(copy);
        return copy;
    }

    /** Retires them all. */
    @Override
    public void run() {
        List<Copy<T>> all;
        synchronized (this) {
            all = List.copyOf(copies);
            copies.clear();
        }
        all.forEach(copy -> copy.object.owned().retire());
    }
}
