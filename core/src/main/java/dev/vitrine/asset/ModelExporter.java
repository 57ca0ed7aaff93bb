package dev.vitrine.asset;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.DraftFile;
import dev.vitrine.asset.internal.write.GlbWriter;
import dev.vitrine.asset.internal.write.ObjWriter;
import dev.vitrine.asset.internal.write.PlyWriter;
import dev.vitrine.asset.internal.write.StlWriter;
import dev.vitrine.scene.Model;
import dev.vitrine.scene.ModelUnit;
import dev.vitrine.scene.SceneNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.ServiceLoader;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes models as GLB, STL, PLY or OBJ, and in the formats of other {@link ModelWriter}s. What is visible is written as it
 * is posed at that moment. A file is either left as it was or complete, and missing folders are made.
 *
 * <p>An exporter is immutable; any thread may call, and several at once. Writing blocks, so keep it off the UI thread.
 * Interrupting the thread cancels it.
 */
public final class ModelExporter {
    /** Of several for one extension, the first wins. */
    private final List<ModelWriter> writers;

    /** Makes an exporter with the built-in writers, and before them those that are declared as services. */
    public ModelExporter() {
        this(Stream.concat(
                        ServiceLoader.load(ModelWriter.class, ModelWriter.class.getClassLoader()).stream()
                                .map(ServiceLoader.Provider::get),
                        Stream.of(new GlbWriter(), new ObjWriter(), new PlyWriter(), new StlWriter()))
                .toList());
    }

    private ModelExporter(List<ModelWriter> writers) {
        this.writers = writers;
    }

    /**
     * Returns an exporter that has this writer too.
     *
     * @param writer it wins over all earlier writers of its extensions
     */
    public ModelExporter withWriter(ModelWriter writer) {
        return new ModelExporter(Stream.concat(Stream.of(requireNonNull(writer)), writers.stream())
                .toList());
    }

    /** Returns the formats that it writes, sorted by name. */
    public List<ModelFormat> formats() {
        return writers.stream()
                .flatMap(writer -> writer.formats().stream())
                .distinct()
                .sorted(Comparator.comparing(ModelFormat::name))
                .toList();
    }

    /**
     * Writes a model, and returns sentences on what the format could not hold.
     *
     * @param model call its {@link Model#stop} first for the rest pose
     * @param file its extension chooses the format; it is replaced if it exists
     * @throws IOException if it cannot be written; the message is one sentence, fit to show
     * @throws IllegalArgumentException if no writer has that extension
     */
    public List<String> write(Model model, Path file) throws IOException {
        var warnings = new ArrayList<>(write(model.root(), model.unit(), file));
        int clips = model.clips().size();
        if (clips > 0) {
            warnings.add(
                    clips == 1 ? "Its animation is not written." : "Its " + clips + " animations are not written.");
        }
        return List.copyOf(warnings);
    }

    /**
     * Writes a node and all below it, where they stand in their world, and returns sentences on what the format could not hold.
     *
     * @param top a model's root, a part, or a world's root
     * @param unit what a length of 1 in the world stands for, or {@code null} if that is not known
     * @param file its extension chooses the format; it is replaced if it exists
     * @throws IOException if it cannot be written; the message is one sentence, fit to show
     * @throws IllegalArgumentException if no writer has that extension
     */
    public List<String> write(SceneNode top, @Nullable ModelUnit unit, Path file) throws IOException {
        ModelWriter writer = writerOf(file);
        try {
            Path folder = file.toAbsolutePath().getParent();
            if (folder != null && !Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            return new ModelOutput(file, unit).fill(writer, requireNonNull(top));
        } catch (IOException e) {
            String reason = Thread.currentThread().isInterrupted() ? "it was cancelled" : DraftFile.reason(e);
            throw new IOException("Cannot write " + file + ": " + reason + ".", e);
        }
    }

    private ModelWriter writerOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        var known = new TreeSet<String>();
        for (ModelWriter writer : writers) {
            for (ModelFormat format : writer.formats()) {
                if (format.extensions().stream().anyMatch(extension -> name.endsWith("." + extension))) {
                    return writer;
                }
                known.addAll(format.extensions());
            }
        }
        throw new IllegalArgumentException(
                "Cannot write " + file + ": its extension must be one of " + String.join(", ", known) + ".");
    }
}
