package dev.vitrine.asset;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.load.ImportRequest;
import dev.vitrine.asset.internal.load.ReaderRegistry;
import dev.vitrine.asset.internal.load.ReaderServices;
import dev.vitrine.asset.internal.load.RegisteredReader;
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
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads model files, with the {@link ModelReader}s that are declared as services and those that it is given. The
 * built-in ones run in a second process, so a bad file can neither crash nor freeze the application. A loader is
 * immutable and needs no closing; any thread may call, and several at once.
 *
 * <p>Loading blocks, so keep it off the UI thread. Interrupting the thread cancels it: the call throws a
 * {@link LoadException}, and the thread stays interrupted.
 */
public final class ModelLoader {
    private static final Duration BASE_TIME = Duration.ofMinutes(1);
    private static final long SLOWEST_BYTES_PER_SECOND = 500_000;

    /** The last given comes first. */
    private final List<RegisteredReader> givenReaders;

    private final List<URI> searchFolders;
    private final @Nullable URI confinement;
    private final @Nullable Duration timeLimit;
    private final DoubleConsumer progress;

    /** Makes a loader that looks for references near a model, wherever they lead, with the default time limit. */
    public ModelLoader() {
        this(List.of(), List.of(), null, null, fraction -> {});
    }

    private ModelLoader(
            List<RegisteredReader> givenReaders,
            List<URI> searchFolders,
            @Nullable URI confinement,
            @Nullable Duration timeLimit,
            DoubleConsumer progress) {
        this.givenReaders = givenReaders;
        this.searchFolders = searchFolders;
        this.confinement = confinement;
        this.timeLimit = timeLimit;
        this.progress = progress;
    }

    /**
     * Returns the file name extensions that every loader reads, sorted, in lower case and without the dot. All have been
     * tried on real files but {@code pmx}, whose name in {@link #formats} says "(untried)".
     */
    public static List<String> extensions() {
        return ReaderServices.installed().extensions();
    }

    /** Returns the formats that this loader reads, sorted by name: those of its readers, and zips that hold them. */
    public List<ModelFormat> formats() {
        return readers().formats();
    }

    /**
     * Returns a loader that has this reader too.
     *
     * @param reader it runs in this process, and wins over all earlier readers that give a file the same score
     * @throws IllegalArgumentException if it names no format, or needs the worker process, as only a service may
     */
    public ModelLoader withReader(ModelReader reader) {
        var registered = new RegisteredReader(reader);
        if (registered.needsWorker()) {
            throw new IllegalArgumentException("The reader " + registered.name()
                    + " needs the worker process, which an instance cannot be sent to; declare it as a service.");
        }
        List<RegisteredReader> all =
                Stream.concat(Stream.of(registered), givenReaders.stream()).toList();
        return new ModelLoader(all, searchFolders, confinement, timeLimit, progress);
    }

    /**
     * Returns a loader that looks in more folders for textures, materials and buffers.
     *
     * @param folders they replace those of an earlier call
     * @throws IllegalArgumentException if one is not on the default file system
     */
    public ModelLoader withSearchFolders(List<Path> folders) {
        List<URI> addresses = folders.stream().map(ModelLoader::local).toList();
        return new ModelLoader(givenReaders, addresses, confinement, timeLimit, progress);
    }

