package dev.vitrine.view.internal.tool;

import dev.vitrine.view.internal.Reports;

/** The former name of {@link ViewOverlays}. */
public final class Marks extends ViewOverlays {
    public Marks(Measurements measurements, Reports reports, Runnable requestFrame) {
        super(measurements, reports, requestFrame);
    }
}
