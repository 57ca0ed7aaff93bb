package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.ReviewToolsContract;

class SwingReviewToolsTest extends ReviewToolsContract {
    SwingReviewToolsTest() {
        super(new SwingKit());
    }
}
