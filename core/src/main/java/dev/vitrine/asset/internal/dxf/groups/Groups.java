package dev.vitrine.asset.internal.dxf.groups;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** A run of groups: a record, or a part of one. It is valid until the next record is read. */
public final class Groups {
    private final GroupBuffer buffer;
    private final int from;
    private final int to;

    Groups(GroupBuffer buffer, int from, int to) {
        this.buffer = buffer;
        this.from = from;
        this.to = to;
    }

    public boolean has(int code) {
        return find(code, from) < to;
    }

    /** Returns the first value that has this code, or 0. */
    public double number(int code) {
        return number(code, 0);
    }

    public double number(int code, double fallback) {
        int at = find(code, from);
        return at < to ? buffer.values.get(at) : fallback;
    }

    public int integer(int code) {
        return integer(code, 0);
    }

    /** Keeps the low 32 bits, since colours are written both signed and unsigned. */
    public int integer(int code, int fallback) {
        return (int) (long) number(code, fallback);
    }

    /** Returns whether the value has any of these bits. */
    public boolean flag(int code, int bits) {
        return (integer(code) & bits) != 0;
    }

    /** Returns the first text that has this code, or an empty one. */
    public String text(int code) {
        int at = find(code, from);
        return at < to ? buffer.text(at) : "";
    }

    /** Returns the point whose X has this code. Its Y and Z have the codes 10 and 20 higher. */
    public Vector3d point(int code) {
        // Before R11, a flat entity had an elevation in place of each Z.
        int z = find(code + 20, from);
        return new Vector3d(number(code), number(code + 10), z < to ? buffer.values.get(z) : number(38));
    }

    /** Returns all the values that have this code. */
    public double[] numbers(int code) {
        return IntStream.range(from, to)
                .filter(at -> buffer.codes.get(at) == code)
                .mapToDouble(buffer.values::get)
                .toArray();
    }

    /** Returns all the points whose X has this code. */
    public List<Vector3d> points(int code) {
        var points = new ArrayList<Vector3d>();
        for (Groups part : split(code)) {
            points.add(part.point(code));
        }
        return points;
    }

    /** Returns the parts that each begin with this code. */
    public List<Groups> split(int code) {
        var parts = new ArrayList<Groups>();
        int start = find(code, from);
        while (start < to) {
            int end = find(code, start + 1);
            parts.add(new Groups(buffer, start, end));
            start = end;
        }
        return parts;
    }

    /** Returns the groups from the first that has this code on, or none. */
    public Groups from(int code) {
        return new Groups(buffer, find(code, from), to);
    }

    /** Returns the groups before the first that has this code, or all. */
    public Groups before(int code) {
        return new Groups(buffer, from, find(code, from));
    }

    /** Returns the part that begins with a marker of this code and name, such as a subclass, or no groups. */
    public Groups marked(int code, String name) {
        return split(code).stream()
                .filter(part -> part.text(code).equalsIgnoreCase(name))
                .findFirst()
                .orElseGet(() -> new Groups(buffer, to, to));
    }

    private int find(int code, int start) {
        int at = start;
        while (at < to && buffer.codes.get(at) != code) {
            at++;
        }
        return at;
    }
}
