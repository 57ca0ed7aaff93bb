package dev.vitrine.view.internal.tool;

import static java.util.Objects.requireNonNull;

import dev.vitrine.scene.SceneNode;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SectionEdit;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewClick;
import dev.vitrine.view.ViewPick;
import dev.vitrine.view.internal.Reports;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** The listeners of a view's tools. */
public final class ViewEvents {
    public final Channel<ViewClick> clicks = new Channel<>();
    public final Channel<Optional<ViewPick>> hovers = new Channel<>();
    public final Channel<List<SceneNode>> selections = new Channel<>();
    public final Channel<List<Measurement>> measurements = new Channel<>();
    public final Channel<List<ShapeMeasurement>> shapeMeasurements = new Channel<>();
    public final Channel<List<TransformEdit>> edits = new Channel<>();
    public final Channel<SectionEdit> sections = new Channel<>();

    private final Reports reports;

    public ViewEvents(Reports reports) {
        this.reports = reports;
    }

    /** The listeners for one kind of event. */
    public final class Channel<T> {
        private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

        public void add(Consumer<T> listener) {
            listeners.add(requireNonNull(listener));
        }

        public void remove(Consumer<T> listener) {
            listeners.remove(listener);
        }

        boolean hasListeners() {
            return !listeners.isEmpty();
        }

        /** Tells them on the UI thread. */
        public void publish(T event) {
            if (hasListeners()) {
                reports.later(() -> listeners.forEach(listener -> reports.call(listener, event)));
            }
        }
    }
}
