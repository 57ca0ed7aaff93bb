package dev.vitrine.studio.samples;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.joml.Vector3d;

/** A square, repeating, procedural texture of {@code size} pixels. A relief gives it a normal map too. */
record Pattern(String name, int size, boolean relief, Painter painter) {
    /** Gives the texel at a place from (0, 0), top left, to (1, 1). */
    interface Painter {
        Texel at(double u, double v);
    }

    /** An sRGB colour, and a height in units of the texture's side. */
    record Texel(int color, double height) {}

    byte[] colorJpeg() {
        var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        Texel[] texels = paint();
        for (int i = 0; i < texels.length; i++) {
            image.setRGB(i % size, i / size, texels[i].color);
        }
        return jpeg(image);
    }

    byte[] normalJpeg() {
        var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_RGB);
        Texel[] texels = paint();
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                double right = height(texels, x - 1, y) - height(texels, x + 1, y);
                double up = height(texels, x, y + 1) - height(texels, x, y - 1);
                Vector3d n = new Vector3d(right, up, 2.0 / size)
                        .normalize()
                        .mul(127.5)
                        .add(128, 128, 127.9);
                image.setRGB(x, y, (int) n.x << 16 | (int) n.y << 8 | (int) n.z);
            }
        }
        return jpeg(image);
    }

    /** Blends from one colour, at 0 or less, to another, at 1 or more. */
    static int mix(int from, int to, double share) {
        double t = Math.max(0, Math.min(1, share));
        int color = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            color |= (int) Math.round(((from >> shift) & 255) * (1 - t) + ((to >> shift) & 255) * t) << shift;
        }
        return color;
    }

    private Texel[] paint() {
        return Shapes.list(size * size, i -> {
                    int row = i / size;
                    return painter.at((i % size + 0.5) / size, (row + 0.5) / size);
                })
                .toArray(Texel[]::new);
    }

    private double height(Texel[] texels, int x, int y) {
        return texels[Math.floorMod(y, size) * size + Math.floorMod(x, size)].height;
    }

    private static byte[] jpeg(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam settings = writer.getDefaultWriteParam();
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(0.92f);
        var bytes = new ByteArrayOutputStream();
        try (var stream = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(stream);
            writer.write(null, new IIOImage(image, null, null), settings);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
