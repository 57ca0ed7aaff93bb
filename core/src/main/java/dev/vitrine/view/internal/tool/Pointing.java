package dev.vitrine.view.internal.tool;

import dev.vitrine.view.internal.Reports;
import dev.vitrine.view.internal.ViewState;
import dev.vitrine.view.internal.pick.Picker;

/** The former name of {@link SelectionNotifier}. */
public final class Pointing extends SelectionNotifier {
    public Pointing(
            ViewState state, Picker picker, Marks marks, ViewEvents events, Reports reports, Runnable requestFrame) {
        super(state, picker, marks, events, reports, requestFrame);
    }
}
