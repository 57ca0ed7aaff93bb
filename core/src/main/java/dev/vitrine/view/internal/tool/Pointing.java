package dev.vitrine.view.internal.tool;

import dev.vitrine.view.internal.ViewCore;

/** The former name of {@link SelectionNotifier}. */
public final class Pointing extends SelectionNotifier {
    public Pointing(ViewCore core) {
        super(core);
    }
}
