package dev.vitrine.asset.internal.assimp.fbx;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A record of an FBX file, text or binary. Changes show only in the file that is written for Assimp. */
interface FbxRecord {
    String name();

    List<FbxRecord> children();

    /** Returns its values: a {@link String}, a {@link Long} or a {@link Double} each. An object's name has no class. */
    List<Object> values();

    /** Returns the first {@code most} numbers of the array that it holds; none if it holds no array. */
    double[] array(int most);

    void setArray(float[] numbers);

    /** Gives a geometry another name, in ASCII. */
    void renameGeometry(String name);

    /** Adds a number to a block of properties that has some. */
    void addProperty(String name, double value);

    default Stream<FbxRecord> children(String name) {
        return children().stream().filter(child -> child.name().equals(name));
    }

    default Optional<FbxRecord> child(String name) {
        return children(name).findFirst();
    }

    /** Returns a value if it is a string, or else an empty one. */
    default String text(int index) {
        List<Object> values = values();
        return index < values.size() && values.get(index) instanceof String text ? text : "";
    }

    /** Returns a value if it is a number, or else NaN. */
    default double number(int index) {
        List<Object> values = values();
        return index < values.size() && values.get(index) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Returns a value if it is a whole number, or else -1. */
    default long id(int index) {
        List<Object> values = values();
        return index < values.size() && values.get(index) instanceof Long id ? id : -1;
    }
}
