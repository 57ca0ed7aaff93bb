package dev.vitrine.fx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.fx.rig.FxKit;
import dev.vitrine.fx.rig.FxRig;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.Shapes;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Port;
import dev.vitrine.texture.Rgba;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.SceneView;
import dev.vitrine.view.ViewTool;
import java.awt.Rectangle;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleAttribute;
import javafx.scene.AccessibleRole;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.RotateEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.input.ZoomEvent;
import javafx.scene.paint.Color;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What makes {@link FxViewport} one of JavaFX's own. One window serves, since no step needs a fresh one. */
@NeedsDevice
class FxIdiomTest {
    private static FxRig rig;
    private static FxViewport viewport;

    @BeforeAll
    static void open() {
        rig = (FxRig) new FxKit().showSquare(Presentation.COMPOSITED);
        viewport = rig.port().node();
    }

    @AfterEach
    void reset() {
        viewport.view().changeSettings(settings -> RenderSettings.DEFAULT);
        viewport.view().controls().setEnabled(true);
        viewport.view().tools().setTool(ViewTool.NONE);
        viewport.view().world().selection().clear();
        Shapes.lookAtSquare(viewport.view().camera());
        rig.awaitSquare();
    }

    @AfterAll
    static void close() {
        rig.close();
    }

    @Test
    void styleSheetsSetItsColours() {
        String sheet = "data:text/css,.fx-viewport { -vitrine-background-color: derive(navy, 0%25);"
                + " -vitrine-model-color: red; -vitrine-selection-color: yellow; -vitrine-edge-color: aqua; }";
        viewport.view().world().selection().set(viewport.view().world().root().children());
        rig.run(() -> viewport.getScene().getStylesheets().add(sheet));
        Await.until(() -> assertThat(rig.shot().colors()).contains(0x000080, 0xff0000, 0xffff00));
        assertThat(viewport.view().settings().edgeColor().toArgb()).isEqualTo(0xff00ffff);

        rig.run(() -> viewport.getScene().getStylesheets().clear());
        Await.until(() -> assertThat(rig.shot().colors()).contains(Port.BACKGROUND, Port.GREEN, 0xff9e1a));
    }

    @Test
    void propertiesAndTheViewFollowEachOther() {
        SceneView view = viewport.view();
        view.tools().setTool(ViewTool.MEASURE);
        view.controls().setEnabled(false);
        view.changeSettings(settings -> settings.withSelectionColor(Rgba.hex("#00ff00")));
        Await.until(() -> assertThat(rig.get(
                        () -> List.of(viewport.getTool(), viewport.isControlsEnabled(), viewport.getSelectionColor())))
                .isEqualTo(List.of(ViewTool.MEASURE, false, Color.LIME)));

        rig.run(() -> {
            view.tools().setTool(ViewTool.SELECT);
            viewport.setTool(ViewTool.MEASURE);
        });
        assertThat(view.tools().tool()).as("the later call wins").isEqualTo(ViewTool.MEASURE);

        var source = new SimpleObjectProperty<>(Color.RED);
        rig.run(() -> {
            viewport.edgeColorProperty().bind(source);
            source.set(Color.BLUE);
            viewport.edgeColorProperty().unbind();
        });
        assertThat(view.settings().edgeColor().toArgb()).isEqualTo(0xff0000ff);
    }

    @Test
    void screenReadersHearOfTheModel() {
        assertThat(rig.get(() -> viewport.queryAccessibleAttribute(AccessibleAttribute.ROLE)))
                .isEqualTo(AccessibleRole.IMAGE_VIEW);
        var model = new Model(new SceneNode("pump"), List.of());
        viewport.view().setModel(model);
        Await.until(() -> assertThat(rig.get(viewport::getModel)).isSameAs(model));
        assertThat(rig.port().narration()).isEqualTo("A 3D view of pump.");
        rig.run(() -> viewport.setAccessibleText("The plant"));
        assertThat(rig.port().narration()).isEqualTo("The plant");
        viewport.view().setModel(null);
    }

    /** X11 gives JavaFX no gestures, so their events are made here. */
    @Test
    void fingersZoomTurnAndPan() {
        Point2D middle = rig.get(() -> viewport.localToScene(100, 80));
        double x = middle.getX();
        double y = middle.getY();
        fire(new ZoomEvent(ZoomEvent.ZOOM, x, y, 0, 0, false, false, false, false, false, false, Double.NaN, 1, null));
        fire(new ZoomEvent(ZoomEvent.ZOOM, x, y, 0, 0, false, false, false, false, false, false, 0.5, 0.5, null));
        shows(new Rectangle(80, 60, 40, 40));

        fire(scroll(ScrollEvent.SCROLL_STARTED, 0, 0, false));
        fire(scroll(ScrollEvent.SCROLL, 30, -20, false));
        fire(scroll(ScrollEvent.SCROLL_FINISHED, 0, 0, false));
        shows(new Rectangle(110, 40, 40, 40));
        fire(scroll(ScrollEvent.SCROLL, -30, 20, true));
        shows(new Rectangle(80, 60, 40, 40));

        // Seen from above, the model turns with the fingers: clockwise, so the camera goes the other way round.
        fire(new RotateEvent(RotateEvent.ROTATE, x, y, 0, 0, false, false, false, false, false, false, 30, 30, null));
        assertThat(viewport.view().camera().position(new Vector3d()).distance(2, 0, Math.sqrt(12)))
                .isLessThan(1e-6);
    }

    @Test
    void aDragEndsWhereTheButtonIsLetGoThoughItsLastMovesAreLost() {
        fire(mouse(MouseEvent.MOUSE_PRESSED, 100, 80));
        fire(mouse(MouseEvent.MOUSE_DRAGGED, 110, 75));
        fire(mouse(MouseEvent.MOUSE_RELEASED, 130, 60));
        shows(new Rectangle(90, 20, 80, 80));
    }

    /** With Shift, which pans. */
    private static MouseEvent mouse(EventType<MouseEvent> type, double x, double y) {
        Point2D at = rig.get(() -> viewport.localToScene(x, y));
        boolean down = !type.equals(MouseEvent.MOUSE_RELEASED);
        return new MouseEvent(
                type,
                at.getX(),
                at.getY(),
                0,
                0,
                MouseButton.PRIMARY,
                1,
                true,
                false,
                false,
                false,
                down,
                false,
                false,
                false,
                false,
                false,
                null);
    }

    /** With Shift, which pans. */
    private static ScrollEvent scroll(EventType<ScrollEvent> type, double right, double down, boolean inertia) {
        return new ScrollEvent(
                type,
                120,
                120,
                0,
                0,
                true,
                false,
                false,
                false,
                false,
                inertia,
                right,
                down,
                0,
                0,
                ScrollEvent.HorizontalTextScrollUnits.NONE,
                0,
                ScrollEvent.VerticalTextScrollUnits.NONE,
                0,
                0,
                null);
    }

    private static void fire(Event event) {
        rig.run(() -> viewport.fireEvent(event));
    }

    private static void shows(Rectangle square) {
        Await.until(() -> assertThat(rig.shot().box(Port.GREEN)).isEqualTo(square));
    }
}
