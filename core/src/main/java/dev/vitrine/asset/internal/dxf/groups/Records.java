package dev.vitrine.asset.internal.dxf.groups;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A cursor on a file's records, such as entities. Each begins with a group of code 0, which gives its type. */
public final class Records implements Closeable {
    private final GroupSource source;
    private final CodePage codePage = new CodePage();
    private final GroupBuffer buffer = new GroupBuffer(codePage);
    private String type = "";
    private @Nullable String nextType = "";

    /** Takes over a stream, and stands before the first record. */
    public Records(InputStream stream) throws IOException {
        int length = BinaryGroups.SENTINEL.length();
        var start = new PushbackInputStream(stream, length);
        byte[] head = start.readNBytes(length);
        if (isBinary(new String(head, ISO_8859_1))) {
            source = new BinaryGroups(start);
        } else {
            start.unread(head);
            source = new TextGroups(start);
        }
    }

    /** Returns whether a file that starts with these bytes, one a character, is a binary one. */
    public static boolean isBinary(String start) {
        return start.startsWith(BinaryGroups.SENTINEL.trim());
    }

    /** Moves to the next record, and returns whether there is one. Nothing behind {@code EOF} is read. */
    public boolean next() throws IOException {
        if (nextType == null) {
            return false;
        }
        type = nextType;
        nextType = null;
        buffer.clear();
        while (nextType == null && !type.equals("EOF")) {
            int code = source.nextCode();
            if (code == GroupSource.END) {
                break;
            } else if (code == 0) {
                nextType = codePage.decode(source.text()).toUpperCase(Locale.ROOT);
            } else if (GroupType.isKeptText(code)) {
                buffer.add(code, source.text());
            } else {
                source.readValue(code, buffer);
            }
        }
        return true;
    }

    /** Returns the record's type in upper case. What comes before the first type has an empty one. */
    public String type() {
        return type;
    }

    /** Returns whether the file ends in this record. */
    public boolean isLast() {
        return nextType == null;
    }

    public Groups groups() {
        return new Groups(buffer, 0, buffer.codes.size());
    }

    /** Returns the groups, or ends the load if one that should be a number is not. */
    public Groups soundGroups() {
        buffer.requireSound();
        return groups();
    }

    /** Takes the value of {@code $DWGCODEPAGE}. */
    public void setCodePage(String name) {
        codePage.set(name);
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
