package dev.vitrine.asset.internal.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;

/** Numbers, strings and arrays between two processes of one machine. One thread may put while another gets. */
final class Wire {
    /** What a pipe holds. */
    static final int BUFFER_BYTES = 64 << 10;

    private final InputStream source;
    private final OutputStream sink;
    private final ByteBuffer out = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder());
    private final ByteBuffer in =
            ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.nativeOrder()).flip();

    /** Copies some of an array's elements to or from the buffer's position, without moving that. */
    private interface Run {
        void copy(int from, int count);
    }

    /** Writes one item of a list. */
    interface ItemWriter<T> {
        void write(T item) throws IOException;
    }

    /** Reads one item of a list. */
    interface ItemReader<T> {
        T read() throws IOException;
    }

    Wire(InputStream source, OutputStream sink) {
        this.source = source;
        this.sink = sink;
    }

    void flush() throws IOException {
        sink.write(out.array(), 0, out.position());
        sink.flush();
        out.clear();
    }

    void putInt(int value) throws IOException {
        room(Integer.BYTES).putInt(value);
    }

    int getInt() throws IOException {
        return filled(Integer.BYTES).getInt();
    }

    void putLong(long value) throws IOException {
        room(Long.BYTES).putLong(value);
    }

    long getLong() throws IOException {
        return filled(Long.BYTES).getLong();
    }

    void putFlag(boolean value) throws IOException {
        putInt(value ? 1 : 0);
    }

    boolean getFlag() throws IOException {
        return getInt() != 0;
    }

    void putDoubles(double... values) throws IOException {
        for (double value : values) {
            room(Double.BYTES).putDouble(value);
        }
    }

    double getDouble() throws IOException {
        return filled(Double.BYTES).getDouble();
    }

    void putMatrix(Matrix4dc matrix) throws IOException {
        putDoubles(matrix.get(new double[16]));
    }

    Matrix4d getMatrix() throws IOException {
        double[] values = new double[16];
        for (int i = 0; i < values.length; i++) {
            values[i] = getDouble();
        }
        return new Matrix4d().set(values);
    }

    /** Both ends run the same classes, so a constant's place stands for it. */
    @SuppressWarnings("EnumOrdinal")
    void putEnums(Enum<?>... values) throws IOException {
        for (Enum<?> value : values) {
            putInt(value.ordinal());
        }
    }

    <E extends Enum<E>> E getEnum(E[] values) throws IOException {
        return values[getInt()];
    }

    void putString(String value) throws IOException {
        putBytes(ByteBuffer.wrap(value.getBytes(UTF_8)));
    }

    String getString() throws IOException {
        return new String(getBytes(), UTF_8);
    }

    <T> void putList(Collection<T> items, ItemWriter<T> writer) throws IOException {
        putInt(items.size());
        for (T item : items) {
            writer.write(item);
        }
    }

    <T> List<T> getList(ItemReader<T> reader) throws IOException {
        var items = new ArrayList<T>();
        for (int i = getInt(); i > 0; i--) {
            items.add(reader.read());
        }
        return items;
    }

    void putBytes(ByteBuffer values) throws IOException {
        send(values.limit(), 1, (from, count) -> out.put(out.position(), values, from, count));
    }

    byte[] getBytes() throws IOException {
        byte[] values = new byte[getInt()];
        receive(values.length, 1, (from, count) -> in.get(in.position(), values, from, count));
        return values;
    }

    void putFloats(FloatBuffer values) throws IOException {
        send(values.limit(), Float.BYTES, (from, count) -> out.asFloatBuffer().put(0, values, from, count));
    }

    float[] getFloats() throws IOException {
        float[] values = new float[getInt()];
        receive(values.length, Float.BYTES, (from, count) -> in.asFloatBuffer().get(values, from, count));
        return values;
    }

    void putInts(IntBuffer values) throws IOException {
        send(values.limit(), Integer.BYTES, (from, count) -> out.asIntBuffer().put(0, values, from, count));
    }

    int[] getInts() throws IOException {
        int[] values = new int[getInt()];
        receive(values.length, Integer.BYTES, (from, count) -> in.asIntBuffer().get(values, from, count));
        return values;
    }

    private void send(int length, int size, Run run) throws IOException {
        putInt(length);
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, room(size).remaining() / size);
            run.copy(done, count);
            out.position(out.position() + count * size);
            done += count;
        }
    }

    private void receive(int length, int size, Run run) throws IOException {
        for (int done = 0; done < length; ) {
            int count = Math.min(length - done, filled(size).remaining() / size);
            run.copy(done, count);
            in.position(in.position() + count * size);
            done += count;
        }
    }

    private ByteBuffer room(int bytes) throws IOException {
        if (out.remaining() < bytes) {
            flush();
        }
        return out;
    }

    private ByteBuffer filled(int bytes) throws IOException {
        while (in.remaining() < bytes) {
            in.compact().flip();
            int read = source.read(in.array(), in.limit(), in.capacity() - in.limit());
            if (read < 0) {
                throw new EOFException("The other process has ended.");
            }
            in.limit(in.limit() + read);
        }
        return in;
    }
}
