package dev.vitrine.studio.fx;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.vitrine.fx.FxViewport;
import dev.vitrine.render.RenderSettings;
import dev.vitrine.studio.desktop.ExampleLauncher;
import dev.vitrine.studio.fx.control.Command;
import dev.vitrine.studio.workspace.StudioPreferences;
import dev.vitrine.studio.workspace.StudioPreferences.Switch;
import dev.vitrine.studio.workspace.Workspace;
import dev.vitrine.texture.Rgba;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Application;
import javafx.application.Platform;
import javafx.stage.WindowEvent;

/** The studio's windows, and what they share: the preferences, the theme and the examples. */
final class Studios {
    private static final Rgba LIGHT_BACKDROP = Rgba.hex("#dde1e7");

    private final StudioPreferences preferences = new StudioPreferences(StudioPreferences.standardFolder());
    private final ExampleLauncher examples;
    private final List<StudioWindow> windows = new ArrayList<>();
    private final CompletableFuture<Void> allClosed = new CompletableFuture<>();

    Studios(ExampleLauncher examples) {
        this.examples = examples;
        applyTheme();
    }

    StudioPreferences preferences() {
        return preferences;
    }

    /** Completes when the last window has gone. */
    CompletableFuture<Void> allClosed() {
        return allClosed;
    }

    /** Makes a window, which has yet to be shown. */
    StudioWindow newWindow(FxViewport viewport, List<Path> files) {
        var workspace = new Workspace(viewport.view(), Platform::runLater);
        workspace.setBackdrop(backdrop());
        var window = new StudioWindow(this, viewport, workspace, files);
        windows.add(window);
        window.stage().addEventHandler(WindowEvent.WINDOW_HIDDEN, event -> {
            windows.remove(window);
            if (windows.isEmpty()) {
                allClosed.complete(null);
            }
        });
        return window;
    }

    /** Makes the switch of a preference, which holds for all windows. */
    Command toggle(String name, String keys, Switch which) {
        return new Command(name, keys, () -> {
                    preferences.set(which, !preferences.isOn(which));
                    if (which == Switch.DARK) {
                        applyTheme();
                    }
                    windows.forEach(window -> window.workspace().changed());
                })
                .checkedWhen(() -> preferences.isOn(which));
    }

    void runExample(String name, Workspace from) {
        var thread = new Thread(
                () -> examples.run(name, from.mainView().gpu())
                        .ifPresent(failure -> Platform.runLater(() -> from.setFailure(failure))),
                "vitrine-studio-example");
        thread.setDaemon(true);
        thread.start();
    }

    /** Opens files in the window that has the focus, or else in the newest. */
    void open(List<Path> files) {
        windows.stream()
                .reduce((chosen, newer) -> chosen.stage().isFocused() ? chosen : newer)
                .ifPresent(window -> window.open(files));
    }

    /** Closes one window after another, until the user keeps one. */
    void quit() {
        for (StudioWindow window : List.copyOf(windows)) {
            if (!window.requestClose()) {
                return;
            }
        }
    }

    void closeWithoutAsking() {
        List.copyOf(windows).forEach(window -> window.stage().close());
    }

    private void applyTheme() {
        Application.setUserAgentStylesheet(
                (preferences.isOn(Switch.DARK) ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        windows.forEach(window -> window.workspace().setBackdrop(backdrop()));
    }

    private Rgba backdrop() {
        return preferences.isOn(Switch.DARK) ? RenderSettings.DEFAULT.background() : LIGHT_BACKDROP;
    }
}
