package dev.vitrine.studio.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.document.NodeEdits;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.SceneView;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** A workspace with no window, whose UI thread is the test's. */
final class WorkspaceRig implements AutoCloseable {
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    final SceneView view = new SceneView();
    final Workspace workspace = new Workspace(view, tasks::add);
    final List<Path> recent = new ArrayList<>();
    final Deque<Boolean> answers = new ArrayDeque<>();
    final SceneFiles files = new SceneFiles(workspace, answers::pop, recent::add);

    /** Runs the UI thread's tasks until something holds, for a minute at most. */
    void until(BooleanSupplier done) {
        try {
            while (!done.getAsBoolean()) {
                Runnable task = tasks.poll(1, TimeUnit.MINUTES);
                assertThat(task).as("the next task").isNotNull();
                task.run();
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    void settle() {
        until(() -> !files.jobs().isBusy());
    }

    WorkspaceRig open(Path... paths) {
        files.open(List.of(paths));
        settle();
        return this;
    }

    SceneNode node(String name) {
        return view.world().root().subtree().stream()
                .filter(node -> node.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the colour of the first material at or below a node, as 0xRRGGBB. */
    int colorOf(String name) {
        return node(name).subtree().stream()
                        .map(SceneNode::material)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElseThrow()
                        .baseColor()
                        .toArgb()
                & 0xffffff;
    }

    void paint(String name, String hex) {
        workspace.document().nodes().setColor(List.of(node(name)), NodeEdits.Scope.PART, Rgba.hex(hex));
    }

    @Override
    public void close() {
        view.close();
    }
}
