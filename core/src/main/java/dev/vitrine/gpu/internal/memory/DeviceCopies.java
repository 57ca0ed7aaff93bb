package dev.vitrine.gpu.internal.memory;

import dev.vitrine.gpu.internal.Device;
import java.lang.ref.Cleaner;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The copies that devices keep of one buffer or image. They are retired when their original is collected. */
final class DeviceCopies<T extends DeviceObject> implements Runnable {
    private static final Cleaner CLEANER = Cleaner.create(task -> new Thread(task, "vitrine-cleaner"));

    /** Replaced under the monitor and never changed, so that a frame reads it with no lock. */
    private volatile List<DeviceCopy<T>> copies = List.of();

    static <T extends DeviceObject> DeviceCopies<T> of(Object original) {
        var copies = new DeviceCopies<T>();
        CLEANER.register(original, copies);
        return copies;
    }

    @Nullable
    DeviceCopy<T> on(Device device) {
        List<DeviceCopy<T>> all = copies;
        for (int i = 0; i < all.size(); i++) {
            DeviceCopy<T> copy = all.get(i);
            if (!copy.object.owned().isAlive()) {
                forgetRetired();
            } else if (copy.device == device) {
                return copy;
            }
        }
        return null;
    }

    private synchronized void forgetRetired() {
        copies = copies.stream().filter(copy -> copy.object.owned().isAlive()).toList();
    }

    /** Takes a new, empty object as the device's copy; or retires it, if another thread has been quicker. */
    DeviceCopy<T> add(Device device, T object) {
        DeviceCopy<T> copy;
        synchronized (this) {
            copy = on(device);
            if (copy == null) {
                copy = new DeviceCopy<>(device, object);
                copies = Stream.concat(copies.stream(), Stream.of(copy)).toList();
                return copy;
            }
        }
        object.owned().retire();
        return copy;
    }

    /** Retires them all. */
    @Override
    public void run() {
        List<DeviceCopy<T>> all;
        synchronized (this) {
            all = copies;
            copies = List.of();
        }
        all.forEach(copy -> copy.object.owned().retire());
    }
}
