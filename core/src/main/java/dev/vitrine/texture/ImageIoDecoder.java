package dev.vitrine.texture;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataFormatImpl;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Decodes WebP and TIFF through Image I/O, whose plug-ins for them are TwelveMonkeys' and the JDK's. It is the only class
 * of core that needs java.desktop, so call it only where that module is. It starts no toolkit.
 */
final class ImageIoDecoder {
    /** Image I/O's names for TIFF's orientations 1 to 8. */
    private static final List<String> ORIENTATIONS =
            List.of("normal", "fliph", "rotate180", "flipv", "fliphrotate90", "rotate270", "flipvrotate90", "rotate90");

    private ImageIoDecoder() {}

    /** Decodes the first picture of a file in the format that Image I/O knows by this name. */
    static TextureData decode(String format, ByteBuffer file) throws IOException {
        byte[] bytes = new byte[file.remaining()];
        file.duplicate().get(bytes);
        Iterator<ImageReader> readers = ImageIO.getImageReadersByFormatName(format);
        if (!readers.hasNext()) {
            throw new IOException("it is in the " + format + " format, which needs com.twelvemonkeys.imageio:imageio-"
                    + format.toLowerCase(Locale.ROOT) + " on the class path; add that, or save it as PNG or JPEG");
        }
        ImageReader reader = readers.next();
        try (var stream = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
            reader.setInput(stream);
            int width = read(format, () -> reader.getWidth(0));
            int height = read(format, () -> reader.getHeight(0));
            PictureDecoder.requireSize(width, height, TexelFormat.RGBA8_SRGB);
            BufferedImage image = read(format, () -> reader.read(0));
            TexelFormat texels = hasFloats(image.getColorModel()) ? TexelFormat.RGBA32_FLOAT : TexelFormat.RGBA8_SRGB;
            PictureDecoder.requireSize(image.getWidth(), image.getHeight(), texels);
            ByteBuffer pixels = convert(image, texels);
            if (format.equals("WebP")) {
                WebpAlpha.apply(file, image.getWidth(), image.getHeight(), pixels);
            }
            TextureData stored = TextureData.of(texels, image.getWidth(), image.getHeight(), pixels);
            return format.equals("TIFF") ? upright(stored, orientation(reader)) : stored;
        } finally {
            reader.dispose();
        }
    }

    /** The plug-ins meet a damaged file with any exception. */
    private static <T> T read(String format, Callable<T> step) throws IOException {
        try {
            return step.call();
        } catch (Exception e) {
            throw new IOException(
                    "it is a " + format + " picture that is damaged, cut short or of a kind that is not supported", e);
        }
    }

    /** Returns the number of TIFF's orientation, of which 1 has the top row first and its left end first. */
    private static int orientation(ImageReader reader) {
        try {
            Node tree = reader.getImageMetadata(0).getAsTree(IIOMetadataFormatImpl.standardMetadataFormatName);
            Element stated = (Element)
                    ((Element) tree).getElementsByTagName("ImageOrientation").item(0);
            return stated == null
                    ? 1
                    : Math.max(
                                    0,
                                    ORIENTATIONS.indexOf(
                                            stated.getAttribute("value").toLowerCase(Locale.ROOT)))
                            + 1;
        } catch (IOException | RuntimeException unreadableTags) {
            return 1;
        }
    }

    private static TextureData upright(TextureData stored, int orientation) {
        if (orientation == 1) {
            return stored;
        }
        boolean transposed = orientation > 4;
        boolean mirrored = orientation % 4 >= 2;
        boolean flipped = (orientation - 1) % 4 >= 2;
        int width = transposed ? stored.height() : stored.width();
        int height = transposed ? stored.width() : stored.height();
        int bytes = (int) stored.format().byteSize(1, 1);
        ByteBuffer from = stored.pixels();
        ByteBuffer pixels = PictureDecoder.allocate(width, height, stored.format());
        for (int i = 0; i < width * height; i++) {
            int x = mirrored ? width - 1 - i % width : i % width;
            int y = flipped ? height - 1 - i / width : i / width;
            pixels.put(i * bytes, from, (transposed ? x * height + y : y * width + x) * bytes, bytes);
        }
        return TextureData.of(stored.format(), width, height, pixels);
    }

    private static boolean hasPlainSamples(ColorModel model) {
        int space = model.getColorSpace().getType();
        return model instanceof ComponentColorModel && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
    }

    private static boolean hasFloats(ColorModel model) {
        int type = model.getTransferType();
        return hasPlainSamples(model) && (type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE);
    }

    /** Takes grey and RGB samples as they are, as for PNG: Java would take grey as linear, and so brighten it. */
    private static ByteBuffer convert(BufferedImage image, TexelFormat format) {
        ColorModel model = image.getColorModel();
        int width = image.getWidth();
        ByteBuffer pixels = PictureDecoder.allocate(width, image.getHeight(), format);
        float[] samples = new float[width * image.getRaster().getNumBands()];
        for (int y = 0; y < image.getHeight(); y++) {
            if (hasPlainSamples(model)) {
                putSamples(image.getRaster().getPixels(0, y, width, 1, samples), width, model, pixels);
            } else {
                for (int argb : image.getRGB(0, y, width, 1, null, 0, width)) {
                    pixels.putInt(Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
                }
            }
        }
        return pixels.flip();
    }

    private static void putSamples(float[] samples, int width, ColorModel model, ByteBuffer pixels) {
        boolean floats = hasFloats(model);
        int colors = model.getNumColorComponents();
        float full = floats ? 1 : Math.scalb(1f, model.getComponentSize(0)) - 1;
        for (int at = 0; at < samples.length; at += samples.length / width) {
            float alpha = model.hasAlpha() ? samples[at + colors] / full : 1;
            float scale = model.isAlphaPremultiplied() && alpha > 0 ? full * alpha : full;
            for (int channel = 0; channel < 4; channel++) {
                float value = FloatPixels.light(channel == 3 ? alpha : samples[at + channel % colors] / scale);
                if (floats) {
                    pixels.putFloat(value);
                } else {
                    pixels.put((byte) Math.round(Math.min(1, value) * 255));
                }
            }
        }
    }
}
