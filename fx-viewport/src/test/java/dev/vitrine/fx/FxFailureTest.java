package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.FailureContract;

class FxFailureTest extends FailureContract {
    FxFailureTest() {
        super(new FxKit());
    }
}
