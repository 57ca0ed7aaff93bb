package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.LayoutChangeContract;

class FxLayoutChangeTest extends LayoutChangeContract {
    FxLayoutChangeTest() {
        super(new FxKit());
    }
}
