package dev.vitrine.asset.internal.dxf.groups;

import dev.vitrine.asset.internal.FileBytes;
import dev.vitrine.asset.internal.ImportException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The groups of a binary file. Up to R12 a code takes one byte, and later two. */
final class BinaryGroups implements GroupSource {
    static final String SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0";

    /** In place of a one-byte code, this says that one of two bytes follows. */
    private static final int ESCAPE = 255;

    private final InputStream in;
    private final ByteBuffer buffer = ByteBuffer.allocate(FileBytes.HEAD_BYTES)
            .order(ByteOrder.LITTLE_ENDIAN)
            .limit(0);
    private final StringBuilder text = new StringBuilder();
    private final boolean oneByteCodes;

    /** Takes over a stream that stands behind the sentinel. */
    BinaryGroups(InputStream in) throws IOException {
        this.in = in;
        // The first group is 0 SECTION, so its second byte is a letter or the code's upper half.
        ByteBuffer first = take(2);
        oneByteCodes = first.get(0) == 0 && first.get(1) != 0;
    }

    @Override
    public int nextCode() throws IOException {
        if (!has(2)) {
            return END;
        }
        int code = oneByteCodes ? Byte.toUnsignedInt(buffer.get()) : ESCAPE;
        return code == ESCAPE ? Short.toUnsignedInt(take(2).getShort()) : code;
    }

    @Override
    public String text() throws IOException {
        text.setLength(0);
        for (byte next = take(1).get(); next != 0; next = take(1).get()) {
            text.append((char) Byte.toUnsignedInt(next));
        }
        return text.toString();
    }

    @Override
    public void readValue(int code, GroupBuffer record) throws IOException {
        switch (GroupType.of(code)) {
            case TEXT -> text();
            case REAL -> record.add(code, take(8).getDouble());
            case BYTE -> record.add(code, take(1).get());
            case SHORT -> record.add(code, take(2).getShort());
            case INT -> record.add(code, take(4).getInt());
            case LONG -> record.add(code, (double) take(8).getLong());
            case CHUNK -> {
                int length = Byte.toUnsignedInt(take(1).get());
                take(length).position(buffer.position() + length);
            }
        }
    }

    private ByteBuffer take(int count) throws IOException {
        if (!has(count)) {
            throw ImportException.cutShort("it ends inside a group");
        }
        return buffer;
    }

    private boolean has(int count) throws IOException {
        if (buffer.remaining() < count) {
            buffer.compact();
            int read = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining());
            buffer.position(buffer.position() + read).flip();
        }
        return buffer.remaining() >= count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
