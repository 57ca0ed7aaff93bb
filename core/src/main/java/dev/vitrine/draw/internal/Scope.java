package dev.vitrine.draw.internal;

import dev.vitrine.draw.internal.tree.Settings;
import dev.vitrine.draw.internal.tree.Slot;
import org.jspecify.annotations.Nullable;

/** The settings of a node and of those above it. */
record Scope(Settings settings, @Nullable Scope parent) {
    /** Returns the nearest value. */
    @Nullable
    Object find(Slot slot) {
        Object value = settings.values.get(slot);
        return value != null || parent == null ? value : parent.find(slot);
    }
}
