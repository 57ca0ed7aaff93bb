package dev.vitrine.gpu.internal.memory;

import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_LAYOUT_UNDEFINED;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_SAMPLED_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_STORAGE_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_DST_BIT;
import static org.lwjgl.vulkan.VK10.VK_IMAGE_USAGE_TRANSFER_SRC_BIT;

import dev.vitrine.gpu.GpuImage;
import dev.vitrine.gpu.ImageShape;
import dev.vitrine.gpu.internal.Accessor;
import dev.vitrine.gpu.internal.Device;
import dev.vitrine.gpu.internal.DeviceTraits;
import dev.vitrine.gpu.internal.Formats;
import dev.vitrine.texture.TextureData;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkCommandBuffer;

/** The pictures of a {@link GpuImage}, or none if it starts blank. */
public final class HostImage implements HostObject {
    public static final Accessor<GpuImage, HostImage> ACCESSOR = new Accessor<>();

    private static final int WRITING = VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL;
    private static final int READING = VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL;

    private final String name;
    private final ImageDescription description;
    private final List<TextureData> pictures;
    private final boolean keepsBlocks;
    private final DeviceCopies<DeviceImage> copies = DeviceCopies.of(this);
    private final DeviceCopy.Updater<DeviceImage> updater = this::upload;
    private final AtomicLong deviceWrites = new AtomicLong();

    public HostImage(String name, ImageDescription description, List<TextureData> pictures) {
        this(name, description, pictures, false);
    }

    /** With {@code keepsBlocks}, its one picture is compressed, and has as many levels as the description. */
    public HostImage(String name, ImageDescription description, List<TextureData> pictures, boolean keepsBlocks) {
        this.keepsBlocks = keepsBlocks;
        this.name = name;
        this.description = description;
        this.pictures = List.copyOf(pictures);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public long version() {
        return 0;
    }

    public ImageDescription description() {
        return description;
    }

    /** Returns whether passes may render and store to it. Textures go without: those usages can slow sampling. */
    public boolean isBlank() {
        return pictures.isEmpty();
    }

    @Override
    public DeviceImage on(Uploads uploads) {
        Device device = uploads.device();
        DeviceCopy<DeviceImage> copy = copies.on(device);
        if (copy == null) {
            copy = copies.add(device, create(device));
        }
        return copy.upToDate(version(), uploads, updater);
    }

    private DeviceImage create(Device device) {
        int step = isBlank() ? 1 : reduction(device.traits());
        ImageDescription fitted = step == 1
                ? description
                : ImageDescription.of(
                                name,
                                description.format(),
                                description.shape(),
                                Math.max(1, description.width() / step),
                                Math.max(1, description.height() / step),
                                pictures.size())
                        .withAllMips();
        int blocks = keepsBlocks && step == 1
                ? Formats.ofBlocks(pictures.get(0), device.traits())
                : VK10.VK_FORMAT_UNDEFINED;
        boolean compressed = blocks != VK10.VK_FORMAT_UNDEFINED;
        int format = compressed ? blocks : Formats.of(fitted.format(), device.traits());
        return new DeviceImage(device, name, fitted, format, usage(device.traits()), DeviceBuffer.Memory.SHARED);
    }

    private long upload(DeviceImage image, long copyVersion, Uploads uploads) {
        DeviceTraits device = uploads.device().traits();
        boolean filled = false;
        try {
            if (isBlank()) {
                synchronized (uploads) {
                    Transfers.initialise(uploads.commands(), image);
                }
            } else if (image.format() != Formats.of(description.format(), device)) {
                fillWithBlocks(image, uploads);
            } else {
                fill(image, reduction(device), uploads);
            }
            filled = true;
        } finally {
            if (!filled) {
                image.owned().retire();
            }
        }
        return version();
    }

    private int reduction(DeviceTraits device) {
        int longest = Math.max(description.width(), description.height());
        return description.shape() == ImageShape.VOLUME
                ? 1
                : (longest - 1) / device.limits().imageSize() + 1;
    }

    private int usage(DeviceTraits device) {
        int usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
        int format = Formats.of(description.format(), device);
        if (isBlank() && device.can(format, VK_FORMAT_FEATURE_STORAGE_IMAGE_BIT)) {
            usage |= VK_IMAGE_USAGE_STORAGE_BIT;
        }
        if (isBlank() && description.shape() != ImageShape.VOLUME) {
            if (device.can(format, VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BIT)) {
                usage |= VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
            } else if (description.format().isDepth()) {
                usage |= VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_IMAGE_USAGE_INPUT_ATTACHMENT_BIT;
            }
        }
        return usage;
    }

    private void fillWithBlocks(DeviceImage image, Uploads uploads) {
        ImageRange whole = description.whole();
        synchronized (uploads) {
            Transfers.transition(uploads.commands(), image, whole, VK_IMAGE_LAYOUT_UNDEFINED, WRITING);
            int mip = 0;
            for (ByteBuffer level : pictures.get(0).blocks()) {
                int offset = uploads.reserve(level.limit());
                uploads.mapped().put(offset, level, 0, level.limit());
                Transfers.upload(uploads.commands(), uploads.staging(), offset, image, whole.level(mip++));
            }
            Transfers.transition(uploads.commands(), image, whole, WRITING, Formats.readLayout(description.format()));
        }
    }

    private void fill(DeviceImage image, int step, Uploads uploads) {
        ImageDescription size = image.description();
        int pictureBytes = Math.toIntExact(size.format().byteSize(size.width(), size.height()));
        synchronized (uploads) {
            int offset = uploads.reserve(Math.multiplyExact(pictureBytes, pictures.size()));
            for (int i = 0; i < pictures.size(); i++) {
                stage(pictures.get(i), size, step, uploads.mapped(), offset + i * pictureBytes);
            }
            VkCommandBuffer commands = uploads.commands();
            ImageRange whole = size.whole();
            Transfers.transition(commands, image, whole, VK_IMAGE_LAYOUT_UNDEFINED, WRITING);
            Transfers.upload(commands, uploads.staging(), offset, image, whole);
            for (int mip = 0; mip < size.mips(); mip++) {
                if (mip > 0) {
                    Transfers.blit(
                            commands, uploads.device().traits(), image, whole.level(mip - 1), image, whole.level(mip));
                }
                Transfers.transition(commands, image, whole.level(mip), WRITING, READING);
            }
            Transfers.transition(commands, image, whole, READING, Formats.readLayout(size.format()));
        }
    }

    /** Copies every {@code step}th pixel of every {@code step}th row. */
    private static void stage(TextureData picture, ImageDescription size, int step, ByteBuffer dest, int offset) {
        ByteBuffer pixels = picture.pixels();
        if (step == 1) {
            dest.put(offset, pixels, 0, pixels.remaining());
            return;
        }
        int pixel = (int) size.format().byteSize(1, 1);
        for (int y = 0; y < size.height(); y++) {
            for (int x = 0; x < size.width(); x++) {
                dest.put(
                        offset + (y * size.width() + x) * pixel,
                        pixels,
                        (y * picture.width() + x) * step * pixel,
                        pixel);
            }
        }
    }

    @Override
    public AtomicLong deviceWrites() {
        return deviceWrites;
    }

    public void release() {
        copies.run();
    }
}
