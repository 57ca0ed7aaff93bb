package dev.vitrine.studio.desktop;

import dev.vitrine.view.Presentation;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A toolkit that has started on a display. Its methods, and its windows', wait for the UI thread: call them from another. */
public interface Desktop {
    /** Returns the whole of the main screen. */
    Placement screen();

    /** Makes a window that holds only a viewport, and closes on Escape. */
    ViewWindow plainWindow(Presentation presentation);

    /** Makes the studio's window, and starts to open a model or a scene and an animation, as far as there are files. */
    Studio studio(Presentation presentation, List<Path> files, ExampleLauncher examples);

    /** The studio's window, and how its first files fared. */
    record Studio(ViewWindow window, CompletableFuture<Void> opened) {}
}
