package dev.vitrine.asset.internal.assimp.fbx;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import dev.vitrine.asset.internal.TextFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.InflaterInputStream;

/** Decodes and encodes the values of binary FBX. Each is stored with the letter for its type first. */
final class FbxValues {
    /** The letter, the count of elements, whether they are packed, and the bytes that follow. */
    private static final int ARRAY_HEADER = 13;

    private static final int STRING_HEADER = 5;

    private FbxValues() {}

    /** Returns each of a record's values as it is stored. */
    static List<ByteBuffer> split(ByteBuffer all) {
        var values = new ArrayList<ByteBuffer>();
        for (int at = 0; at < all.limit(); ) {
            long size =
                    switch (all.get(at)) {
                        case 'C', 'B' -> 2;
                        case 'Y' -> 3;
                        case 'I', 'F' -> 5;
                        case 'D', 'L' -> 9;
                        case 'S', 'R' -> sized(all, at, STRING_HEADER);
                        default -> sized(all, at, ARRAY_HEADER);
                    };
            if (size > all.limit() - at) {
                throw ImportException.damaged("a value does not fit into its record");
            }
            values.add(FileBytes.slice(all, at, (int) size));
            at += (int) size;
        }
        return values;
    }

    private static long sized(ByteBuffer all, int at, int header) {
        return header + (header > all.limit() - at ? 0 : Integer.toUnsignedLong(all.getInt(at + header - 4)));
    }

    /** Returns a number, or a string up to its first zero, behind which a name has its class. An array is NaN. */
    static Object decode(ByteBuffer value) {
        return switch (value.get(0)) {
            case 'C', 'B' -> (long) (value.get(1) & 1);
            case 'Y' -> (long) value.getShort(1);
            case 'I' -> (long) value.getInt(1);
            case 'L' -> value.getLong(1);
            case 'F' -> (double) value.getFloat(1);
            case 'D' -> value.getDouble(1);
            case 'S' -> {
                String all = TextFiles.decode(value.slice(STRING_HEADER, value.limit() - STRING_HEADER));
                yield all.indexOf(0) < 0 ? all : all.substring(0, all.indexOf(0));
            }
            default -> Double.NaN;
        };
    }

    /** Returns what an array takes when it is unpacked; for any other value, 0. */
    static long arrayBytes(ByteBuffer value) {
        return value.limit() < ARRAY_HEADER ? 0 : Integer.toUnsignedLong(value.getInt(1)) * elementBytes(value);
    }

    private static int elementBytes(ByteBuffer value) {
        return switch (value.get(0)) {
            case 'd', 'l' -> 8;
            case 'f', 'i' -> 4;
            case 'b' -> 1;
            default -> 0;
        };
    }

    /** Returns the first {@code most} numbers of an array; of any other value, none. */
    static double[] array(ByteBuffer value, int most) {
        int width = elementBytes(value);
        if (width == 0) {
            return new double[0];
        }
        int bytes = Limits.require(
                Math.min((long) most * width, arrayBytes(value)), Limits.FILE_BYTES, "bytes in an array");
        InputStream stored =
                new ByteArrayInputStream(FileBytes.array(value, ARRAY_HEADER, value.limit() - ARRAY_HEADER));
        try (InputStream in = value.getInt(5) == 0 ? stored : new InflaterInputStream(stored)) {
            ByteBuffer plain = FileBytes.wrap(in.readNBytes(bytes));
            double[] numbers = new double[plain.limit() / width];
            Arrays.setAll(numbers, i -> switch (value.get(0)) {
                case 'd' -> plain.getDouble(i * width);
                case 'l' -> (double) plain.getLong(i * width);
                case 'f' -> plain.getFloat(i * width);
                case 'i' -> plain.getInt(i * width);
                default -> plain.get(i);
            });
            return numbers;
        } catch (IOException e) {
            throw ImportException.damaged("an array cannot be unpacked");
        }
    }

    static ByteBuffer of(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return FileBytes.wrap(new byte[STRING_HEADER + bytes.length])
                .put((byte) 'S')
                .putInt(bytes.length)
                .put(bytes)
                .flip();
    }

    static ByteBuffer of(double number) {
        return FileBytes.wrap(new byte[1 + Double.BYTES])
                .put((byte) 'D')
                .putDouble(number)
                .flip();
    }

    static ByteBuffer of(float[] values) {
        ByteBuffer array = FileBytes.wrap(new byte[ARRAY_HEADER + values.length * Float.BYTES]);
        array.put((byte) 'f').putInt(values.length).putInt(0).putInt(values.length * Float.BYTES);
        array.asFloatBuffer().put(values);
        return array.rewind();
    }
}
