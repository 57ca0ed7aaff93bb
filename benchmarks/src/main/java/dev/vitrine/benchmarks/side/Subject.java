package dev.vitrine.benchmarks.side;

import dev.vitrine.texture.TextureData;

/** What our side draws in a case, already put into a view. */
public interface Subject {
    /** Moves the camera, and whatever else moves, to a phase. */
    void pose(double phase);

    /** Draws the picture that the moving frame at the present pose must resemble. */
    TextureData reference();
}
