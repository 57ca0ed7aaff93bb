package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNullElse;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.render.internal.Lens;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.ViewPick;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** A view's measurements, and the one that is being made. Any thread may call. */
public final class Ruler {
    /** A vertex this many logical pixels from the pointer draws the end to it. */
    private static final double SNAP = 10;

    private final Runnable changed;
    private final Runnable requestFrame;
    private volatile List<Measurement> measurements = List.of();
    private volatile @Nullable Vector3dc first;
    private volatile @Nullable Vector3dc pointed;

    public Ruler(ViewEvents events, Runnable requestFrame) {
        this.requestFrame = requestFrame;
        changed = () -> events.measurements.tell(measurements);
    }

    public List<Measurement> measurements() {
        return measurements;
    }

    public void set(List<Measurement> all) {
        if (!all.equals(measurements)) {
            measurements = List.copyOf(all);
            requestFrame.run();
            changed.run();
        }
    }

    /** Returns where an end goes for a pick. */
    static Vector3dc endAt(ViewPick pick, Lens lens, boolean snapping) {
        Vector3d point = lens.project(pick.point(), new Vector3d());
        Vector3d vertex = lens.project(pick.nearestVertex(), new Vector3d());
        boolean near = vertex.z > 0 && Math.hypot(vertex.x - point.x, vertex.y - point.y) <= SNAP * lens.scale();
        return snapping && near ? pick.nearestVertex() : pick.point();
    }

    void point(@Nullable Vector3dc end) {
        if (!Objects.equals(pointed, end)) {
            pointed = end;
            requestFrame.run();
        }
    }

    /** Sets an end, on the picker's thread. */
    void click(Vector3dc end) {
        Vector3dc start = first;
        if (start == null) {
            first = end;
            requestFrame.run();
        } else if (!start.equals(end)) {
            first = null;
            set(Stream.concat(measurements.stream(), Stream.of(new Measurement(start, end)))
                    .toList());
        }
    }

    /** Returns whether one was being made. */
    boolean cancel() {
        boolean begun = first != null;
        first = null;
        pointed = null;
        requestFrame.run();
        return begun;
    }

    boolean isBlank() {
        return measurements.isEmpty() && first == null && pointed == null;
    }

    void draw(Sketch sketch, Lens lens, RenderSettings settings, boolean live) {
        for (Measurement measurement : measurements) {
            draw(sketch, lens, settings, measurement);
        }
        Vector3dc start = first;
        Vector3dc end = pointed;
        if (live && (start != null || end != null)) {
            draw(
                    sketch,
                    lens,
                    settings,
                    new Measurement(requireNonNullElse(start, end), requireNonNullElse(end, start)));
        }
    }

    private static void draw(Sketch sketch, Lens lens, RenderSettings settings, Measurement way) {
        Vector3d from = lens.project(way.from(), new Vector3d());
        Vector3d to = lens.project(way.to(), new Vector3d());
        // An end behind the camera gives way to a point of the line just in front of it.
        double nearest = Math.max(from.z, to.z) * 1e-3;
        if (!(nearest > 0)) {
            return;
        }
        if (Math.min(from.z, to.z) < nearest) {
            Vector3d cut = way.from().lerp(way.to(), (nearest - from.z) / (to.z - from.z), new Vector3d());
            lens.project(cut, from.z < to.z ? from : to);
        }
        double scale = lens.scale();
        int color = settings.selectionColor().toArgb() | 0xff000000;
        sketch.line(from, to, 4 * scale, Sketch.faded(Sketch.INK, 0.55));
        sketch.line(from, to, 2 * scale, color);
        for (Vector3d end : List.of(from, to)) {
            sketch.disc(end, 5 * scale, Sketch.INK);
            sketch.disc(end, 3.5 * scale, color);
        }
        Vector3d middle = lens.project(way.from().lerp(way.to(), 0.5, new Vector3d()), new Vector3d());
        if (way.length() > 0 && middle.z > 0) {
            // The label of a short line stands above it, so as not to hide it.
            double lift = Math.hypot(to.x - from.x, to.y - from.y) < 110 * scale
                    ? middle.y - Math.min(from.y, to.y) + 20 * scale
                    : 0;
            sketch.label(settings.unit().format(way.length()), middle.x, middle.y - lift, 0.5, scale);
        }
    }
}
