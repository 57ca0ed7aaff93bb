package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.IdleContract;

class SwingIdleTest extends IdleContract {
    SwingIdleTest() {
        super(new SwingKit());
    }
}
