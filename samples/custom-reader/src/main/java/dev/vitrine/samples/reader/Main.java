package dev.vitrine.samples.reader;

import dev.vitrine.asset.LoadException;
import dev.vitrine.asset.ModelLoader;
import dev.vitrine.scene.Model;
import dev.vitrine.swing.SwingViewport;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.nio.file.Path;
import javax.swing.JFrame;

/** Shows the file that is named, or a made-up crater. The loader finds {@link AsciiGridReader} by itself. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws LoadException {
        var loader = new ModelLoader();
        Model model = arguments.length > 0
                ? loader.load(Path.of(arguments[0]))
                : loader.loadResource(Main.class.getResource("crater.asc"));
        EventQueue.invokeLater(() -> {
            var viewport = new SwingViewport();
            viewport.setPreferredSize(new Dimension(640, 420));
            viewport.view().setModel(model);

            var frame = new JFrame("A custom reader");
            frame.add(viewport);
            frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
            frame.pack();
            frame.setVisible(true);
        });
    }
}
