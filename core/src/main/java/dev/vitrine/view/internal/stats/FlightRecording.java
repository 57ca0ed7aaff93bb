package dev.vitrine.view.internal.stats;

import jdk.jfr.FlightRecorder;

/** Tells whether Flight Recorder wants our events, with no class of its own loaded where its module is missing. */
final class FlightRecording {
    private static final boolean PRESENT = ModuleLayer.boot()
            .findModule("jdk.jfr")
            .filter(FlightRecording.class.getModule()::canRead)
            .isPresent();

    private FlightRecording() {}

    /** Until a recording has been made, the events are not even registered: that would start the recorder. */
    static boolean isOn() {
        return PRESENT && FlightRecorder.isInitialized() && FlightEvents.anyIsEnabled();
    }
}
