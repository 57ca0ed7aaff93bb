package dev.vitrine.studio.workspace;

import dev.vitrine.document.DocumentModel;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;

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
    private volatile List<DocumentModel> watched = List.of();

    /** What tells that a file has been written. A missing file has zeros. */
    private record Stamp(long bytes, long modified) {
        Stamp(Path file) {
            this(file.toFile().length(), file.toFile().lastModified());
        }
    }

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
        watched = enabled.getAsBoolean() ? workspace.document().models() : List.of();
    }

    private void poll() {
        Map<DocumentModel, Stamp> before = new WeakHashMap<>();
        Map<DocumentModel, Stamp> tried = new WeakHashMap<>();
        try {
            while (true) {
                Thread.sleep(PERIOD_MILLIS);
                for (DocumentModel model : watched) {
                    var now = new Stamp(model.file());
                    boolean settled = now.equals(before.put(model, now)) && now.bytes() > 0;
                    if (settled && model.hasFileChanged() && !now.equals(tried.put(model, now))) {
                        workspace.ui().execute(() -> files.reload(model, model.file()));
                    }
                }
            }
        } catch (InterruptedException closed) {
            // That is how it ends.
        }
    }

    @Override
    public void close() {
        thread.interrupt();
    }
}
