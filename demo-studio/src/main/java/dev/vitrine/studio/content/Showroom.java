package dev.vitrine.studio.content;

import dev.vitrine.scene.Model;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.util.List;
import java.util.Random;

/** What the launcher gives an example, according to the command line. Its methods block: it is off the UI thread. */
public interface Showroom {
    /** Returns MODEL, or else the fallback, and ANIMATION if there is one. */
    List<String> files(Bundled fallback);

    /** Reads MODEL, or else the fallback, and plays ANIMATION on it, or else its own first clip. */
    Model load(Bundled fallback) throws IOException;

    /**
     * Returns the view of a new window, which appears when the example is set up. It may stand for several windows that
     * follow it, or for none.
     */
    SceneView open(String title);

    /** Returns the width over the height of each window opened so far. */
    double aspect();

    /** Returns the samples for each pixel: a count that the device has. */
    int samples();

    /** Returns random numbers, which are the same in each headless run. */
    Random random();
}
