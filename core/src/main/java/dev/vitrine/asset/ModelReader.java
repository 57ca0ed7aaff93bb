package dev.vitrine.asset;

import java.io.IOException;
import java.util.List;

/**
 * Reads one or more file formats. Give an instance to {@link ModelLoader#withReader}, or declare the class as a service,
 * which every loader then finds: with {@code provides} in {@code module-info.java} for the module path, and with a line
 * in {@code META-INF/services/dev.vitrine.asset.ModelReader} for the class path.
 *
 * <p>One instance serves many loads, several at once and on threads of the loader's own. Keep what belongs to one file
 * in {@link #read}'s local variables or in an object that it makes.
 */
public interface ModelReader {
    /** The score of a file that has the right name. */
    int BY_EXTENSION = 50;

    /** The score of a file whose content shows that it has the format. */
    int BY_SIGNATURE = 80;

    /** Returns the formats that it reads: one or more, and always the same. */
    List<ModelFormat> formats();

    /**
     * Says how sure it is that it should read a file. The highest score wins. Of equal ones, a reader that was given to
     * the loader wins, the last given first; then a service; then a built-in reader. Services go by their class names,
     * in alphabetical order. A file that all score 0 goes to a reader that lists its extension, if there is one.
     *
     * <p>It is called for every file that is loaded, so it must be quick. A reader that throws here, or does not answer
     * within five seconds, is passed over with a warning.
     *
     * @param file the name and the first bytes
     * @return from 0, for a file of another format, to 100; by default {@link #BY_EXTENSION} if the name ends with an
     *     extension of its formats
     */
    default int score(FileHeader file) {
        for (ModelFormat format : formats()) {
            for (String extension : format.extensions()) {
                if (file.hasExtension(extension)) {
                    return BY_EXTENSION;
                }
            }
        }
        return 0;
    }

    /**
     * Reads a file. When the load is cancelled or runs out of time, the thread is interrupted, and reading the input or
     * calling {@link ModelBuilder#progress} throws. Let such an exception pass.
     *
     * @param input the file, and the way to those that it refers to
     * @param model where the nodes, clips and warnings go
     * @throws IOException if the file cannot be shown. The message completes the sentence "Cannot load NAME: ", as in
     *     {@code "line 7 has no height; export it again"}. An {@code EOFException} means that the file is cut short.
     *     Any other exception or error is reported as a fault of the reader.
     */
    void read(ModelInput input, ModelBuilder model) throws IOException;

    /**
     * Returns whether {@link #read} runs in the worker process, where a crash or an endless loop costs only that load.
     * A reader that calls native code should. It is asked once.
     *
     * <p>Only a service can ask for this, as the worker makes an instance of its own. Its constructor and its other
     * methods run in the application too, so keep the native code out of them. Its nodes are copied to the
     * application, which a node's {@link dev.vitrine.scene.NodeContent} or user data cannot be.
     *
     * @return by default {@code false}: it runs in the application's process
     */
    default boolean needsWorkerProcess() {
        return false;
    }
}
