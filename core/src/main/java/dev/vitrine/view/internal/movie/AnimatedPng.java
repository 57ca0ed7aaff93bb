package dev.vitrine.view.internal.movie;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.vitrine.texture.TextureData;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import java.util.zip.CRC32;

/** Writes a looping APNG from the chunks of each frame's own PNG. The file appears only when it is whole. */
public final class AnimatedPng implements MovieOutput {
    private static final int SIGNATURE_BYTES = 8;

    private final Path file;
    private final Path draft;
    private final DataOutputStream out;
    private final int frames;
    private final int frameRate;
    private int sequence;

    public AnimatedPng(Path file, int frames, int frameRate) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "it is a folder; name a file");
        }
        this.file = file;
        this.frames = frames;
        this.frameRate = frameRate;
        draft = file.toAbsolutePath().resolveSibling("." + UUID.randomUUID() + ".part");
        Path folder = draft.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(draft)));
    }

    @Override
    public void write(int index, TextureData picture) throws IOException {
        var still = new ByteArrayOutputStream();
        picture.writePng(still);
        ByteBuffer png = ByteBuffer.wrap(still.toByteArray());
        byte[] signature = take(png, SIGNATURE_BYTES);
        while (png.hasRemaining()) {
            int length = png.getInt();
            String type = new String(take(png, 4), US_ASCII);
            byte[] data = take(png, length);
            png.getInt();
            if (type.equals("IHDR")) {
                if (index == 0) {
                    out.write(signature);
                    chunk(type, data);
                    chunk("acTL", ByteBuffer.allocate(8).putInt(frames).array());
                }
                control(picture);
            } else if (type.equals("IDAT") && index == 0) {
                chunk(type, data);
            } else if (type.equals("IDAT")) {
                chunk(
                        "fdAT",
                        ByteBuffer.allocate(4 + length)
                                .putInt(sequence++)
                                .put(data)
                                .array());
            }
        }
    }

    /** The frame lies at 0, 0, and the two zeros at the end make it replace the one before, alpha included. */
    private void control(TextureData picture) throws IOException {
        ByteBuffer control = ByteBuffer.allocate(26)
                .putInt(sequence++)
                .putInt(picture.width())
                .putInt(picture.height());
        chunk(
                "fcTL",
                control.putLong(0)
                        .putShort((short) 1)
                        .putShort((short) frameRate)
                        .array());
    }

    private static byte[] take(ByteBuffer from, int count) {
        byte[] bytes = new byte[count];
        from.get(bytes);
        return bytes;
    }

    private void chunk(String type, byte[] data) throws IOException {
        var check = new CRC32();
        check.update(type.getBytes(US_ASCII));
        check.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) check.getValue());
    }

    @Override
    public void finish() throws IOException {
        chunk("IEND", new byte[0]);
        out.close();
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            Files.deleteIfExists(draft);
        }
    }
}
