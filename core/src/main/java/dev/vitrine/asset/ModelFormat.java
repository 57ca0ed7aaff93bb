package dev.vitrine.asset;

import java.util.List;
import java.util.Locale;

/**
 * A file format, as a file dialog or a help text lists it.
 *
 * @param name what users call it, such as {@code Wavefront OBJ}
 * @param extensions what its files' names end with, in lower case and without the leading dot, such as {@code obj} or
 *     {@code nii.gz}
 */
public record ModelFormat(String name, List<String> extensions) {
    /**
     * Makes a format with a copy of the list.
     *
     * @throws IllegalArgumentException if the name is blank, there is no extension, or one is not written as above
     */
    public ModelFormat {
        extensions = List.copyOf(extensions);
        if (name.isBlank() || extensions.isEmpty()) {
            throw new IllegalArgumentException(
                    "A format needs a name and an extension, but has '" + name + "' and " + extensions + ".");
        }
        for (String extension : extensions) {
            if (!isPlain(extension)) {
                throw new IllegalArgumentException("The format " + name + " has the extension '" + extension
                        + "'; write it in lower case, with no leading dot or wildcard, such as 'obj'.");
            }
        }
    }

    /**
     * Makes a format.
     *
     * @param name what users call it
     * @param extensions one or more, in lower case and without the leading dot
     * @throws IllegalArgumentException as the other constructor does
     */
    public ModelFormat(String name, String... extensions) {
        this(name, List.of(extensions));
    }

    private static boolean isPlain(String extension) {
        for (int i = 0; i < extension.length(); i++) {
            char next = extension.charAt(i);
            if (!Character.isLetterOrDigit(next) && "._-+".indexOf(next) < 0) {
                return false;
            }
        }
        return !extension.isEmpty()
                && !extension.startsWith(".")
                && extension.equals(extension.toLowerCase(Locale.ROOT));
    }
}
