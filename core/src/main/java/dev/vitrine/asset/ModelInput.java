package dev.vitrine.asset;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ReferenceResolver;
import dev.vitrine.asset.internal.TextFiles;
import dev.vitrine.asset.internal.load.Archives;
import dev.vitrine.asset.internal.load.ImportMonitor;
import dev.vitrine.asset.internal.load.MonitoredChannel;
import dev.vitrine.asset.internal.load.MonitoredStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * A file that a {@link ModelReader} reads, whether it lies on a disk, in a zip or a jar, or came as a stream. Any thread
 * may call until the load ends. The loader then closes whatever is still open. Reading the model's own file through a
 * channel, a stream or as text advances the load's progress.
 */
public final class ModelInput {
    private final Path file;
    private final String name;
    private final ReferenceResolver references;
    private final ImportMonitor monitor;
    private final boolean isModel;

    /** {@code isModel} is false for a file that the model refers to. */
    ModelInput(Path file, String name, ReferenceResolver references, ImportMonitor monitor, boolean isModel) {
        this.file = file;
        this.name = name;
        this.references = references;
        this.monitor = monitor;
        this.isModel = isModel;
    }

    /** Returns the file's name, without its folder. */
    public String name() {
        return name;
    }

    /**
     * Returns the length in bytes.
     *
     * @throws IOException if the file has gone
     */
    public long size() throws IOException {
        return Files.size(file);
    }

    /**
     * Opens a read-only channel with a position of its own, for a file of any size. An entry of a zip is unpacked to a
     * temporary file for it, so {@link #openStream} is quicker where one pass will do.
     *
     * @throws IOException if the file cannot be opened, or the load has ended
     */
    public SeekableByteChannel openChannel() throws IOException {
        monitor.requireOpen();
        return new MonitoredChannel(monitor, byteCounter(), FileBytes.openChannel(file));
    }

    /**
     * Opens the file at its start, with no buffering.
     *
     * @throws IOException if the file cannot be opened, or the load has ended
     */
    public InputStream openStream() throws IOException {
        monitor.requireOpen();
        return new MonitoredStream(monitor, byteCounter(), size(), Files.newInputStream(file));
    }

    /**
     * Opens the file as text, past any byte-order mark. Its first 64 KiB tell whether it is in UTF-8, UTF-16, UTF-32 or
     * Windows-1252.
     *
     * @throws IOException if the file cannot be opened, or the load has ended
     */
    public BufferedReader openText() throws IOException {
        return TextFiles.open(openStream(), FileBytes.head(file));
    }

    /**
     * Returns the whole file as a little-endian buffer, which must not be written to. From 64 MiB on it is mapped, and
     * takes no heap. A file of 2 GiB or more ends the load with an error: read such a file through {@link #openChannel}.
     *
     * @throws IOException if the file cannot be read, or the load has ended
     */
    public ByteBuffer bytes() throws IOException {
        monitor.requireOpen();
        monitor.budget().open(file);
        return isModel ? FileBytes.read(file, "bytes") : FileBytes.read(file);
    }

    /**
     * Finds a file that the model names: beside the model, in its zip, in the usual folders and in the loader's search
     * folders, but never outside the loader's confinement or on the network.
     *
     * @param reference the name as the model spells it, with its author's folders, backslashes and letter case
     * @return nothing if no such file is found, which is worth a {@link ModelBuilder#warn warning} or an error
     */
    public Optional<ModelInput> find(String reference) {
        return references.find(reference).map(this::referenced);
    }

    /**
     * As {@link #find(String)}, but takes a file from an unlikely folder only if its size fits, since many models give
     * their data the same name.
     *
     * @param reference the name as the model spells it
     * @param size how many bytes the model says that it has
     */
    public Optional<ModelInput> find(String reference, long size) {
        return references.findOfSize(reference, size).map(this::referenced);
    }

    /**
     * Finds the file beside the model that has the model's name and another extension, in any letter case.
     *
     * @param extension without the leading dot
     */
    public Optional<ModelInput> findSidecar(String extension) {
        return references.findSidecar(extension).map(this::referenced);
    }

    /** Opens the file as a zip, until the load ends, and returns its files. */
    List<Path> zipEntries() throws IOException {
        return Archives.entries(file, monitor);
    }

    private ModelInput referenced(Path other) {
        return new ModelInput(other, FileBytes.name(other), references, monitor, false);
    }

    private LongConsumer byteCounter() throws IOException {
        return isModel ? monitor.byteCounter(size()) : count -> {};
    }
}
