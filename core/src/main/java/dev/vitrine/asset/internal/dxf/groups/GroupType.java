package dev.vitrine.asset.internal.dxf.groups;

/** The type of a group's value, which follows from its code. */
enum GroupType {
    TEXT,
    REAL,
    BYTE,
    SHORT,
    INT,
    LONG,
    CHUNK;

    static GroupType of(int code) {
        if (code == 1004) {
            return CHUNK;
        } else if (code == 1071) {
            return INT;
        }
        return switch (code / 10) {
            case 1, 2, 3, 4, 5, 11, 12, 13, 14, 21, 22, 23, 46, 101, 102, 103, 104, 105 -> REAL;
            case 29 -> BYTE;
            case 6, 7, 17, 27, 28, 37, 38, 40, 106, 107 -> SHORT;
            case 9, 42, 44, 45 -> INT;
            case 16 -> LONG;
            case 31 -> CHUNK;
            default -> TEXT;
        };
    }

    /** Returns whether a text of this code may be a keyword or a name, unlike a handle, say. */
    static boolean isKeptText(int code) {
        return (code <= 9 && code != 5) || code == 100 || code == 1001;
    }
}
