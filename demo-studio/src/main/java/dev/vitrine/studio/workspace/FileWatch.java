package dev.vitrine.studio.workspace;

import dev.vitrine.studio.live.FileStamp;
import dev.vitrine.studio.live.LiveModel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Reloads a model whose file has changed, once it has stopped changing. It polls, since change notices miss network
 * drives, and exporters that replace a whole folder.
 */
public final class FileWatch implements AutoCloseable {
    private static final long PERIOD_MILLIS = 400;

    private final Workspace workspace;
    private final SceneFiles files;
    private final BooleanSupplier enabled;
    private final Thread thread;
    private final Map<LiveModel, FileStamp> tried = new WeakHashMap<>();
    private volatile Map<Path, Set<FileStamp>> known = Map.of();

    public FileWatch(Workspace workspace, SceneFiles files, BooleanSupplier enabled) {
        this.workspace = workspace;
        this.files = files;
        this.enabled = enabled;
        workspace.onChange(this::note);
        thread = new Thread(this::poll, "vitrine-studio-watch");
        thread.setDaemon(true);
        thread.start();
    }

    private void note() {
        known = enabled.getAsBoolean()
                ? workspace.scene().models().stream()
                        .collect(Collectors.groupingBy(
                                model -> model.entry().file(), Collectors.mapping(this::lastTried, Collectors.toSet())))
                : Map.of();
    }

    private FileStamp lastTried(LiveModel model) {
        return tried.getOrDefault(model, model.stamp());
    }

    private void poll() {
        Map<Path, FileStamp> before = new HashMap<>();
        try {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                known.forEach((file, stamps) -> {
                    FileStamp now = FileStamp.of(file);
                    if (now.equals(before.put(file, now)) && now.bytes() > 0 && !stamps.equals(Set.of(now))) {
                        workspace.ui().execute(() -> changed(file, now));
                    }
                });
            }
        } catch (InterruptedException closed) {
            // That is how it ends.
        }
    }

    private void changed(Path file, FileStamp stamp) {
        for (LiveModel model : workspace.scene().models()) {
            if (model.entry().file().equals(file) && !lastTried(model).equals(stamp)) {
                tried.put(model, stamp);
                files.reload(model.entry(), file);
            }
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
