package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.testing.contract.LeakContract;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@EnabledOnOs(OS.LINUX)
class SwingLeakTest extends LeakContract {
    SwingLeakTest() {
        super(new SwingKit());
    }
}
