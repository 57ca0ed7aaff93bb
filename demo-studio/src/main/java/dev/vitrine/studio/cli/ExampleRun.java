package dev.vitrine.studio.cli;

import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.texture.TextureData;
import dev.vitrine.view.FrameStatistics;
import dev.vitrine.view.SceneView;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;

/** Draws the frames of an example that is set up, and saves and prints what was asked for. */
final class ExampleRun {
    private final Terminal terminal;
    private final ExampleRoom room;
    private final RunFlags run;
    private final WindowFlags window;
    private final int frames;
    private final Map<SceneView, TextureData> pictures = new HashMap<>();

    ExampleRun(Terminal terminal, ExampleRoom room, RunFlags run, WindowFlags window) {
        this.terminal = terminal;
        this.room = room;
        this.run = run;
        this.window = window;
        frames = Objects.requireNonNullElse(run.frames, 1);
    }

    void toEnd() {
        if (run.headless) {
            finish(offScreen());
        } else {
            inWindows();
        }
    }

    private String offScreen() {
        Values.Size size = room.size();
        List<SceneView> views = room.views();
        views.forEach(view -> view.addErrorListener(terminal::failed));
        var times = new FrameTimes(frames);
        for (int frame = 1; frame <= frames; frame++) {
            for (SceneView view : views) {
                if (frame == frames && run.screenshot != null) {
                    pictures.put(
                            view, view.snapshot(size.width(), size.height()).join());
                } else {
                    view.drawFrame(size.width(), size.height()).join();
                }
            }
            times.frameDone();
        }
        return times.summary().join();
    }

    private void inWindows() {
        boolean endsItself = run.frames != null || run.screenshot != null;
        var stopped = CompletableFuture.anyOf(
                room.windows().stream().map(ViewWindow::closed).toArray(CompletableFuture<?>[]::new));
        List<CompletableFuture<String>> summaries = new ArrayList<>();
        for (SceneView view : room.views()) {
            view.addErrorListener(failure -> {
                terminal.failed(failure);
                if (endsItself) {
                    stopped.complete(null);
                }
            });
            if (run.frames != null) {
                view.setFrameRateCap(Double.POSITIVE_INFINITY);
            }
            summaries.add(FrameTimes.forcing(view, frames).summary());
        }
        room.showWindows();
        CompletableFuture<Void> drawn = CompletableFuture.allOf(summaries.toArray(CompletableFuture<?>[]::new));
        CompletableFuture.anyOf(drawn, stopped).join();
        if (stopped.isDone()) {
            if (endsItself && terminal.status() == 0) {
                throw new Failure(Failure.FAILED, "A window was closed before the last frame.");
            }
            return;
        }
        if (run.screenshot != null) {
            for (SceneView view : room.views()) {
                FrameStatistics last = view.statistics();
                pictures.put(view, view.snapshot(last.width(), last.height()).join());
            }
        }
        finish(summaries.get(0).join());
        if (!endsItself) {
            stopped.join();
        }
    }

    private void finish(String summary) {
        if (run.screenshot != null) {
            Outputs.savePicture(
                    sideBySide(room.leftToRight().stream().map(pictures::get).toList()), run.screenshot);
        }
        window.dumpGraph(room.views().get(0));
        if (run.frames != null) {
            terminal.result(summary);
        }
    }

    private static TextureData sideBySide(List<TextureData> parts) {
        int width = parts.stream().mapToInt(TextureData::width).sum();
        int height = parts.stream().mapToInt(TextureData::height).max().orElseThrow();
        int[] argb = new int[Math.multiplyExact(width, height)];
        int left = 0;
        for (TextureData part : parts) {
            for (int y = 0; y < part.height(); y++) {
                for (int x = 0; x < part.width(); x++) {
                    argb[y * width + left + x] = part.argb(x, y);
                }
            }
            left += part.width();
        }
        return TextureData.ofArgb(width, height, argb);
    }
}
