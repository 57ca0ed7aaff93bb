package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.testing.contract.NativePresentationContract;
import dev.vitrine.view.Presentation;
import javafx.scene.effect.DropShadow;
import javafx.scene.shape.Circle;
import org.junit.jupiter.api.Test;

class FxNativePresentationTest extends NativePresentationContract {
    FxNativePresentationTest() {
        super(new FxKit());
    }

    @Test
    void fallsBackForWhatOnlyJavaFxCanDraw() {
        try (var rig = (FxRig) kit.showSquare(Presentation.NATIVE)) {
            FxViewport node = rig.port().node();
            fallsBack(rig, "rotated", () -> node.setRotate(20), () -> node.setRotate(0));
            fallsBack(rig, "scaled", () -> node.getParent().setScaleX(0.5), () -> node.getParent()
                    .setScaleX(1));
            fallsBack(rig, "opacity", () -> node.setOpacity(0.5), () -> node.setOpacity(1));
            fallsBack(rig, "effect", () -> node.setEffect(new DropShadow()), () -> node.setEffect(null));
            fallsBack(rig, "clip", () -> node.setClip(new Circle(100, 80, 50)), () -> node.setClip(null));
        }
    }
}
