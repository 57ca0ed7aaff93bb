package dev.vitrine.cad.internal.part21;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entity's parameters, or the items of a list, counted from 0. Each is decoded from the file's bytes when it is asked
 * for, on any thread. A typed value such as {@code LENGTH_MEASURE(2.)} reads as the value within, and {@link #typeName}
 * gives its type. Asking for what is not there throws an {@link EntityException} that names the entity.
 */
public sealed class Parameters permits Entity {
    private static final int[] NONE = {};
    private static final int MAX_TYPE_NESTING = 8;

    final Part21File file;
    final int index;
    final int open;
    private volatile int @Nullable [] starts;

    /** {@code index} is that of the entity, or -1 in the header; {@code open} is the bracket's position, or -1. */
    Parameters(Part21File file, int index, int open) {
        this.file = file;
        this.index = index;
        this.open = open;
    }

    /** Returns how many there are. */
    public final int size() {
        return starts().length;
    }

    /** Returns what a parameter is written as. */
    public final ValueKind kind(int i) {
        int c = first(i);
        return switch (c) {
            case '$', '*', ',', ')' -> ValueKind.UNSET;
            case '#' -> ValueKind.REFERENCE;
            case '\'' -> ValueKind.TEXT;
            case '(' -> ValueKind.LIST;
            case '-', '+' -> ValueKind.NUMBER;
            case '.' -> Tokens.isDigit(file.text.at(position(i) + 1)) ? ValueKind.NUMBER : ValueKind.ENUMERATION;
            default ->
                Tokens.isDigit(c) || Numbers.startsWithMinusSign(file.text, position(i))
                        ? ValueKind.NUMBER
                        : ValueKind.OTHER;
        };
    }

    /** Returns whether a parameter has a value. */
    public final boolean isSet(int i) {
        return kind(i) != ValueKind.UNSET;
    }

    /** Returns whether a parameter refers to an entity. */
    public final boolean isRef(int i) {
        return first(i) == '#';
    }

    /** Returns the type of a typed value in capitals, or an empty string for any other value. */
    public final String typeName(int i) {
        int[] all = starts();
        return i < all.length && Tokens.isLetter(file.text.at(all[i])) ? file.text.keyword(all[i]) : "";
    }

    /** Returns the number that a reference gives, whether or not the file has that entity. */
    public final long refId(int i) {
        long id = isRef(i) ? file.text.digits(position(i) + 1) : -1;
        if (id < 0) {
            throw expected("a reference", i);
        }
        return id;
    }

    /** Returns the entity that a parameter refers to. */
    public final Entity ref(int i) {
        long id = refId(i);
        Entity entity = file.find(id);
        if (entity == null) {
            throw error("refers to #" + id + ", which is not in the file");
        }
        return entity;
    }

    /** As {@link #ref}, but null for an unset parameter. */
    public final @Nullable Entity optionalRef(int i) {
        return isSet(i) ? ref(i) : null;
    }

    /** As {@link #ref}, but null for whatever leads to no entity. */
    public final @Nullable Entity findRef(int i) {
        return isRef(i) ? file.find(file.text.digits(position(i) + 1)) : null;
    }

    /** Returns the entities in a list: none if it is unset, and one if a reference stands in its place. */
    public final List<Entity> refs(int i) {
        return isRef(i) ? List.of(ref(i)) : list(i).refs();
    }

    /** Returns the entities that all of these refer to. */
    public final List<Entity> refs() {
        var entities = new ArrayList<Entity>(size());
        for (int i = 0; i < size(); i++) {
            entities.add(ref(i));
        }
        return entities;
    }

    /** Returns a finite number. */
    public final double number(int i) {
        int position = position(i);
        double value = position < 0 ? Double.NaN : Numbers.parse(file.text, position);
        if (Double.isNaN(value)) {
            throw expected("a number", i);
        }
        return value;
    }

    /** Returns a finite number, or the default for an unset parameter. */
    public final double number(int i, double unset) {
        return isSet(i) ? number(i) : unset;
    }

    /** Returns a whole number. */
    public final int integer(int i) {
        double value = number(i);
        if (value != (int) value) {
            throw expected("a whole number", i);
        }
        return (int) value;
    }

    /** Returns the numbers in a list. */
    public final double[] numbers(int i) {
        return list(i).numbers();
    }

    /** Returns all of these as numbers. */
    public final double[] numbers() {
        var values = new double[size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = number(i);
        }
        return values;
    }

    /** Returns the whole numbers in a list. */
    public final int[] integers(int i) {
        Parameters list = list(i);
        var values = new int[list.size()];
        for (int k = 0; k < values.length; k++) {
            values[k] = list.integer(k);
        }
        return values;
    }

    /** Returns a list of lists of numbers in one array, each cut or filled with zeros to the given width. */
    public final double[] rows(int i, int width) {
        Parameters rows = list(i);
        var values = new double[Math.multiplyExact(rows.size(), width)];
        for (int r = 0; r < rows.size(); r++) {
            Parameters row = rows.list(r);
            for (int k = Math.min(width, row.size()) - 1; k >= 0; k--) {
                values[r * width + k] = row.number(k);
            }
        }
        return values;
    }

    /** Returns a string; an empty one for any other value. */
    public final String text(int i) {
        if (first(i) != '\'') {
            return "";
        }
        int start = position(i);
        return Strings.decode(file.text.copy(start + 1, file.text.stringEnd(start) - 1));
    }

    /** Returns an enumeration's item in capitals and without its dots; an empty string for any other value. */
    public final String enumeration(int i) {
        return kind(i) == ValueKind.ENUMERATION ? file.text.keyword(position(i) + 1) : "";
    }

    /** Returns a truth value, or the default for one that is unset or unknown. */
    public final boolean bool(int i, boolean unknown) {
        return switch (first(i) == '.' ? file.text.at(file.text.skipSpace(position(i) + 1)) : 0) {
            case 'T', 't' -> true;
            case 'F', 'f' -> false;
            default -> unknown;
        };
    }

    /** Returns a list; an empty one for an unset parameter. */
    public final Parameters list(int i) {
        if (first(i) == '(') {
            return new Parameters(file, index, position(i));
        } else if (isSet(i)) {
            throw expected("a list", i);
        }
        return new Parameters(file, index, -1);
    }

    /**
     * Makes an exception that names the entity.
     *
     * @param predicate what follows its name, such as {@code "has no radius"}
     */
    public final EntityException error(String predicate) {
        return new EntityException((index < 0 ? "the header" : file.at(index).toString()) + " " + predicate);
    }

    private EntityException expected(String what, int i) {
        return error(
                this instanceof Entity ? "lacks " + what + " as parameter " + (i + 1) : "lacks " + what + " in a list");
    }

    private int first(int i) {
        int position = position(i);
        return position < 0 ? '$' : file.text.at(position);
    }

    /** Returns where a value starts, within its type's brackets, or -1. */
    private int position(int i) {
        int[] all = starts();
        if (i >= all.length) {
            return -1;
        }
        Tokens text = file.text;
        int p = all[i];
        for (int depth = 0; depth < MAX_TYPE_NESTING && Tokens.isLetter(text.at(p)); depth++) {
            int bracket = text.skipSpace(text.keywordEnd(p));
            if (text.at(bracket) != '(') {
                break;
            }
            p = text.skipSpace(bracket + 1);
        }
        return p;
    }

    private int[] starts() {
        int[] known = starts;
        if (known == null) {
            known = open < 0 ? NONE : file.text.split(open);
            if (known == null) {
                throw error("has a bracket that does not close");
            }
            starts = known;
        }
        return known;
    }
}