    /**
     * Returns a loader to which a file that a model refers to is missing unless it lies in or below a folder.
     *
     * @param folder which links cannot lead out of either
     * @throws IllegalArgumentException if it is no folder, or not on the default file system
     */
    public ModelLoader confinedTo(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "References can be confined to a folder only, and " + folder + " is none.");
        }
        return new ModelLoader(givenReaders, searchFolders, local(folder), timeLimit, progress);
    }

    /**
     * Returns a loader that gives a file up after some time.
     *
     * @param limit for one file; the default is a minute, and two seconds a megabyte
     * @throws IllegalArgumentException if it is not above zero
     */
    public ModelLoader withTimeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("A time limit must be above zero, not " + limit + ".");
        }
        return new ModelLoader(givenReaders, searchFolders, confinement, limit, progress);
    }

    /**
     * Returns a loader that reports its progress.
     *
     * @param listener gets fractions that never fall, and 1 at the end, on the thread that loads
     */
    public ModelLoader withProgress(DoubleConsumer listener) {
        return new ModelLoader(givenReaders, searchFolders, confinement, timeLimit, requireNonNull(listener));
    }

    /** Returns what {@link #withProgress} was given; at first, a listener that does nothing. */
    public DoubleConsumer progress() {
        return progress;
    }

    /** Finds the readers and starts a worker process in the background, and returns at once. */
    public void warmUp() {
        WorkerPool.SHARED.warmUp();
    }

    /**
     * Reads a model.
     *
     * @param file a model, or a zip that holds one with its textures
     * @throws LoadException if it cannot be shown, takes too long, or the thread is interrupted
     */
    public Model load(Path file) throws LoadException {
        return read(file.toString(), () -> ModelSource.of(file), false);
    }

    /**
     * Reads a model from a stream.
     *
     * @param content one file or a zip, of less than 2 GiB; the caller closes it
     * @param name such as {@code part.stl}; it names the root, and tells the format where the content does not
     * @throws LoadException if it cannot be shown, takes too long, or the thread is interrupted
     */
    public Model load(InputStream content, String name) throws LoadException {
        return read(name, () -> ModelSource.of(content, name), false);
    }

    /**
     * Reads a resource, and the resources that it refers to.
     *
     * @param resource what {@link Class#getResource} has found
     * @throws LoadException if it is a web address, cannot be shown, takes too long, or the thread is interrupted
     */
    public Model loadResource(URL resource) throws LoadException {
        requireNonNull(resource, "The resource is null: getResource found none of that name.");
        return read(resource.toString(), () -> ModelSource.of(resource), false);
    }

    /**
     * Reads the clips of a file. They move any model whose nodes have the same names.
     *
     * @param file it need hold no model
     * @return one or more clips
     * @throws LoadException if it has none, cannot be read, takes too long, or the thread is interrupted
     */
    public List<AnimationClip> loadClips(Path file) throws LoadException {
        return read(file.toString(), () -> ModelSource.of(file), true).clips();
    }

    private ReaderRegistry readers() {
        return ReaderServices.installed().behind(givenReaders);
    }

    private Model read(String shownName, Supplier<ModelSource> opener, boolean clipsOnly) throws LoadException {
        try (ModelSource source = opener.get()) {
            ReaderRegistry readers = readers();
            var request = new ImportRequest(
                    source.address(),
                    source.name(),
                    clipsOnly,
                    searchFolders,
                    confinement,
                    readers.extensions(),
                    List.of(),
                    Runtime.getRuntime().maxMemory());
            Duration limit =
                    timeLimit != null ? timeLimit : BASE_TIME.plusSeconds(source.bytes() / SLOWEST_BYTES_PER_SECOND);
            // A load that is tried again begins again.
            var reached = new DoubleAccumulator(Math::max, 0);
            var job = new LoadJob(request, readers, limit, fraction -> {
                reached.accumulate(fraction);
                progress.accept(reached.get());
            });
            Model model = job.run().toModel();
            progress.accept(1);
            return model;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled(shownName, e);
        } catch (ImportException e) {
            // An interrupt makes reading and writing fail.
            throw Thread.currentThread().isInterrupted()
                    ? cancelled(shownName, e)
                    : new LoadException(e.kind(), "Cannot load " + shownName + ": " + e.reason() + ".", e);
        }
    }

    private static LoadException cancelled(String shownName, Exception cause) {
        return new LoadException(LoadException.Kind.CANCELLED, "Loading " + shownName + " was cancelled.", cause);
    }

    private static URI local(Path folder) {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            throw new IllegalArgumentException("The folder " + folder.toUri() + " is not on the default file system.");
        }
        return folder.toUri();
    }
}
