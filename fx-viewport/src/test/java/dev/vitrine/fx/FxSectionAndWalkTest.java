package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.SectionAndWalkContract;

class FxSectionAndWalkTest extends SectionAndWalkContract {
    FxSectionAndWalkTest() {
        super(new FxKit());
    }
}
