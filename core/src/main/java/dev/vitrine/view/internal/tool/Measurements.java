package dev.vitrine.view.internal.tool;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ToolOverlay;
import dev.vitrine.view.host.Messages;
import dev.vitrine.view.internal.tool.builtin.measure.MeasurementPainter;
import java.util.List;
import org.joml.Vector3d;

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

    public List<Measurement> all() {
        return distances;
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
            new MeasurementPainter(overlay, new LensProjection(lens), settings, wholePicture(lens))
                    .draw(distances, shapes, Messages::format);
        }
    }

    /** The tiles of a snapshot must agree on where the labels stand. The camera's target is in the middle of them all. */
    private static Bounds3 wholePicture(Lens lens) {
        Vector3d corner = lens.topRight();
        if (corner.x == lens.width() && corner.y == 0) {
            return new Bounds3(0, 0, 0, lens.width(), lens.height(), 0);
        }
        Vector3d middle = lens.project(lens.camera.target(new Vector3d()), new Vector3d());
        return new Bounds3(
                Math.rint(2 * middle.x - corner.x), corner.y, 0, corner.x, Math.rint(2 * middle.y - corner.y), 0);
    }
}
