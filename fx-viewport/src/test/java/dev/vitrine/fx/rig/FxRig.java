package dev.vitrine.fx.rig;

import dev.vitrine.fx.FxViewport;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.testing.rig.Shot;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.Tooltip;
import javafx.scene.image.PixelFormat;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.paint.Color;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.StageStyle;

/** The rig in JavaFX. */
public final class FxRig extends Rig<FxPort> {
    private Stage stage;
    private Stage other;
    private Pane root;
    private ComboBox<Node> combo;
    private TabPane tabs;
    private Node holder;
    private Runnable uncover;
    private Hand hand;

    static {
        try {
            Platform.startup(() -> {});
        } catch (IllegalStateException started) {
            // Another test has started it.
        }
        Platform.setImplicitExit(false);
    }

    public FxRig(int left) {
        super(left);
        run(() -> {
            combo = new ComboBox<>();
            combo.getItems().add(magenta());
            combo.relocate(PLACE.x + 30, 4);
            root = new Pane(combo);
            stage = window(root, left);
            port = add();
        });
    }

    private static Stage window(Pane content, int x) {
        content.setStyle("-fx-background-color: blue;");
        var made = new Stage(StageStyle.UNDECORATED);
        made.setScene(new Scene(content, WIDTH, HEIGHT, Color.BLUE));
        made.setX(x);
        made.setY(TOP);
        made.show();
        return made;
    }

    private static Label magenta() {
        var label = new Label();
        label.setMinSize(40, 20);
        label.setStyle("-fx-background-color: magenta;");
        return label;
    }

    public Stage stage() {
        return stage;
    }

    @Override
    public void later(Runnable task) {
        Platform.runLater(task);
    }

    @Override
    public boolean isUiThread() {
        return Platform.isFxApplicationThread();
    }

    @Override
    public Hand hand() {
        hand = hand == null ? new FxHand() : hand;
        return hand;
    }

    @Override
    public FxPort add() {
        return get(() -> {
            var added = new FxPort(this, new FxViewport());
            added.place(PLACE.x, PLACE.y, PLACE.width, PLACE.height);
            root.getChildren().add(added.node());
            return added;
        });
    }

    @Override
    public Rectangle bounds() {
        Bounds bounds = get(() -> port.node().localToScreen(port.node().getLayoutBounds()));
        return new Rectangle(
                (int) Math.round(bounds.getMinX()),
                (int) Math.round(bounds.getMinY()),
                (int) Math.max(1, Math.round(bounds.getWidth())),
                (int) Math.max(1, Math.round(bounds.getHeight())));
    }

    /** AWT's robot reads JavaFX's pop-ups, which have an alpha channel, as black. */
    @Override
    public Shot shot() {
        Rectangle at = bounds();
        var image = new BufferedImage(at.width, at.height, BufferedImage.TYPE_INT_RGB);
        int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        get(() -> new Robot().getScreenCapture(null, at.x, at.y, at.width, at.height))
                .getPixelReader()
                .getPixels(0, 0, at.width, at.height, PixelFormat.getIntArgbInstance(), pixels, 0, at.width);
        return new Shot(image);
    }

    private void hold(Node next) {
        root.getChildren().remove(holder);
        holder = next;
        if (next != null) {
            next.relocate(PLACE.x, PLACE.y);
            root.getChildren().add(next);
            root.applyCss();
            root.layout();
        }
    }

    @Override
    public void moveTo(Home home) {
        run(() -> {
            FxViewport node = port.node();
            port.place(PLACE.x, PLACE.y, PLACE.width, PLACE.height);
            switch (home) {
                case WINDOW -> hold(new StackPane(node));
                case TAB -> {
                    tabs = new TabPane(new Tab("One", new StackPane(node)), new Tab("Two"));
                    hold(tabs);
                }
                case SPLIT_PANE -> {
                    var split = new SplitPane(new StackPane(node), new Label("Beside"));
                    split.setDividerPositions(0.75);
                    hold(split);
                }
                case OTHER_WINDOW -> {
                    other = other == null ? window(new Pane(), left + WIDTH + 20) : other;
                    ((Pane) other.getScene().getRoot()).getChildren().setAll(node);
                    hold(null);
                }
            }
        });
    }

    @Override
    public void selectTab(boolean viewports) {
        run(() -> tabs.getSelectionModel().select(viewports ? 0 : 1));
    }

    @Override
    public void scroll(int width, int height, int right, int down) {
        run(() -> {
            if (!(holder instanceof ScrollPane)) {
                var made = new ScrollPane(new StackPane(port.node()));
                made.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
                made.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
                made.setStyle("-fx-padding: 0; -fx-background-insets: 0;");
                hold(made);
            }
            var pane = (ScrollPane) holder;
            pane.setPrefSize(width, height);
            root.layout();
            pane.setHvalue((double) right / (PLACE.width - width));
            pane.setVvalue((double) down / (PLACE.height - height));
        });
    }

    @Override
    public void setMinimised(boolean minimised) {
        run(() -> stage.setIconified(minimised));
    }

    @Override
    public void show(Cover cover) {
        Rectangle at = bounds();
        run(() -> {
            switch (cover) {
                case MENU -> {
                    var menu = new ContextMenu(new MenuItem("Item", magenta()));
                    menu.show(port.node(), at.x + 50, at.y + 50);
                    uncover = menu::hide;
                }
                case TOOLTIP -> {
                    var tip = new Tooltip();
                    tip.setGraphic(magenta());
                    tip.show(port.node(), at.x + 50, at.y + 50);
                    uncover = tip::hide;
                }
                case COMBO_BOX -> {
                    combo.show();
                    uncover = combo::hide;
                }
                case CONTROL -> {
                    Label label = magenta();
                    label.relocate(PLACE.x + 50, PLACE.y + 50);
                    root.getChildren().add(label);
                    uncover = () -> root.getChildren().remove(label);
                }
            }
        });
    }

    @Override
    public void uncover() {
        run(uncover);
    }

    @Override
    public void focusElsewhere() {
        run(combo::requestFocus);
    }

    @Override
    public void closeWindows() {
        run(() -> {
            stage.close();
            if (other != null) {
                other.close();
            }
        });
    }
}
