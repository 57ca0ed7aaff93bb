package dev.vitrine.document.internal.world;

import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.scene.ColorLegend;
import dev.vitrine.scene.World;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.TransformEdit;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTools;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Keeps one view showing one document, until it is released or another document takes the view. */
public final class ViewBinding {
    private static final Map<SceneView, Slot> SLOTS = Collections.synchronizedMap(new WeakHashMap<>());

    private final SceneView view;
    private final SceneInstance scene;
    private final Slot slot;
    private final List<Runnable> cleanUps = new ArrayList<>();
    private @Nullable List<Measurement> measurements;
    private @Nullable List<ShapeMeasurement> shapeMeasurements;
    private @Nullable ColorLegend legend;
    private @Nullable CameraState lastCamera;

    /** What outlasts the documents of one view. It must not keep the view alive. */
    private static final class Slot {
        WeakReference<ViewBinding> binding = new WeakReference<>(null);

        /** The view's own values of the settings that a document overrides. */
        SettingValues own = SettingValues.NONE;
    }

    /** Takes the view from any other document. */
    public ViewBinding(SceneView view, SceneInstance scene) {
        this.view = view;
        this.scene = scene;
        slot = SLOTS.computeIfAbsent(view, any -> new Slot());
        ViewBinding earlier = slot.binding.get();
        if (earlier != null) {
            earlier.stop();
        }
        slot.binding = new WeakReference<>(this);
    }

    public SceneView view() {
        return view;
    }

    public boolean isActive() {
        return lastCamera == null && !view.isClosed();
    }

    /** Returns the view's camera as it is, or as it was when the view was last this document's. */
    public CameraState camera() {
        return lastCamera != null ? lastCamera : CameraState.of(view.camera());
    }

    /** Passes on what the view's tools do, on the document's thread. */
    public void listen(Executor owner, Consumer<List<TransformEdit>> dragged, Consumer<ViewTools> measured) {
        Executor whileActive = task -> owner.execute(() -> {
            if (isActive()) {
                task.run();
            }
        });
        Consumer<List<TransformEdit>> onDrag = drags -> whileActive.execute(() -> dragged.accept(drags));
        // The news may be older than an undo, so the view is asked.
        Runnable onAny = () -> whileActive.execute(() -> measured.accept(view.tools()));
        Consumer<List<Measurement>> onMeasure = any -> onAny.run();
        Consumer<List<ShapeMeasurement>> onShape = any -> onAny.run();
        view.tools().addEditListener(onDrag);
        view.tools().addMeasurementListener(onMeasure);
        view.tools().addShapeMeasurementListener(onShape);
        cleanUps.add(() -> view.tools().removeShapeMeasurementListener(onShape));
        cleanUps.add(() -> view.tools().removeEditListener(onDrag));
        cleanUps.add(() -> view.tools().removeMeasurementListener(onMeasure));
        // Hiding is an edit, and the view would hide without a word.
        view.controls().keys().forEach((key, command) -> {
            if (command == ViewCommand.HIDE_SELECTION || command == ViewCommand.SHOW_ALL) {
                view.controls().bindKey(key, null);
                cleanUps.add(() -> view.controls().bindKey(key, command));
            }
        });
    }

    /** Brings the view up to date. */
    public void show(SettingValues settings, SceneState state) {
        SettingValues restored = slot.own.filter(setting -> !settings.has(setting));
        slot.own = slot.own.filter(settings::has);
        for (RenderSetting<?> setting : settings.settings()) {
            if (!slot.own.has(setting)) {
                slot.own = slot.own.with(setting, view.settings().get(setting));
            }
        }
        view.changeSettings(old -> scene.applyTo(restored.plus(settings).applyTo(old)));
        view.setWorld(scene.world());
        showLegend(scene.legend());
        // The view may have a new measurement that it has yet to tell of.
        if (!state.measurements().equals(measurements)) {
            measurements = state.measurements();
            view.tools().setMeasurements(measurements);
        }
        if (!state.shapeMeasurements().equals(shapeMeasurements)) {
            shapeMeasurements = state.shapeMeasurements();
            view.tools().setShapeMeasurements(shapeMeasurements);
        }
    }

    /** Leaves the view empty, with its own settings. */
    public void release() {
        stop();
        SettingValues own = slot.own;
        slot.own = SettingValues.NONE;
        view.changeSettings(old -> own.applyTo(old).withEnvironment(null).withSections(List.of()));
        view.tools().setMeasurements(List.of());
        view.tools().setShapeMeasurements(List.of());
        view.setWorld(new World());
    }

    /** Leaves a legend of the application's alone while the document has none. */
    private void showLegend(@Nullable ColorLegend next) {
        if (!Objects.equals(next, legend)) {
            legend = next;
            view.labels().setLegend(next);
        }
    }

    private void stop() {
        showLegend(null);
        lastCamera = camera();
        cleanUps.forEach(Runnable::run);
        cleanUps.clear();
    }
}
