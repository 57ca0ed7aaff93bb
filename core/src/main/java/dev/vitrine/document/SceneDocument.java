package dev.vitrine.document;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.document.internal.file.SceneFile;
import dev.vitrine.document.internal.state.CameraState;
import dev.vitrine.document.internal.state.ModelEntry;
import dev.vitrine.document.internal.state.PartPath;
import dev.vitrine.document.internal.state.SavedScene;
import dev.vitrine.document.internal.state.SceneState;
import dev.vitrine.document.internal.state.SettingValues;
import dev.vitrine.document.internal.world.DocumentViews;
import dev.vitrine.document.internal.world.ModelInstance;
import dev.vitrine.document.internal.world.OpenedScene;
import dev.vitrine.document.internal.world.SceneInstance;
import dev.vitrine.scene.Bounds3;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.scene.UpAxis;
import dev.vitrine.scene.World;
import dev.vitrine.view.Measurement;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ShapeMeasurement;
import dev.vitrine.view.ViewTools;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A scene as its user edits and keeps it: model files, the edits to their parts, light, sections, measurements and saved
 * views, with undo. It is saved as a {@code .vitrine} file, and model files are never written.
 *
 * <pre>{@code
 * var document = new SceneDocument();
 * SceneNode pump = document.addModel(Path.of("pump.glb")).model().root();
 * document.showIn(viewport.view());
 * document.nodes().setColor(List.of(pump), NodeEdits.Scope.MODEL, Rgba.hex("#f5a524"));
 * document.history().undo();
 * document.save(Path.of("pump.vitrine"));
 * }</pre>
 *
 * <p>One thread at a time may call, and listeners run on it: in an application, the UI thread. Reading files blocks, so
 * {@link #open} a document and {@link DocumentModel#read read} models on another thread, and hand them over. A document
 * needs no device and no closing.
 */
public final class SceneDocument {
    /** The extension of scene files, without the dot. */
    public static final String EXTENSION = SceneFile.EXTENSION;

    private final ModelLoader loader;
    private final OpenedScene opened;
    private final SceneInstance scene;
    private final EditRecorder recorder;
    private final DocumentViews views;
    private final NodeEdits nodes;
    private final DocumentSettings settings;
    private final SavedViews savedViews;
    private final Map<ModelInstance, DocumentModel> loaded = new HashMap<>();
    private final Map<ModelEntry, DocumentModel> missing = new HashMap<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private @Nullable Path file;

    /** Makes an empty document that reads models with a default loader. */
    public SceneDocument() {
        this(new ModelLoader());
    }

    /**
     * Makes an empty document.
     *
     * @param loader what {@link #addModel} reads with
     */
    public SceneDocument(ModelLoader loader) {
        this(loader, new OpenedScene(new SceneInstance(), SavedScene.EMPTY, List.of(), List.of()), null);
    }

    private SceneDocument(ModelLoader loader, OpenedScene opened, @Nullable Path file) {
        this.loader = requireNonNull(loader);
        this.opened = opened;
        this.file = file;
        scene = opened.instance();
        views = new DocumentViews(scene, opened.saved().camera());
        recorder = new EditRecorder(opened.saved().state(), this::show);
        nodes = new NodeEdits(scene, recorder);
        settings = new DocumentSettings(scene, recorder, opened.saved().display(), this::refresh);
        savedViews = new SavedViews(this, recorder);
        recorder.history().addListener(this::changed);
    }

    /**
     * Opens a scene file with a default loader; see {@link #open(Path, ModelLoader)}.
     *
     * @param file the scene file
     * @throws IOException if it cannot be opened
     */
    public static SceneDocument open(Path file) throws IOException {
        return open(file, new ModelLoader());
    }

    /**
     * Reads a scene file and all that it names. It blocks, and any thread may call. A file that it names and that cannot
     * be read is one of the document's {@link #errors}, and the next save loses nothing of it.
     *
     * @param file the scene file
     * @param loader what reads its models and clips, and those that are added later
     * @throws IOException if the scene file is missing, damaged or of a later version, or the thread is interrupted; the
     *     message is a sentence that is fit to show
     */
    public static SceneDocument open(Path file, ModelLoader loader) throws IOException {
        return new SceneDocument(loader, OpenedScene.read(file, loader, null), absolute(file));
    }

    /**
     * As {@link #open(Path, ModelLoader)}, with the progress of the whole.
     *
     * @param file the scene file
     * @param loader what reads its models and clips
     * @param progress told a fraction that rises to 1, on the calling thread, in place of the loader's own listener
     * @throws IOException if it cannot be opened
     */
    public static SceneDocument open(Path file, ModelLoader loader, DoubleConsumer progress) throws IOException {
        return new SceneDocument(loader, OpenedScene.read(file, loader, requireNonNull(progress)), absolute(file));
    }

    /**
     * Writes a scene file, which is then the document's {@link #file}. The file is replaced whole or not at all.
     *
     * @param target where; the paths in it are relative to its folder
     * @throws IOException if it cannot be written; the message is a sentence that is fit to show
     */
    public void save(Path target) throws IOException {
        save(target, Map.of());
    }

    /**
     * As {@link #save(Path)}, for models whose files will not last, such as those in a temporary folder.
     *
     * @param target where
     * @param copies for a model's {@link DocumentModel#file file}, the copy that the scene file names in its place
     * @throws IOException if it cannot be written
     */
    public void save(Path target, Map<Path, Path> copies) throws IOException {
        SceneState state = recorder.state();
        for (ModelInstance model : scene.models()) {
            Path source = model.entry().file();
            Path named = absolute(copies.getOrDefault(source, source));
            state = state.withModel(model.entry().id(), entry -> model.toSave(entry)
                    .withFile(named, model.stamp().bytes()));
        }
        SceneFile.write(
                new SavedScene(
                        state,
                        settings.values().display(),
                        views.camera(),
                        scene.animations(),
                        opened.saved().laterSettings()),
                target);
        file = absolute(target);
        markUnmodified();
    }

    /** Returns the scene file that it was opened from or last saved to; empty if there is none. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether edits, the application's own too, have made it differ from what was opened or saved. */
    public boolean isModified() {
        return recorder.isModified();
    }

    /** Counts it as unmodified as it is now, as after setting up a new document. */
    public void markUnmodified() {
        recorder.markUnmodified();
        changed();
    }

    /** Returns a sentence on each model, panorama or clip that the scene file names and that could not be read. */
    public List<String> errors() {
        return List.copyOf(opened.failures());
    }

    /** Returns sentences on files found elsewhere, keys passed over, edits that fit no part, and the models' warnings. */
    public List<String> warnings() {
        return Stream.concat(opened.notes().stream(), scene.warnings().stream()).toList();
    }

    /** Returns the world that shows it. What the application adds to that world is shown, but not saved. */
    public World world() {
        return scene.world();
    }

    /** Returns the box around the models at rest, without the moves of their parts or the {@linkplain dev.vitrine.scene.Model#framingBounds outliers}. It visits no vertex. */
    public Bounds3 restBounds() {
        return scene.roughBounds();
    }

    /** Returns the models that are shown, in the order in which they were added. */
    public List<DocumentModel> models() {
        return scene.models().stream().map(this::handleOf).toList();
    }

    /** Returns the models that could not be read. Their edits are kept; {@link #replace} or {@link #remove} them. */
    public List<DocumentModel> missingModels() {
        return scene.missing().stream()
                .map(entry -> missing.computeIfAbsent(entry, DocumentModel::new))
                .toList();
    }

    /**
     * Returns the model that a node is part of; empty if it is none of this document's.
     *
     * @param node any node, such as a pick's
     */
    public Optional<DocumentModel> modelOf(SceneNode node) {
        return Optional.ofNullable(scene.modelOf(node)).map(this::handleOf);
    }

    /**
     * Reads a model with the document's loader, which blocks, and {@link #add adds} it.
     *
     * @param modelFile the model's file
     * @throws LoadException if it cannot be read; the document stays as it is
     */
    public DocumentModel addModel(Path modelFile) throws LoadException {
        DocumentModel model = DocumentModel.read(modelFile, loader);
        add(model);
        return model;
    }

    /**
     * Adds a model, as an edit, scaled to the first model's unit where both are known. The views frame it if it is the only one.
     *
     * @param model one that has just been {@link DocumentModel#read read}
     * @throws IllegalArgumentException if it has been added before, to any document
     */
    public void add(DocumentModel model) {
        take(scene.newId(), model);
        List<ModelEntry> all = new ArrayList<>(recorder.state().models());
        double scale = models().stream()
                .map(DocumentModel::model)
                .filter(shown -> shown.unit() != null)
                .findFirst()
                .map(shown -> model.model().scaleTo(shown) * shown.root().scale(new Vector3d()).x)
                .orElse(1.0);
        all.add(model.instance()
                .entry()
                .withParts(
                        List.of(PartPath.ROOT),
                        (path, edit) -> scale == 1 ? edit : edit.withTransform(new Matrix4d().scaling(scale))));
        recorder.change("Add Model", old -> old.withModels(all));
        if (all.size() == 1) {
            views.active().forEach(binding -> views.resetCamera(binding.view()));
        }
    }

    /**
     * Removes a model, as an edit. It stays in memory for as long as the document does, so that undoing reads no file.
     *
     * @param model one of {@link #models} or {@link #missingModels}
     * @throws IllegalArgumentException if it is neither
     */
    public void remove(DocumentModel model) {
        int id = idOf(model);
        recorder.change(
                "Remove Model",
                old -> old.withModels(
                        old.models().stream().filter(entry -> entry.id() != id).toList()));
    }

    /**
     * Reloads a model, or says where a missing one is now. Its parts keep their edits and stay selected. It is an edit
     * only if the file is another.
     *
     * @param model one of {@link #models} or {@link #missingModels}
     * @param fresh one that has just been {@link DocumentModel#read read}
     * @throws IllegalArgumentException if {@code model} is not the document's, or {@code fresh} has been added before
     */
    public void replace(DocumentModel model, DocumentModel fresh) {
        int id = idOf(model);
        List<PartPath> paths = new ArrayList<>();
        List<SceneNode> selected = new ArrayList<>();
        for (SceneNode node : world().selection().nodes()) {
            ModelInstance owner = scene.modelOf(node);
            if (owner != null && owner.entry().id() == id) {
                paths.add(owner.pathOf(node));
            } else {
                selected.add(node);
            }
        }
        take(id, fresh);
        recorder.change(
                "Locate Model",
                old -> old.withModel(
                        id, entry -> fresh.instance().migrate(entry.withFile(fresh.file(), entry.bytes()))));
        show();
        paths.stream().map(fresh.instance()::find).filter(Objects::nonNull).forEach(selected::add);
        world().selection().set(selected);
        changed();
    }

    /** Returns what edits the models' nodes: their visibility, transforms, materials and lights. */
    public NodeEdits nodes() {
        return nodes;
    }

    /** Returns its view settings, environment, sun and sections. */
    public DocumentSettings settings() {
        return settings;
    }

    /** Returns its named viewpoints. */
    public SavedViews savedViews() {
        return savedViews;
    }

    /** Returns its measurements, oldest first. */
    public List<Measurement> measurements() {
        return recorder.state().measurements();
    }

    /**
     * Changes its measurements, as an edit.
     *
     * @param measurements in place of the present ones
     */
    public void setMeasurements(List<Measurement> measurements) {
        recorder.change("Measure", old -> old.withMeasurements(measurements));
    }

    /** Returns its angles, radii and parts' sizes, oldest first. */
    public List<ShapeMeasurement> shapeMeasurements() {
        return recorder.state().shapeMeasurements();
    }

    /**
     * Changes its angles, radii and parts' sizes, as an edit.
     *
     * @param measurements in place of the present ones
     */
    public void setShapeMeasurements(List<ShapeMeasurement> measurements) {
        recorder.change("Measure", old -> old.withShapeMeasurements(measurements));
    }

    /** Returns the history of its edits, to which the application may add its own. */
    public UndoHistory history() {
        return recorder.history();
    }

    /**
     * Makes several edits of this document one step of its history. Inside another such call, they join that one's step.
     *
     * @param name what a menu shows after "Undo"
     * @param edits what makes them; if it throws, so does this, and they are taken back
     * @throws IllegalStateException if an edit is being undone or redone, as for any edit
     */
    public void edit(String name, Runnable edits) {
        recorder.group(requireNonNull(name), false, edits);
    }

    /**
     * As {@link #edit}, but a run of calls with one name is one step, so that a slider's drag is undone at once. The run
     * ends at {@link #endAdjustment}, at any other edit, and at an undo or a save.
     *
     * @param name what a menu shows after "Undo"
     * @param edits what makes them
     */
    public void adjust(String name, Runnable edits) {
        recorder.group(requireNonNull(name), true, edits);
    }

    /** Makes the next {@link #adjust} begin a step of its own. Call it when a drag begins or ends. */
    public void endAdjustment() {
        recorder.endAdjustment();
    }

    /**
     * Shows the document in a view, in place of any other, and keeps the view up to date. The view takes the document's
     * {@link #camera}, or else frames the models.
     *
     * @param view the view; several may show one document
     */
    public void showIn(SceneView view) {
        views.add(view);
        show();
    }

    /**
     * As {@link #showIn}, and what the user measures or moves with the view's tools becomes an edit. The view's own keys
     * for hiding and showing are switched off meanwhile, since {@link NodeEdits#setVisible} must do that.
     *
     * @param view the view
     * @param owner runs a task on the document's thread, such as {@code Platform::runLater}
     */
    public void editIn(SceneView view, Executor owner) {
        requireNonNull(owner);
        views.add(view).listen(owner, nodes::dragged, this::measured);
        show();
    }

    /**
     * Leaves a view empty, with its own settings back. A view that is closed or given another document needs no call.
     *
     * @param view a view that shows the document; any other is ignored
     */
    public void removeFrom(SceneView view) {
        views.remove(view);
    }

    /** Returns a copy of the camera that a save would keep: its first view's, or else the last that it had, if any. */
    public Optional<SceneCamera> camera() {
        return Optional.ofNullable(views.camera()).map(CameraState::camera);
    }

    /**
     * Frames the models from the front, a little to the right and above.
     *
     * @param view the view whose camera moves, at once
     */
    public void resetCamera(SceneView view) {
        views.resetCamera(view);
    }

    /** Returns which axis points up, for its cameras and its sun. */
    public UpAxis upAxis() {
        return views.upAxis();
    }

    /**
     * Turns its cameras and its sun, so that they see the new top as they saw the old one. It is saved, but is no edit.
     *
     * @param axis the axis that points up
     */
    public void setUpAxis(UpAxis axis) {
        views.setUpAxis(requireNonNull(axis));
        refresh();
    }

    /**
     * Adds a listener.
     *
     * @param listener called after each edit, undo, redo, save and change of a setting; not when a camera or a clip moves
     */
    public void addListener(Runnable listener) {
        listeners.add(requireNonNull(listener));
    }

    /**
     * Undoes {@link #addListener}.
     *
     * @param listener one that was added; any other is ignored
     */
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void take(int id, DocumentModel model) {
        scene.put(id, model.instance());
        loaded.put(model.instance(), model);
        // An earlier load of a reloaded file can never show again.
        loaded.keySet().removeIf(instance -> !scene.holds(instance));
    }

    private DocumentModel handleOf(ModelInstance instance) {
        return loaded.computeIfAbsent(instance, DocumentModel::new);
    }

    private int idOf(DocumentModel model) {
        if (!models().contains(model) && !missingModels().contains(model)) {
            throw new IllegalArgumentException("The model " + model.file() + " is not in this document.");
        }
        return model.id();
    }

    /** Takes both lists in one step, since a key can clear both. */
    private void measured(ViewTools tools) {
        recorder.change("Measure", old -> old.withMeasurements(tools.measurements())
                .withShapeMeasurements(tools.shapeMeasurements()));
    }

    private void show() {
        SceneState state = recorder.state();
        scene.show(state, views.upAxis());
        SettingValues values = settings.values();
        views.active().forEach(binding -> binding.show(values, state));
    }

    private void refresh() {
        show();
        changed();
    }

    private void changed() {
        listeners.forEach(Runnable::run);
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
