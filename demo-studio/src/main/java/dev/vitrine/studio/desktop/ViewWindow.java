package dev.vitrine.studio.desktop;

import dev.vitrine.view.SceneView;
import java.util.concurrent.CompletableFuture;

/** A window around a viewport. */
public interface ViewWindow extends AutoCloseable {
    SceneView view();

    void setTitle(String title);

    void show(Placement placement);

    /** Completes when the window has gone. */
    CompletableFuture<Void> closed();

    /** Closes the window and its viewport. Safe to call twice. */
    @Override
    void close();
}
