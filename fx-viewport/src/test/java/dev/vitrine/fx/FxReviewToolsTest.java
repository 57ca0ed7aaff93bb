package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.testing.contract.ReviewToolsContract;

class FxReviewToolsTest extends ReviewToolsContract {
    FxReviewToolsTest() {
        super(new FxKit());
    }
}
