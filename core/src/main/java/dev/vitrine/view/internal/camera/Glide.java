package dev.vitrine.view.internal.camera;

import dev.vitrine.view.internal.ViewState;

/** The former name of {@link CameraTransition}. */
public final class Glide extends CameraTransition {
    public Glide(ViewState state, Runnable requestFrame) {
        super(state, requestFrame);
    }
}
