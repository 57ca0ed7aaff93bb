package dev.vitrine.view.internal.sink;

import dev.vitrine.render.RenderSettings;

/**
 * The picture that an off-screen frame is a part of, and where in it the frame lies.
 *
 * @param sameMoment whether it shows the same moment as the frame before, so that neither time nor the scene advances
 */
public record Tile(int wholeWidth, int wholeHeight, int left, int top, boolean sameMoment, RenderSettings settings) {}
