package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.FirstContactContract;

class SwingFirstContactTest extends FirstContactContract {
    SwingFirstContactTest() {
        super(new SwingKit());
    }
}
