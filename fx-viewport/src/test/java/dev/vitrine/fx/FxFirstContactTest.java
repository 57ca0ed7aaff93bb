package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.FirstContactContract;

class FxFirstContactTest extends FirstContactContract {
    FxFirstContactTest() {
        super(new FxKit());
    }
}
