package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.testing.contract.CustomToolContract;
import dev.vitrine.testing.rig.Rig;
import javafx.scene.Cursor;

class FxCustomToolTest extends CustomToolContract<Cursor> {
    FxCustomToolTest() {
        super(new FxKit(), Cursor.WAIT, Cursor.CROSSHAIR);
    }

    @Override
    protected Cursor cursor(Rig<?> rig) {
        return ((FxRig) rig).port().node().getCursor();
    }

    @Override
    protected void setCursor(Rig<?> rig, Cursor cursor) {
        ((FxRig) rig).port().node().setCursor(cursor);
    }
}
