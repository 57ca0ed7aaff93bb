package dev.vitrine.cad.internal.part21;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An instance in a file, such as {@code #7=DIRECTION('',(0.,1.))}. It is a light view that is made anew at each look-up,
 * and equals every other view of the same instance.
 *
 * <p>A complex instance, {@code #7=(A(1) B(2))}, has no parameters of its own: ask for those of a {@link #part}.
 */
public final class Entity extends Parameters {
    private final String type;

    Entity(Part21File file, int index, String type, int open) {
        super(file, index, open);
        this.type = type;
    }

    /** Returns the number after its {@code #}. */
    public long id() {
        return index < 0 ? 0 : file.idAt(index);
    }

    /** Returns its place in the file, from 0 to below {@link Part21File#size}. */
    public int index() {
        return index;
    }

    /** Returns the file that it is in. */
    public Part21File file() {
        return file;
    }

    /** Returns its keyword in capitals. That of a complex instance is its parts' keywords, joined by {@code +}. */
    public String type() {
        return type;
    }

    /** Returns whether it is made of parts. */
    public boolean isComplex() {
        return open < 0;
    }

    /** Returns whether it, or one of its parts, has exactly this keyword, which is in capitals. */
    public boolean is(String keyword) {
        return isComplex() ? file.typeAt(index).parts().contains(keyword) : type.equals(keyword);
    }

    /** Returns the parts of a complex instance, or else itself alone. */
    public List<Entity> parts() {
        if (!isComplex()) {
            return List.of(this);
        }
        var parts = new ArrayList<Entity>();
        List<String> keywords = file.typeAt(index).parts();
        int[] brackets = Indexer.partBrackets(file.text, file.offsetAt(index));
        for (int i = 0; i < brackets.length; i += 2) {
            parts.add(new Entity(file, index, keywords.get(i / 2), brackets[i + 1]));
        }
        return parts;
    }

    /** Returns the part with this keyword, or itself if it has that keyword; throws if it {@link #is} no such thing. */
    public Entity part(String keyword) {
        for (Entity part : parts()) {
            if (part.type.equals(keyword)) {
                return part;
            }
        }
        throw error("is no " + keyword);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Entity entity && entity.index == index && entity.file.equals(file);
    }

    @Override
    public int hashCode() {
        return index;
    }

    /** Returns such a text as {@code #7 (DIRECTION)}. */
    @Override
    public String toString() {
        return "#" + id() + " (" + (type.length() > 80 ? type.substring(0, 80) + "..." : type) + ")";
    }
}
