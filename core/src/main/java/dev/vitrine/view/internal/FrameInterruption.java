package dev.vitrine.view.internal;

import dev.vitrine.render.internal.mirror.WorldMirror;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What the render thread does between the slices of a slow frame: it lets picks in, and asks whether the frame is still
 * wanted. Between frames it refers to nothing, so it keeps no view alive.
 */
final class FrameInterruption implements BooleanSupplier {
    @Nullable
    WorldMirror mirror;

    @Nullable
    BooleanSupplier wanted;

    /** Returns whether the frame goes on. */
    @Override
    public boolean getAsBoolean() {
        if (mirror != null) {
            mirror.admitReaders();
        }
        return wanted == null || wanted.getAsBoolean();
    }
}
