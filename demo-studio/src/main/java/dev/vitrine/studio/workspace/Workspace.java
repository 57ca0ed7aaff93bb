package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import dev.vitrine.document.SceneDocument;
import dev.vitrine.render.RenderSetting;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.RegionRule;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewTool;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The document of one window, the views that show it, and what the window has to say about it. */
public final class Workspace {
    private final SceneView main;
    private final Executor ui;
    private final List<SceneView> views = new ArrayList<>();
    private final List<Runnable> listeners = new ArrayList<>();
    private final SceneSummary summary = new SceneSummary();
    private SceneDocument document = new SceneDocument();
    private Rgba backdrop = RenderSettings.DEFAULT.background();
    private ViewTool tool = ViewTool.SELECT;
    private List<SceneNode> selected = List.of();
    private List<String> loadErrors = List.of();
    private int shapeRevision;
    private boolean adjusting;
    private @Nullable String failure;
    private @Nullable String remark;

    /** Takes the view whose camera is saved, and what runs tasks on the UI thread. */
    public Workspace(SceneView main, Executor ui) {
        this.main = main;
        this.ui = ui;
        main.tools().addSelectionListener(any -> ui.execute(this::changed));
        document.addListener(this::documentChanged);
        attach(main);
    }

    /** Calls the listener now, and after each change. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
        listener.run();
    }

    /** Tells the listeners of a change. */
    public void changed() {
        List<SceneNode> now = document.world().selection().nodes();
        if (!now.equals(selected)) {
            selected = now;
            document.endAdjustment();
        }
        List.copyOf(listeners).forEach(Runnable::run);
    }

    /** Shows the scene in one more view, in which it can be edited too. */
    public void attach(SceneView view) {
        views.add(view);
        view.tools().setTool(tool);
        view.tools().setRegionRule(regionRule());
        document.editIn(view, ui);
        showBackdrop();
    }

    public void detach(SceneView view) {
        views.remove(view);
        document.removeFrom(view);
    }

    Executor ui() {
        return ui;
    }

    public SceneView mainView() {
        return main;
    }

    public SceneDocument document() {
        return document;
    }

    /** Makes a part of a step, which must move, hide or exchange no part: see {@link SceneDocument#adjust}. */
    public void adjust(String name, Runnable edits) {
        adjusting = true;
        try {
            document.adjust(name, edits);
        } finally {
            adjusting = false;
        }
    }

    /** Changes a setting of the document. If that is an edit, a run of changes to one setting is one step. */
    public <T> void set(RenderSetting<T> setting, @Nullable T value) {
        String name = Stream.of(setting.hyphenatedName().split("-"))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
        adjust(name, () -> document.settings().set(setting, value));
    }

    /** Returns a number that rises whenever parts may have been moved, hidden, shown or exchanged. */
    public int shapeRevision() {
        return shapeRevision;
    }

    /** Sets the background of a scene that has none of its own. */
    public void setBackdrop(Rgba color) {
        backdrop = color;
        showBackdrop();
        changed();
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

    public RegionRule regionRule() {
        return main.tools().regionRule();
    }

    public void setRegionRule(RegionRule rule) {
        views.forEach(view -> view.tools().setRegionRule(rule));
        changed();
    }

    public Units units() {
        return new Units(document);
    }

    /** Returns the selected nodes. The list is the same object for as long as the selection is the same. */
    public List<SceneNode> selected() {
        return selected;
    }

    public void select(Collection<SceneNode> nodes) {
        document.world().selection().set(nodes);
        changed();
    }

    /** Returns the model of the first selected node, or else the first that passes a test, if any. */
    public @Nullable DocumentModel modelInFocus(Predicate<DocumentModel> test) {
        Stream<DocumentModel> chosen = selected.stream().limit(1).flatMap(node -> document.modelOf(node).stream());
        return Stream.concat(chosen, document.models().stream())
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
        return Stream.of(Stream.ofNullable(failure).toList(), loadErrors, document.warnings())
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    /** Returns what the models hold, as one line. */
    public String summary() {
        return summary.of(document);
    }

    /** Counts what a document holds before it is shown. Its own thread may call. */
    void prepare(SceneDocument next) {
        summary.of(next);
    }

    /** Puts another document in place of this one, with no way back, and tells of the files that it could not read. */
    void replace(SceneDocument next, List<String> errors) {
        document = next;
        loadErrors = errors;
        // A missing model has a notice of its own.
        failure = errors.isEmpty() || !next.missingModels().isEmpty() ? null : errors.get(0);
        views.forEach(view -> next.editIn(view, ui));
        next.addListener(this::documentChanged);
        documentChanged();
    }

    private void documentChanged() {
        remark = null;
        shapeRevision += adjusting ? 0 : 1;
        showBackdrop();
        changed();
    }

    private void showBackdrop() {
        for (SceneView view : views) {
            if (!document.settings().has(RenderSetting.BACKGROUND)
                    && !view.settings().background().equals(backdrop)) {
                view.changeSettings(settings -> settings.withBackground(backdrop));
            }
        }
    }
}
