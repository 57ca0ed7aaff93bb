package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.OverlayKeyContract;

class FxOverlayKeyTest extends OverlayKeyContract {
    FxOverlayKeyTest() {
        super(new FxKit());
    }
}
