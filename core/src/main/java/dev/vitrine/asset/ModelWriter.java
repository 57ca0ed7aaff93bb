package dev.vitrine.asset;

import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.util.List;

/**
 * Writes one or more file formats. Give an instance to {@link ModelExporter#withWriter}, or declare the class as a service,
 * as for a {@link ModelReader}. One instance serves many exports, several at once, each on its caller's thread.
 */
public interface ModelWriter {
    /** Returns the formats that it writes: one or more, and always the same. */
    List<ModelFormat> formats();

    /**
     * Writes what is visible at and below a node, where it stands in its world.
     *
     * @param top it must not be changed
     * @param output the file, and the way to make others beside it
     * @throws IOException if it cannot be written; no file is then changed. The message completes the sentence "Cannot
     *     write NAME: ".
     */
    void write(SceneNode top, ModelOutput output) throws IOException;
}
