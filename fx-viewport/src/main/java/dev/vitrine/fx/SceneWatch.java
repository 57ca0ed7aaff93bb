package dev.vitrine.fx;

import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * Says when a node's place on screen may have changed. Whatever moves, hides or covers a node causes a pulse, so it
 * listens to those, and asks for none of its own while nothing changes.
 */
final class SceneWatch {
    private SceneWatch() {}

    /**
     * Starts watching. Scenes and windows refer to the node only while it is in them.
     *
     * @param onPulse runs in each pulse, after layout
     * @param onChange runs when the window is shown, hidden, minimised or left, which no pulse may follow
     */
    static void watch(Node node, Runnable onPulse, Runnable onChange) {
        node.sceneProperty().subscribe((old, scene) -> {
            if (old != null) {
                old.removePostLayoutPulseListener(onPulse);
            }
            if (scene != null) {
                scene.addPostLayoutPulseListener(onPulse);
            }
        });
        ObservableValue<Window> window = node.sceneProperty().flatMap(Scene::windowProperty);
        Runnable changed = () -> {
            onChange.run();
            Platform.requestNextPulse();
        };
        window.flatMap(Window::showingProperty).subscribe((old, now) -> changed.run());
        window.flatMap(one -> one instanceof Stage stage ? stage.iconifiedProperty() : null)
                .subscribe((old, now) -> changed.run());
    }
}
