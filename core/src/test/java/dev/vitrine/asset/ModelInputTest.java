package dev.vitrine.asset;

import static dev.vitrine.asset.TestReader.toy;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicReference;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelInputTest {
    @TempDir
    Path folder;

    @Property(tries = 20, seed = "13")
    void everyWayOfReadingGivesTheFilesBytesInAZipToo(@ForAll long seed, @ForAll boolean zipped) throws IOException {
        var random = new Random(seed);
        byte[] content = new byte[100 + random.nextInt(600_000)];
        random.nextBytes(content);
        int at = random.nextInt(content.length);
        var seen = new ArrayList<ByteBuffer>();
        ModelLoader loader = toy((input, model) -> {
                    seen.add(input.bytes());
                    seen.add(ByteBuffer.wrap(input.openStream().readAllBytes()));
                    SeekableByteChannel channel = input.openChannel().position(at);
                    seen.add(ByteBuffer.wrap(Channels.newInputStream(channel).readAllBytes()));
                })
                .loader();
        byte[] file = zipped ? Models.zip(Map.of("a.toy", new String(content, ISO_8859_1))) : content;
        loader.load(new ByteArrayInputStream(file), zipped ? "a.zip" : "a.toy");
        assertThat(seen)
                .containsExactly(
                        ByteBuffer.wrap(content),
                        ByteBuffer.wrap(content),
                        ByteBuffer.wrap(Arrays.copyOfRange(content, at, content.length)));
    }

    @Test
    void aFileTooLargeForAnyArrayIsReadThroughAChannel() throws IOException {
        Path file = folder.resolve("huge.toy");
        long end = 3L << 30;
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.writeBytes("TOY");
            sparse.seek(end);
            sparse.writeInt(1234);
        }
        ByteBuffer last = ByteBuffer.allocate(4);
        toy((input, model) -> input.openChannel().position(input.size() - 4).read(last))
                .loader()
                .load(file);
        assertThat(last.getInt(0)).isEqualTo(1234);
        Models.assertOneSentence(
                catchThrowable(
                        () -> toy((input, model) -> input.bytes()).loader().load(file)),
                "3,221,225,476 bytes, and the limit is");
    }

    @Test
    void aLargeEntryOfAZipTakesNoHeap() throws IOException {
        Path zip = Files.write(folder.resolve("a.zip"), Models.zip(Map.of("a.toy", "x".repeat(64 << 20) + "!")));
        var seen = new AtomicReference<ByteBuffer>();
        toy((input, model) -> seen.set(input.bytes())).loader().load(zip);
        assertThat(seen.get().isDirect()).isTrue();
        assertThat(seen.get().get(64 << 20)).isEqualTo((byte) '!');
    }

    @Test
    void aLargeZipInAZipIsRead() throws IOException {
        byte[] noise = new byte[64 << 20];
        new Random(13).nextBytes(noise);
        Path zip = folder.resolve("outer.zip");
        try (var outer = new ZipOutputStream(Files.newOutputStream(zip))) {
            outer.setLevel(0);
            outer.putNextEntry(new ZipEntry("inner.zip"));
            try (var inner = new ZipOutputStream(new BufferedOutputStream(outer))) {
                inner.setLevel(0);
                inner.putNextEntry(new ZipEntry("noise.bin"));
                inner.write(noise);
                inner.putNextEntry(new ZipEntry("a.obj"));
                inner.write(Models.TRIANGLE_OBJ.getBytes(ISO_8859_1));
            }
        }
        assertThat(Models.triangles(toy((input, model) -> {}).loader().load(zip)))
                .isOne();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "windows-1252,false",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-32LE,true",
        "UTF-32BE,true"
    })
    void textIsReadInItsOwnEncoding(String encoding, boolean marked) throws IOException {
        String text = (marked ? "\ufeff" : "") + "a first line that is long enough to tell by\r\nTür 5 €\n";
        Path file = Files.writeString(folder.resolve("a.toy"), text, Charset.forName(encoding));
        var lines = new ArrayList<String>();
        toy((input, model) -> input.openText().lines().forEach(lines::add))
                .loader()
                .load(file);
        assertThat(lines).containsExactly("a first line that is long enough to tell by", "Tür 5 €");
    }

    @Test
    void referencesFollowTheLoadersSearchFoldersAndConfinement() throws IOException {
        Path inside = Files.createDirectories(folder.resolve("project/models"));
        Path library = Files.createDirectories(folder.resolve("project/library"));
        Files.writeString(library.resolve("bolt.dat"), "bolt");
        Files.writeString(inside.resolve("A.PRJ"), "sidecar");
        Files.writeString(folder.resolve("secret.dat"), "secret");
        Path file = Files.writeString(inside.resolve("a.toy"), "x");
        var found = new ArrayList<String>();
        ModelLoader loader = toy((input, model) -> {
                    for (var other : List.of(
                            input.find("C:\\Parts\\Bolt.DAT"),
                            input.findSidecar("prj"),
                            input.find("../../secret.dat"))) {
                        found.add(other.isPresent() ? other.get().openText().readLine() : "none");
                    }
                })
                .loader();
        loader.load(file);
        loader.withSearchFolders(List.of(library))
                .confinedTo(folder.resolve("project"))
                .load(file);
        assertThat(found).containsExactly("none", "sidecar", "secret", "bolt", "sidecar", "none");
    }

    @Test
    void whatAReaderLeavesOpenIsClosed() throws IOException {
        var channel = new AtomicReference<SeekableByteChannel>();
        var kept = new AtomicReference<ModelInput>();
        toy((input, model) -> {
                    kept.set(input);
                    channel.set(input.openChannel());
                })
                .loader()
                .load(Files.writeString(folder.resolve("a.toy"), "x"));
        assertThat(channel.get().isOpen()).isFalse();
        assertThatIOException().isThrownBy(kept.get()::openStream);
    }

    @Test
    void readingAdvancesTheProgressOnTheLoadingThread() throws IOException {
        Path file = Files.writeString(folder.resolve("a.toy"), "a line\n".repeat(500_000));
        var fractions = new ArrayList<Double>();
        var threads = new HashSet<Thread>();
        toy((input, model) -> {
                    input.openText().transferTo(Writer.nullWriter());
                    model.progress(0.75);
                    model.progress(0.1);
                    model.progress(Double.NaN);
                })
                .loader()
                .withProgress(fraction -> {
                    fractions.add(fraction);
                    threads.add(Thread.currentThread());
                })
                .load(file);
        assertThat(fractions).hasSizeBetween(50, 200).isSorted().startsWith(0.1).endsWith(0.1 + 0.8 * 0.75, 0.9, 1.0);
        assertThat(threads).containsExactly(Thread.currentThread());
    }
}
