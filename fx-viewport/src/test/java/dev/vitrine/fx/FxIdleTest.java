package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.testing.contract.IdleContract;
import dev.vitrine.testing.rig.Rig;

class FxIdleTest extends IdleContract {
    FxIdleTest() {
        super(new FxKit());
    }

    @Override
    protected void onPulse(Rig<?> rig, Runnable listener) {
        rig.run(() -> ((FxRig) rig).stage().getScene().addPostLayoutPulseListener(listener));
    }

    /** JavaFX's timer takes about 1% of a core with no viewport at all. */
    @Override
    protected boolean uiThreadRests() {
        return false;
    }
}
