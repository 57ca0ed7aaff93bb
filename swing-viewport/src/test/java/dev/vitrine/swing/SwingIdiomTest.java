package dev.vitrine.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.vitrine.scene.Model;
import dev.vitrine.scene.SceneCamera;
import dev.vitrine.scene.SceneNode;
import dev.vitrine.swing.rig.SwingKit;
import dev.vitrine.swing.rig.SwingRig;
import dev.vitrine.testing.NeedsDevice;
import dev.vitrine.testing.rig.Await;
import dev.vitrine.testing.rig.Hand;
import dev.vitrine.testing.rig.Key;
import dev.vitrine.testing.rig.Rig;
import dev.vitrine.view.Presentation;
import dev.vitrine.view.ViewCommand;
import dev.vitrine.view.ViewTool;
import java.awt.Color;
import java.beans.BeanInfo;
import java.beans.EventSetDescriptor;
import java.beans.Introspector;
import java.beans.PropertyDescriptor;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;

/** What makes {@link SwingViewport} one of Swing's own. */
@NeedsDevice
class SwingIdiomTest {
    @Test
    void itIsABeanWhosePropertiesAreBound() throws Exception {
        BeanInfo bean = Introspector.getBeanInfo(SwingViewport.class);
        assertThat(bean.getEventSetDescriptors())
                .extracting(EventSetDescriptor::getName)
                .contains("swingPick");
        Map<String, Object> values = Map.of(
                "backgroundColor", new Color(1, 2, 3, 4),
                "modelColor", new Color(250, 128, 7),
                "selectionColor", Color.CYAN,
                "edgeColor", Color.PINK,
                "tool", ViewTool.MOVE,
                "controlsEnabled", false,
                "presentation", Presentation.NATIVE);
        List<PropertyDescriptor> own = Stream.of(bean.getPropertyDescriptors())
                .filter(property -> property.getWriteMethod() != null
                        && property.getWriteMethod().getDeclaringClass() == SwingViewport.class)
                .toList();
        assertThat(own)
                .allMatch(PropertyDescriptor::isBound)
                .extracting(PropertyDescriptor::getName)
                .hasSameElementsAs(values.keySet());

        try (var rig = new SwingRig(Rig.LEFT)) {
            SwingViewport viewport = rig.port().component();
            Map<String, Object> told = new ConcurrentHashMap<>();
            rig.run(() -> viewport.addPropertyChangeListener(event ->
                    told.put(event.getPropertyName(), Objects.requireNonNullElse(event.getNewValue(), "null"))));
            for (PropertyDescriptor property : own) {
                Object value = values.get(property.getName());
                assertThat(rig.get(() -> {
                            property.getWriteMethod().invoke(viewport, value);
                            return List.of(property.getReadMethod().invoke(viewport), told.get(property.getName()));
                        }))
                        .containsExactly(value, value);
            }

            AccessibleContext context = rig.get(viewport::getAccessibleContext);
            rig.run(() -> context.addPropertyChangeListener(event ->
                    told.put(event.getPropertyName(), Objects.requireNonNullElse(event.getNewValue(), "null"))));
            var model = new Model(new SceneNode("pump"), List.of());
            viewport.view().setModel(model);
            viewport.view().tools().setTool(ViewTool.SELECT);
            Await.until(() -> assertThat(told)
                    .containsEntry("model", model)
                    .containsEntry("tool", ViewTool.SELECT)
                    .containsEntry(AccessibleContext.ACCESSIBLE_DESCRIPTION_PROPERTY, "A 3D view of pump."));
            assertThat(context.getAccessibleRole()).isEqualTo(AccessibleRole.CANVAS);
            assertThat(context.getAccessibleName()).isEqualTo("3D viewport");
        }
    }

    @Test
    void itsInputMapDecidesWhatKeysDo() {
        try (var rig = (SwingRig) new SwingKit().showSquare(Presentation.COMPOSITED)) {
            SwingViewport viewport = rig.port().component();
            SceneCamera camera = viewport.view().camera();
            Hand hand = rig.hand();
            var escapes = new AtomicInteger();
            rig.focus();
            rig.run(() -> {
                viewport.getInputMap().put(KeyStroke.getKeyStroke("O"), "none");
                viewport.getInputMap().put(KeyStroke.getKeyStroke("UP"), ViewCommand.FLY_UP);
                viewport.getInputMap(JComponent.WHEN_IN_FOCUSED_WINDOW)
                        .put(KeyStroke.getKeyStroke("F5"), ViewCommand.TOGGLE_ORTHOGRAPHIC);
                viewport.getActionMap().get(ViewCommand.VIEW_TOP).setEnabled(false);
                viewport.getRootPane()
                        .registerKeyboardAction(
                                event -> escapes.incrementAndGet(),
                                KeyStroke.getKeyStroke("ESCAPE"),
                                JComponent.WHEN_IN_FOCUSED_WINDOW);
                viewport.setTool(ViewTool.SELECT);
            });
            viewport.view().controls().setMoveSeconds(0);

            viewport.view()
                    .world()
                    .selection()
                    .set(viewport.view().world().root().children());
            Stream.of(Key.O, Key.DIGIT5, Key.ESCAPE).forEach(hand::type);
            Await.until(() ->
                    assertThat(viewport.view().world().selection().nodes()).isEmpty());
            assertThat(rig.get(escapes::get)).as("the viewport took it").isZero();
            hand.type(Key.ESCAPE);
            Await.until(() -> assertThat(escapes).as("it had nothing to cancel").hasValue(1));
            assertThat(camera.isOrthographic()).isFalse();
            rig.awaitSquare();

            hand.key(Key.UP, true);
            try {
                Await.until(() -> assertThat(camera.position(new Vector3d()).y).isGreaterThan(0.05));
            } finally {
                hand.key(Key.UP, false);
            }
            hand.type(Key.F5);
            Await.until(() -> assertThat(camera.isOrthographic()).isTrue());

            viewport.view().controls().bindKey("DIGIT9", ViewCommand.TOGGLE_ORTHOGRAPHIC);
            assertThat(rig.get(() -> viewport.getInputMap().get(KeyStroke.getKeyStroke("9"))))
                    .isEqualTo(ViewCommand.TOGGLE_ORTHOGRAPHIC);
            hand.type(Key.DIGIT9);
            Await.until(() -> assertThat(camera.isOrthographic()).isFalse());

            rig.run(() -> {
                viewport.setControlsEnabled(false);
                new JButton(viewport.getActionMap().get(ViewCommand.TOGGLE_ORTHOGRAPHIC)).doClick(0);
            });
            assertThat(camera.isOrthographic())
                    .as("a button works without the controls")
                    .isTrue();
        }
    }
}
