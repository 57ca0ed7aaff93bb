package dev.vitrine.view.internal.tool;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.internal.tool.builtin.measure.MeasurementPainter;
import java.util.List;

/** A view's finished measurements. Any thread may call. */
public final class Measurements {
    private final ViewEvents events;
    private final Runnable requestFrame;
    private volatile List<Measurement> distances = List.of();
    private volatile List<ShapeMeasurement> shapes = List.of();

    public Measurements(ViewEvents events, Runnable requestFrame) {
        this.events = events;
        this.requestFrame = requestFrame;
    }

    public List<Measurement> distances() {
        return distances;
    }

    public List<ShapeMeasurement> shapes() {
        return shapes;
    }

    /** Replaces those of every kind by some distances. */
    public void set(List<Measurement> wanted) {
        setDistances(wanted);
        setShapes(List.of());
    }

    public void setDistances(List<Measurement> wanted) {
        if (!wanted.equals(distances)) {
            distances = List.copyOf(wanted);
            requestFrame.run();
            events.measurements.publish(distances);
        }
    }

    public void setShapes(List<ShapeMeasurement> wanted) {
        if (!wanted.equals(shapes)) {
            shapes = List.copyOf(wanted);
            requestFrame.run();
            events.shapeMeasurements.publish(shapes);
        }
    }

    boolean isEmpty() {
        return distances.isEmpty() && shapes.isEmpty();
    }

    /** Draws them, on the render thread. */
    void draw(ToolOverlay overlay, Lens lens, RenderSettings settings) {
        if (!isEmpty()) {
            new MeasurementPainter(overlay, new LensProjection(lens), settings)
                    .draw(distances, shapes, Messages::format);
        }
    }
}
