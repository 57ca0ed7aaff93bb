package dev.vitrine.gpu;

import dev.vitrine.gpu.internal.memory.HostImage;
import dev.vitrine.gpu.internal.memory.ImageDescription;
import dev.vitrine.texture.TexelFormat;
import dev.vitrine.texture.TextureData;
import java.util.List;

/**
 * An image that belongs to no graph: a texture, or something that graphs import and write. Any thread may call. The
 * devices' copies go when it is collected, or at {@link #release}.
 */
public final class GpuImage implements ImageSource {
    static {
        HostImage.ACCESSOR.install(image -> image.host);
    }

    private static final int LARGEST_WITHOUT_MIPS = 64;

    private final HostImage host;

    private GpuImage(HostImage host) {
        this.host = host;
    }

    /** Makes a 2D texture with all mip levels. One that is too large for a device is scaled down there. */
    public static GpuImage of(String name, TextureData picture) {
        return of(name, ImageShape.FLAT, List.of(picture));
    }

    /**
     * Makes a 2D texture that is only ever sampled, never copied or written. A compressed picture stays so, with its own
     * mip levels, on a device that has {@link GpuFeature#BLOCK_COMPRESSION}, unless it is large and has no mip levels.
     * BC5 then reads 0 in blue.
     */
    public static GpuImage forSampling(String name, TextureData picture) {
        int levels = picture.blocks().size();
        if (levels == 0 || (levels == 1 && Math.max(picture.width(), picture.height()) > LARGEST_WITHOUT_MIPS)) {
            return of(name, picture);
        }
        var layout = ImageDescription.of(name, picture.format(), ImageShape.FLAT, picture.width(), picture.height(), 1);
        return new GpuImage(new HostImage(name, layout.withMips(levels), List.of(picture), true));
    }

    /**
     * Makes a texture with all mip levels from the layers of an array, the faces of a cube or the slices of a volume.
     *
     * @throws IllegalArgumentException if there is no picture, they differ in size or format, or they do not fit the shape
     */
    public static GpuImage of(String name, ImageShape shape, List<TextureData> pictures) {
        if (pictures.isEmpty()) {
            throw new IllegalArgumentException("Image '" + name + "' needs at least one picture.");
        }
        TextureData first = pictures.get(0);
        for (TextureData other : pictures) {
            if (other.format() != first.format()
                    || other.width() != first.width()
                    || other.height() != first.height()) {
                throw new IllegalArgumentException(
                        "The pictures of image '" + name + "' must be alike, but are " + first + " and " + other + ".");
            }
        }
        var layout = ImageDescription.of(name, first.format(), shape, first.width(), first.height(), pictures.size());
        return new GpuImage(new HostImage(name, first.format().isInteger() ? layout : layout.withAllMips(), pictures));
    }

    /**
     * Makes an image of zeros, with one mip level, for graphs to import and write.
     *
     * @param layers the layers of an array, 6 for a cube, the depth of a volume, or 1
     * @throws IllegalArgumentException if a size is not positive, or does not fit the shape
     */
    public static GpuImage blank(String name, TexelFormat format, ImageShape shape, int width, int height, int layers) {
        return new GpuImage(
                new HostImage(name, ImageDescription.of(name, format, shape, width, height, layers), List.of()));
    }

    /**
     * Returns a new blank image like this blank one, with this many mip levels, or fewer if it is too small.
     *
     * @throws IllegalArgumentException if this image is not blank, or the count is below 1
     */
    public GpuImage withMips(int count) {
        if (!host.isBlank() || count < 1) {
            throw new IllegalArgumentException("Image '" + name() + "' cannot have " + count
                    + " mip levels: it takes a blank image and 1 or more.");
        }
        return new GpuImage(new HostImage(name(), host.description().withMips(count), List.of()));
    }

    /** Returns the name that errors and debuggers show. */
    public String name() {
        return host.name();
    }

    /** Frees the devices' copies, once frames under way are done with them. A later use makes new ones. */
    public void release() {
        host.release();
    }

    @Override
    public String toString() {
        return name();
    }
}
