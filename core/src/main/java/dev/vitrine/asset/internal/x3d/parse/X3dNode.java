package dev.vitrine.asset.internal.x3d.parse;

import dev.vitrine.asset.LoadException.Kind;
import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.MeshData;
import dev.vitrine.asset.internal.x3d.parse.X3dWarnings.Fault;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A node of a file. Each USE of it is the same object, and no node lies below itself. */
public final class X3dNode {
    final Map<String, FieldValue> fields = new HashMap<>(4);

    /** In a prototype's body: for each field that IS one of the interface, that one's name. */
    Map<String, String> links = Map.of();

    /** In a prototype's body: whether this node or one below it has links, and so differs between instances. */
    boolean dependent;

    /** What it is an instance of, until it is expanded. */
    @Nullable
    Prototype prototype;

    private final String type;
    private final String name;
    private final X3dDocument document;
    private final int line;

    X3dNode(String type, String name, X3dDocument document, int line) {
        this.type = type;
        this.name = name;
        this.document = document;
        this.line = line;
    }

    X3dNode copy(String newName) {
        var copy = new X3dNode(type, newName, document, line);
        copy.fields.putAll(fields);
        return copy;
    }

    void link(String field, String interfaceField) {
        links = links.isEmpty() ? new HashMap<>() : links;
        links.put(field, interfaceField);
    }

    public String type() {
        return type;
    }

    /** Returns its DEF name, which may be empty. */
    public String name() {
        return name;
    }

    public X3dDocument document() {
        return document;
    }

    /** Returns what a message calls it. */
    public String place() {
        return "the " + type + " in " + document.place(line);
    }

    public boolean has(String field) {
        return fields.containsKey(field);
    }

    public List<X3dNode> nodes(String field) {
        FieldValue value = fields.get(field);
        return value == null ? List.of() : value.nodes;
    }

    public @Nullable X3dNode node(String field) {
        List<X3dNode> nodes = nodes(field);
        return nodes.isEmpty() ? null : nodes.get(0);
    }

    /** As {@link #node}, of a node that may be absent. */
    public static @Nullable X3dNode child(@Nullable X3dNode node, String field) {
        return node == null ? null : node.node(field);
    }

    public String string(String field) {
        FieldValue value = fields.get(field);
        return value == null ? "" : value.string();
    }

    public List<String> strings(String field) {
        FieldValue value = fields.get(field);
        return value == null ? List.of() : value.strings();
    }

    public boolean flag(String field, boolean fallback) {
        return switch (string(field).strip().toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            case "" -> fallback;
            default -> {
                warnOf(field);
                yield fallback;
            }
        };
    }

    /** Returns the field's integers, which the caller must not change. */
    public int[] ints(String field) {
        FieldValue value = fields.get(field);
        return value == null ? new int[0] : parse(field, value, FieldValue::ints);
    }

    public int integer(String field, int fallback) {
        int[] values = ints(field);
        return values.length == 0 ? fallback : values[0];
    }

    /** Returns the numbers of a list of tuples of this width, which the caller must not change. */
    public double[] tuples(String field, int width) {
        FieldValue value = fields.get(field);
        if (value == null) {
            return new double[0];
        } else if (value.hasDecimalCommas(width)) {
            throw new ImportException(
                    Kind.DAMAGED,
                    "the field " + field + " of " + ImportException.clause(place())
                            + " has decimal commas, but here a comma parts two numbers; export it again with decimal points");
        }
        boolean parsed = value.isParsed();
        double[] values = parse(field, value, FieldValue::doubles);
        if (!parsed && values.length % width != 0) {
            warnOf(field);
        }
        return values;
    }

    /** Returns as many finite numbers as {@code fallback} has. */
    public double[] tuple(String field, double... fallback) {
        double[] values = tuples(field, fallback.length);
        if (values.length == 0) {
            return fallback;
        }
        boolean usable = values.length >= fallback.length;
        for (int i = 0; usable && i < fallback.length; i++) {
            usable = Math.abs(values[i]) <= Float.MAX_VALUE;
        }
        if (values.length % fallback.length == 0 && (!usable || values.length > fallback.length)) {
            warnOf(field);
        }
        return usable ? Arrays.copyOf(values, fallback.length) : fallback;
    }

    public double number(String field, double fallback) {
        return tuple(field, fallback)[0];
    }

    /** Returns a number that is clamped to 0 to 1. */
    public float fraction(String field, double fallback) {
        return MeshData.saturate(number(field, fallback));
    }

    public Vector3d vector(String field, double x, double y, double z) {
        return new Vector3d(tuple(field, x, y, z));
    }

    /** Returns radians, whatever the file's unit. */
    public double angle(String field, double fallback) {
        return has(field) ? number(field, fallback / document.radians) * document.radians : fallback;
    }

    public Quaterniond rotation(String field) {
        return rotation(tuple(field, 0, 0, 1, 0), 0);
    }

    /** Returns the rotation whose axis and angle begin at this place in one of this node's fields. */
    public Quaterniond rotation(double[] values, int at) {
        var axis = new Vector3d(values[at], values[at + 1], values[at + 2]).normalize();
        return axis.isFinite()
                ? new Quaterniond().rotationAxis(values[at + 3] * document.radians, axis.x, axis.y, axis.z)
                : new Quaterniond();
    }

    /** Counts a field whose values cannot be used as they are. */
    public void warnOf(String field) {
        document.warnings.add(Fault.BAD_FIELD, field + " of " + place());
    }

    private <T> T parse(String field, FieldValue value, Function<FieldValue, T> parser) {
        try {
            return parser.apply(value);
        } catch (ImportException e) {
            throw ImportException.damaged("the field " + field + " of " + place() + " holds a word that is no number")
                    .causedBy(e);
        }
    }
}
