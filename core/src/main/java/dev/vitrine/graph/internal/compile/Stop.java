package dev.vitrine.graph.internal.compile;

import dev.vitrine.gpu.internal.Lane;
import java.util.EnumMap;
import java.util.Map;

/** A step that runs, or the frame's entry or exit, while its barriers and waits are being worked out. */
final class Stop {
    final Lane lane;

    /** An index in the plan's steps, or -1. */
    final int step;

    final BarrierDraft before = new BarrierDraft();
    final BarrierDraft after = new BarrierDraft();

    /** The last stop of each other lane that must have finished. */
    final Map<Lane, Integer> follows = new EnumMap<>(Lane.class);

    Stop(Lane lane, int step) {
        this.lane = lane;
        this.step = step;
    }

    void follow(Lane other, int stop) {
        if (other != lane) {
            follows.merge(other, stop, Math::max);
        }
    }
}
