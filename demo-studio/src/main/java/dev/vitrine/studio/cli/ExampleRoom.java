package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.content.Showroom;
import dev.vitrine.studio.content.Staging;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.desktop.Placement;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The views of an example, in windows or off screen. */
final class ExampleRoom implements Showroom, AutoCloseable {
    private static final double HEADLESS_STEP_SECONDS = 1.0 / 60;

    private final Terminal terminal;
    private final Gpu gpu;
    private final @Nullable Desktop desktop;
    private final List<String> files;
    private final RunFlags run;
    private final WindowFlags flags;
    private final int samples;
    private final Random random;
    private final List<Seat> seats = new ArrayList<>();
    private final List<ViewWindow> windows = new ArrayList<>();

    /** A view, the one that it follows (which may be itself), and its part of that one's picture. */
    private record Seat(SceneView view, SceneView leader, double shift, double eye) {}

    ExampleRoom(
            Terminal terminal,
            Gpu gpu,
            @Nullable Desktop desktop,
            List<String> files,
            RunFlags run,
            WindowFlags flags) {
        this.terminal = terminal;
        this.gpu = gpu;
        this.desktop = desktop;
        this.files = files;
        this.run = run;
        this.flags = flags;
        samples = SettingFlags.nearestSamples(run.samples, gpu, terminal);
        random = run.headless ? new Random(1) : new Random();
    }

    @Override
    public List<String> files(Bundled fallback) {
        return files.isEmpty() ? List.of(fallback.file().toString()) : files;
    }

    @Override
    public Model load(Bundled fallback) throws IOException {
        var loader = new ModelLoader();
        String file = files(fallback).get(0);
        Model model = loader.load(Path.of(file));
        model.warnings().forEach(warning -> terminal.message(file + ": " + warning));
        List<AnimationClip> clips = files.size() > 1 ? loader.loadClips(Path.of(files.get(1))) : model.clips();
        clips.stream().limit(1).forEach(model::play);
        return model;
    }

    @Override
    public SceneView open(String title) {
        if (run.wide) {
            SceneView left = newView(title + " (left)");
            SceneView middle = newView(title);
            seats.addAll(List.of(
                    new Seat(left, middle, -1, 0),
                    new Seat(middle, middle, 0, 0),
                    new Seat(newView(title + " (right)"), middle, 1, 0)));
            return middle;
        }
        SceneView first = newView(title);
        seats.add(new Seat(first, first, 0, run.stereo ? -0.5 : 0));
        if (run.stereo) {
            seats.add(new Seat(newView(title + " (right eye)"), first, 0, 0.5));
        }
        return first;
    }

    private SceneView newView(String title) {
        SceneView view;
        if (desktop == null) {
            view = new SceneView();
            view.setTimeStep(HEADLESS_STEP_SECONDS);
        } else {
            ViewWindow window = desktop.plainWindow(flags.presentation);
            window.setTitle(title);
            windows.add(window);
            view = window.view();
        }
        flags.configure(view, gpu);
        view.changeSettings(settings -> settings.withSamples(samples));
        return view;
    }

    @Override
    public double aspect() {
        Values.Size size = size();
        return (double) size.width() / size.height();
    }

    @Override
    public int samples() {
        return samples;
    }

    @Override
    public Random random() {
        return random;
    }

    /** Returns the size of each view. */
    Values.Size size() {
        if (desktop != null) {
            Placement first = flags.place(desktop.screen(), 0, Math.max(1, seats.size()), run.stereo);
            return new Values.Size(first.width(), first.height());
        }
        Values.Size whole = Values.Size.DEFAULT;
        return flags.size != null
                ? flags.size
                : new Values.Size(whole.width() / (seats.size() > 1 ? 2 : 1), whole.height());
    }

    /** Returns the views, with those that the example holds first: their updates move what the others show. */
    List<SceneView> views() {
        return Stream.concat(seats.stream().map(Seat::leader), seats.stream().map(Seat::view))
                .distinct()
                .toList();
    }

    List<SceneView> leftToRight() {
        return seats.stream().map(Seat::view).toList();
    }

    List<ViewWindow> windows() {
        return windows;
    }

    /** Has the other windows of {@code -t} and {@code -v} show what the example has set up. */
    void arrange() {
        for (Seat seat : seats) {
            SceneView leader = seat.leader;
            if (!seat.view.equals(leader)) {
                seat.view.setWorld(leader.world());
                seat.view.setCamera(leader.camera());
                seat.view.setRenderer(leader.renderer());
                seat.view.changeSettings(any -> leader.settings());
            }
            seat.view.setOffset(seat.shift, seat.eye * Staging.eyeSeparation(leader.camera()));
        }
    }

    void showWindows() {
        for (int i = 0; desktop != null && i < windows.size(); i++) {
            windows.get(i).show(flags.place(desktop.screen(), i, windows.size(), run.stereo));
        }
    }

    @Override
    public void close() {
        windows.forEach(ViewWindow::close);
        views().forEach(SceneView::close);
    }
}
