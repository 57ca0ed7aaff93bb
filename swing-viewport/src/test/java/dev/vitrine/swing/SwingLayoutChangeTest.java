package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.LayoutChangeContract;

class SwingLayoutChangeTest extends LayoutChangeContract {
    SwingLayoutChangeTest() {
        super(new SwingKit());
    }
}
