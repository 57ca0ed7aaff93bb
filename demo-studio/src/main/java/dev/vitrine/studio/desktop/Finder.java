package dev.vitrine.studio.desktop;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What macOS asks of the packaged studio. The Finder names no file on the command line: it sends an event, to a studio
 * that runs or has just been started for it. Untested on macOS.
 */
public final class Finder {
    /** The process's own. */
    public static final Finder EVENTS = new Finder();

    private final List<List<Path>> early = new ArrayList<>();
    private @Nullable Consumer<List<Path>> opener;
    private @Nullable Runnable quitter;

    /** Only an application bundle has file types. Its launcher sets {@code jpackage.app-path}. */
    public static boolean sendsEvents(String system, @Nullable String launcher) {
        return system.startsWith("Mac") && launcher != null;
    }

    /**
     * Starts to listen. Call it before JavaFX starts: JavaFX has no public way to these events, and AWT hears them only
     * if it is the first toolkit in the process.
     */
    public void listen() {
        if (sendsEvents(System.getProperty("os.name", ""), System.getProperty("jpackage.app-path"))
                && java.awt.Desktop.isDesktopSupported()) {
            var desktop = java.awt.Desktop.getDesktop();
            desktop.setOpenFileHandler(
                    event -> open(event.getFiles().stream().map(File::toPath).toList()));
            // AWT would exit at once, with no word about unsaved edits.
            desktop.setQuitHandler((event, response) -> {
                if (quit()) {
                    response.cancelQuit();
                } else {
                    response.performQuit();
                }
            });
        }
    }

    /** Hands on the files that have come so far, and all later ones. Neither task may block; any thread runs them. */
    public synchronized void serve(Consumer<List<Path>> open, Runnable quit) {
        opener = open;
        quitter = quit;
        early.forEach(open);
        early.clear();
    }

    /** Takes files that the user has opened. */
    public synchronized void open(List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        if (opener == null) {
            early.add(files);
        } else {
            opener.accept(files);
        }
    }

    /** Asks the studio to close its windows, and returns false if it has none yet. */
    public synchronized boolean quit() {
        if (quitter != null) {
            quitter.run();
        }
        return quitter != null;
    }
}
