package dev.vitrine.studio.workspace;

import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.studio.content.ModelCounts;
import dev.vitrine.studio.document.Display;
import dev.vitrine.studio.document.History;
import dev.vitrine.studio.document.SavedScene;
import dev.vitrine.studio.document.SceneDocument;
import dev.vitrine.studio.document.Viewpoint;
import dev.vitrine.studio.live.LiveModel;
import dev.vitrine.studio.live.LiveScene;
import dev.vitrine.studio.live.OpenedScene;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTool;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** One scene as it is being edited, and the views that show it. */
public final class Workspace {
    private final SceneView main;
    private final Executor ui;
    private final List<SceneView> views = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private LiveScene scene = new LiveScene();
    private History history = new History(SceneDocument.EMPTY);
    private Display display = Display.DEFAULT;
    private Rgba backdrop = RenderSettings.DEFAULT.background();
    private ViewTool tool = ViewTool.SELECT;
    private List<SceneNode> selected = List.of();
    private List<Measurement> measurements = List.of();
    private List<String> notes = List.of();
    private @Nullable String failure;
    private @Nullable String remark;

    /** Takes the view whose camera is saved, and what runs tasks on the UI thread. */
    public Workspace(SceneView main, Executor ui) {
        this.main = main;
        this.ui = ui;
        main.tools().addSelectionListener(any -> ui.execute(this::changed));
        attach(main);
    }

    /** Calls the listener now, and after each change. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** Tells the listeners of a change. */
    public void changed() {
        List<SceneNode> now = scene.world().selection().nodes();
        if (!now.equals(selected)) {
            selected = now;
            history.seal();
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Shows the scene in one more view, in which it can be edited too. */
    public void attach(SceneView view) {
        views.add(view);
        view.camera().setUpAxis(up());
        view.tools().setTool(tool);
        view.tools().setMeasurements(measurements);
        view.tools().addEditListener(drags -> ui.execute(() -> new Edits(this).dragged(drags)));
        // The news may be older than an undo, so the view is asked.
        view.tools()
                .addMeasurementListener(any -> ui.execute(() ->
                        edit("Measure", old -> old.withMeasurements(view.tools().measurements()))));
        // Hiding is an edit, so it is not left to the view.
        view.controls().keys().forEach((key, command) -> {
            if (command == ViewCommand.HIDE_SELECTION || command == ViewCommand.SHOW_ALL) {
                view.controls().bindKey(key, null);
            }
        });
        dress(view);
    }

    public void detach(SceneView view) {
        views.remove(view);
    }

    Executor ui() {
        return ui;
    }

    public SceneView mainView() {
        return main;
    }

    public LiveScene scene() {
        return scene;
    }

    public SceneDocument document() {
        return history.current();
    }

    public History history() {
        return history;
    }

    /** Makes one step that can be undone. */
    public void edit(String label, UnaryOperator<SceneDocument> change) {
        SceneDocument next = change.apply(document());
        if (!next.equals(document())) {
            history.edit(label, next);
            show();
        }
    }

    /** Makes a part of a step: see {@link History#adjust}. */
    public void adjust(String label, UnaryOperator<SceneDocument> change) {
        history.adjust(label, change.apply(document()));
        show();
    }

    public void undo() {
        history.undo();
        show();
    }

    public void redo() {
        history.redo();
        show();
    }

    public Display display() {
        return display;
    }

    public void changeDisplay(UnaryOperator<Display> change) {
        display = change.apply(display);
        show();
    }

    /** Sets the background of a scene that has none of its own. */
    public void setBackdrop(Rgba color) {
        backdrop = color;
        show();
    }

    public ViewTool tool() {
        return tool;
    }

    public void setTool(ViewTool next) {
        tool = next;
        remark = null;
        views.forEach(view -> view.tools().setTool(next));
        changed();
    }

    public UpAxis up() {
        return main.camera().upAxis();
    }

    /** Turns each camera so that it sees the new top as it saw the old one. */
    public void setUp(UpAxis axis) {
        for (SceneView view : views) {
            SceneCamera camera = view.camera();
            Vector3d target = camera.target(new Vector3d());
            Vector3d back =
                    camera.upAxis().toYUp(camera.position(new Vector3d()).sub(target));
            camera.set(new SceneCamera()
                    .set(camera)
                    .setUpAxis(axis)
                    .lookAt(axis.fromYUp(back).add(target), target));
        }
        show();
    }

    /** Returns the selected nodes. The list is the same object for as long as the selection is the same. */
    public List<SceneNode> selected() {
        return selected;
    }

    public void select(Collection<SceneNode> nodes) {
        scene.world().selection().set(nodes);
        changed();
    }

    /** Returns the model of the first selected node, or else the first that passes a test, if any. */
    public @Nullable LiveModel modelInFocus(Predicate<LiveModel> test) {
        Stream<LiveModel> chosen = selected.stream().limit(1).flatMap(node -> Stream.ofNullable(scene.modelOf(node)));
        return Stream.concat(chosen, scene.models().stream())
                .filter(test)
                .findFirst()
                .orElse(null);
    }

    /** Returns the last thing that went wrong, until it is dismissed or something else is tried. */
    public @Nullable String failure() {
        return failure;
    }

    public void setFailure(@Nullable String sentence) {
        failure = sentence;
        remark = null;
        changed();
    }

    /** Returns a few words on what has just been done, until the scene next changes. */
    public @Nullable String remark() {
        return remark;
    }

    public void setRemark(String words) {
        failure = null;
        remark = words;
        changed();
    }

    /** Returns the last failure, what was noticed on opening, and the models' warnings. */
    public List<String> messages() {
        return Stream.of(Stream.ofNullable(failure).toList(), notes, scene.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns what the models hold, as one line. */
    public String summary() {
        return scene.models().stream()
                .map(LiveModel::counts)
                .reduce(ModelCounts::plus)
                .map(ModelCounts::summary)
                .orElse("No model is open.");
    }

    /** Puts another scene in place of this one, with no way back. */
    void replace(OpenedScene opened) {
        SavedScene saved = opened.saved();
        scene = opened.live();
        history = new History(saved.document());
        display = saved.display();
        notes = Stream.concat(opened.failures().stream(), opened.notes().stream())
                .toList();
        // A missing model has a notice of its own.
        failure = opened.failures().isEmpty() || !scene.missing().isEmpty()
                ? null
                : opened.failures().get(0);
        Viewpoint camera = saved.camera();
        UpAxis axis = camera != null ? camera.up() : up();
        scene.show(document(), axis);
        views.forEach(view -> view.camera().setUpAxis(axis));
        if (camera != null) {
            main.camera().set(camera.camera());
        } else {
            Cameras.reset(main, scene.roughBounds());
        }
        show();
    }

    /** Brings the world and the views up to date with the document. */
    void show() {
        remark = null;
        scene.show(document(), up());
        // A view may have a new measurement that it has yet to tell of.
        if (!measurements.equals(document().measurements())) {
            measurements = document().measurements();
            views.forEach(view -> view.tools().setMeasurements(measurements));
        }
        views.forEach(this::dress);
        changed();
    }

    private void dress(SceneView view) {
        view.changeSettings(settings -> scene.settings(settings.withBackground(backdrop), display));
        view.setWorld(scene.world());
    }
}
