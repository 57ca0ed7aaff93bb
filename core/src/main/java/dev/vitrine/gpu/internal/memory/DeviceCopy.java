package dev.vitrine.gpu.internal.memory;

import com.google.errorprone.annotations.concurrent.GuardedBy;
import dev.vitrine.gpu.internal.Device;
import org.jspecify.annotations.Nullable;

/**
 * One device's copy of a buffer or an image, and how far it has been brought up to date. The views of a device share it:
 * the first to find it stale uploads the change, and the others see to it that this upload is submitted before their work.
 */
final class DeviceCopy<T extends DeviceObject> {
    /** The version of a copy that has never been filled. */
    static final long EMPTY = -1;

    final Device device;
    final T object;

    @GuardedBy("this")
    private long version = EMPTY;

    /** Who recorded the last upload, until that is known to have been submitted. */
    @GuardedBy("this")
    private @Nullable Uploads uploader;

    @GuardedBy("this")
    private long batch;

    /** Records what takes an object from one version to the newest, and returns that. */
    interface Updater<T> {
        long update(T object, long version, Uploads uploads);
    }

    DeviceCopy(Device device, T object) {
        this.device = device;
        this.object = object;
    }

    /** Returns the object, fit for whatever the caller submits after its own {@code uploads}. */
    synchronized T upToDate(long wanted, Uploads uploads, Updater<T> updater) {
        if (uploader != null) {
            if (uploader == uploads && uploads.isOpen(batch)) {
                // Once in a batch: two copies to the same bytes would race.
                return object;
            }
            uploader.submitIfOpen(batch);
            uploader = null;
        }
        if (version != wanted) {
            try {
                version = updater.update(object, version, uploads);
            } finally {
                uploader = uploads;
                batch = uploads.lastBatch();
            }
        }
        return object;
    }
}
