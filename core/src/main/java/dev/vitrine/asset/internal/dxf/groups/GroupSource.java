package dev.vitrine.asset.internal.dxf.groups;

import java.io.Closeable;
import java.io.IOException;

/** The groups of a file, in either of its encodings. A value is read after each code. */
interface GroupSource extends Closeable {
    int END = -1;

    /** Returns the next group's code, or {@link #END}. */
    int nextCode() throws IOException;

    /** Reads a text, as one character a byte. */
    String text() throws IOException;

    /** Reads the value of a group whose text is not kept, and adds it to the record if it is a number. */
    void readValue(int code, GroupBuffer record) throws IOException;
}
