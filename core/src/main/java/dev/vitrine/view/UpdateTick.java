package dev.vitrine.view;

import dev.vitrine.scene.SceneCamera;
import java.util.List;

/** One step of a view's fixed-rate update. It is good only within the callback. Not to be implemented. */
public interface UpdateTick {
    /** Returns the simulated time at the end of this step: the sum of all steps so far. */
    double seconds();

    /** Returns the length of this step in seconds: one over the update rate. */
    double step();

    /** Returns what the user has done since the step before, oldest first. */
    List<ViewInput> input();

    /** Returns a copy of the view's camera. A change to it shows with the rest of the step, and as smoothly. */
    SceneCamera camera();
}
