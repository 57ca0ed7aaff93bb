package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.swing.rig.SwingRig;
import dev.vitrine.testing.contract.CustomToolContract;
import dev.vitrine.testing.rig.Rig;
import java.awt.Cursor;

class SwingCustomToolTest extends CustomToolContract<Cursor> {
    SwingCustomToolTest() {
        super(
                new SwingKit(),
                Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR),
                Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR));
    }

    @Override
    protected Cursor cursor(Rig<?> rig) {
        return ((SwingRig) rig).port().component().getCursor();
    }

    @Override
    protected void setCursor(Rig<?> rig, Cursor cursor) {
        ((SwingRig) rig).port().component().setCursor(cursor);
    }
}
