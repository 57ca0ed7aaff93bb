package dev.vitrine.view.internal.tool;

import dev.vitrine.view.Measurement;
import java.util.List;

/** A view's finished measurements. Any thread may call. */
public final class Measurements {
    private final ViewEvents events;
    private final Runnable requestFrame;
    private volatile List<Measurement> all = List.of();

    public Measurements(ViewEvents events, Runnable requestFrame) {
        this.events = events;
        this.requestFrame = requestFrame;
    }

    public List<Measurement> all() {
        return all;
    }

    public void set(List<Measurement> measurements) {
        if (!measurements.equals(all)) {
            all = List.copyOf(measurements);
            requestFrame.run();
            events.measurements.publish(all);
        }
    }
}
