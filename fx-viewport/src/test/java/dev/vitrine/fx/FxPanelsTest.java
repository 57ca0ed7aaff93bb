package dev.vitrine.fx;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxPort;
import dev.vitrine.testing.contract.PanelsContract;
import dev.vitrine.testing.rig.Rig;
import java.awt.Point;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.layout.BorderPane;
import javafx.stage.Stage;

class FxPanelsTest extends PanelsContract {
    private BorderPane root;

    FxPanelsTest() {
        super(new FxKit());
    }

    @Override
    protected Runnable showPanels(Rig<?> rig) {
        FxViewport viewport = ((FxPort) rig.port()).node();
        root = new BorderPane(
                new FxModelTree(viewport), new FxToolBar(viewport), new FxPropertyTable(viewport), null, null);
        var stage = new Stage();
        stage.setScene(new Scene(root, 1100, 400));
        stage.setMinWidth(1100);
        stage.setMinHeight(400);
        stage.setX(450);
        stage.setY(100);
        stage.show();
        return stage::close;
    }

    @Override
    protected Point find(String text) {
        return root.lookupAll("*").stream()
                .filter(node -> node instanceof Labeled labeled && node.isVisible() && text.equals(labeled.getText()))
                .map(node -> node.localToScreen(node.getLayoutBounds()))
                .map(box -> new Point((int) box.getCenterX(), (int) box.getCenterY()))
                .findFirst()
                .orElse(null);
    }
}
