package dev.vitrine.asset;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.ImportRequest;
import dev.vitrine.asset.internal.ImportedModel;
import dev.vitrine.asset.internal.Signatures;
import dev.vitrine.asset.internal.worker.WorkerPool;
import dev.vitrine.scene.AnimationClip;
import dev.vitrine.scene.Model;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads model files. The reading is done in a second process, so a bad file can neither crash nor freeze the
 * application. A loader is immutable and needs no closing; any thread may call, and several at once.
 *
 * <p>Loading blocks, so keep it off the UI thread. Interrupting the thread cancels it: the call throws a
 * {@link LoadException}, and the thread stays interrupted.
 */
public final class ModelLoader {
    private static final Duration BASE_TIME = Duration.ofMinutes(1);
    private static final long SLOWEST_BYTES_PER_SECOND = 500_000;

    private final List<URI> searchFolders;
    private final @Nullable URI confinement;
    private final @Nullable Duration timeLimit;
    private final DoubleConsumer progress;

    /** Makes a loader that looks for references near a model, wherever they lead, with the default time limit. */
    public ModelLoader() {
        this(List.of(), null, null, fraction -> {});
    }

    private ModelLoader(
            List<URI> searchFolders, @Nullable URI confinement, @Nullable Duration timeLimit, DoubleConsumer progress) {
        this.searchFolders = searchFolders;
        this.confinement = confinement;
        this.timeLimit = timeLimit;
        this.progress = progress;
    }

    /** Returns the file name extensions that can be loaded, in lower case and without the dot. */
    public static List<String> extensions() {
        return Signatures.EXTENSIONS;
    }

    /** Returns the formats that this loader reads. */
    public List<ModelFormat> formats() {
        return extensions().stream()
                .map(extension -> new ModelFormat(extension.toUpperCase(Locale.ROOT), extension))
                .toList();
    }

    /** Returns a loader that looks in these folders too for textures, materials and buffers. */
    public ModelLoader withSearchFolders(List<Path> folders) {
        return new ModelLoader(folders.stream().map(ModelLoader::local).toList(), confinement, timeLimit, progress);
    }

    /** Returns a loader to which a file that a model refers to is missing unless it lies in or below this folder. */
    public ModelLoader confinedTo(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "References can be confined to a folder only, and " + folder + " is none.");
        }
        return new ModelLoader(searchFolders, local(folder), timeLimit, progress);
    }

    /** Returns a loader that gives a file up after this long. The default is a minute, and two seconds a megabyte. */
    public ModelLoader withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("A time limit must be above zero, not " + limit + ".");
        }
        return new ModelLoader(searchFolders, confinement, limit, progress);
    }

    /** Returns a loader that reports each stage as a rising fraction, 1 at the end, on the thread that loads. */
    public ModelLoader withProgress(DoubleConsumer listener) {
        return new ModelLoader(searchFolders, confinement, timeLimit, requireNonNull(listener));
    }

    /** Readies the importer in the background, and returns at once. */
    public void warmUp() {
        WorkerPool.SHARED.warmUp();
    }

    /** Reads a model, or a zip that holds one with its textures. */
    public Model load(Path file) throws LoadException {
        return read(file.toString(), () -> ModelSource.of(file), false);
    }

    /** Reads a model from a stream, which the caller closes. {@code name}, such as {@code part.stl}, names its root. */
    public Model load(InputStream content, String name) throws LoadException {
        return read(name, () -> ModelSource.of(content, name), false);
    }

    /** Reads what {@link Class#getResource} has found, and the resources that it refers to. A web address is refused. */
    public Model loadResource(URL resource) throws LoadException {
        requireNonNull(resource, "The resource is null: getResource found none of that name.");
        return read(resource.toString(), () -> ModelSource.of(resource), false);
    }

    /** Reads the clips of a file, which need hold no model. They move any model whose nodes have the same names. */
    public List<AnimationClip> loadClips(Path file) throws LoadException {
        return read(file.toString(), () -> ModelSource.of(file), true).clips();
    }

    private Model read(String shownName, Supplier<ModelSource> opener, boolean clipsOnly) throws LoadException {
        try (ModelSource source = opener.get()) {
            var request = new ImportRequest(source.address(), source.name(), clipsOnly, searchFolders, confinement);
            Duration limit =
                    timeLimit != null ? timeLimit : BASE_TIME.plusSeconds(source.bytes() / SLOWEST_BYTES_PER_SECOND);
            // A load that is tried again begins again.
            var reached = new DoubleAccumulator(Math::max, 0);
            ImportedModel imported = WorkerPool.SHARED.read(request, limit, fraction -> {
                reached.accumulate(fraction);
                progress.accept(reached.get());
            });
            Model model = imported.toModel();
            progress.accept(1);
            return model;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LoadException("Loading " + shownName + " was cancelled.", e);
        } catch (ImportException e) {
            throw new LoadException("Cannot load " + shownName + ": " + e.reason() + ".", e);
        }
    }

    private static URI local(Path folder) {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            throw new IllegalArgumentException("The folder " + folder.toUri() + " is not on the default file system.");
        }
        return folder.toUri();
    }
}
