package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.PickingContract;

class FxPickingTest extends PickingContract {
    FxPickingTest() {
        super(new FxKit());
    }
}
