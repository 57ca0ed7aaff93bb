package dev.vitrine.swing;

import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.swing.rig.SwingRig;
import dev.vitrine.testing.contract.NativePresentationContract;
import dev.vitrine.view.Presentation;
import java.awt.BorderLayout;
import javax.swing.JButton;
import org.junit.jupiter.api.Test;

class SwingNativePresentationTest extends NativePresentationContract {
    SwingNativePresentationTest() {
        super(new SwingKit());
    }

    @Test
    void fallsBackWhileASwingViewportHasAChild() {
        try (var rig = (SwingRig) kit.showSquare(Presentation.COMPOSITED)) {
            SwingViewport viewport = rig.port().component();
            var button = rig.get(() -> new JButton("Over"));
            rig.run(() -> viewport.setLayout(new BorderLayout()));
            rig.port().present(Presentation.NATIVE);
            Runnable add = () -> {
                viewport.add(button, BorderLayout.SOUTH);
                viewport.revalidate();
            };
            fallsBack(rig, "control lies over", add, () -> viewport.remove(button));

            rig.run(viewport::removeAll);
            rig.port().awaitFrames(3);
            rig.port().awaitActive(Presentation.NATIVE);
            rig.awaitSquare();
        }
    }
}
