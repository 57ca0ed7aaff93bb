package dev.vitrine.testing.rig;

import dev.vitrine.view.Presentation;
import java.util.Optional;

/** A UI toolkit. Its class has a public constructor with no parameters, by which another process makes one. */
public interface Kit {
    /** JavaFX's tests with this tag run a second time, on its OpenGL pipeline. */
    String BOTH_PIPELINES = "both-pipelines";

    /** Opens a window with its left edge here. */
    Rig<?> open(int left);

    /** Returns the toolkit's own call that ends it, if it has one. */
    default Optional<Runnable> exit() {
        return Optional.empty();
    }

    /** Lets the toolkit end when its last window closes, as it does in an application. */
    default void exitWithLastWindow() {}

    /** Opens a window, and waits until its viewport shows the square in this presentation. */
    default Rig<?> showSquare(Presentation presentation) {
        Rig<?> rig = open(Rig.LEFT);
        try {
            rig.port().addSquare();
            rig.port().present(presentation);
            rig.awaitSquare();
            return rig;
        } catch (RuntimeException | Error e) {
            rig.close();
            throw e;
        }
    }
}
