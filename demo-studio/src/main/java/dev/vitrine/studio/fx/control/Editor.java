package dev.vitrine.studio.fx.control;

import java.util.function.Consumer;
import org.controlsfx.property.editor.PropertyEditor;

/** Shows a value in a {@link Sheet}, and tells when the user, and no one else, changes it. */
public abstract class Editor<T> implements PropertyEditor<T> {
    private Consumer<T> listener = value -> {};
    private T value;
    private boolean showing;

    Editor(T first) {
        value = first;
    }

    /** Puts a value into the controls. */
    abstract void show(T next);

    @Override
    public final T getValue() {
        return value;
    }

    @Override
    public final void setValue(T next) {
        boolean nested = showing;
        value = next;
        showing = true;
        try {
            show(next);
        } finally {
            showing = nested;
        }
    }

    final void edited(T next) {
        if (!showing) {
            value = next;
            listener.accept(next);
        }
    }

    final void setOnEdit(Consumer<T> next) {
        listener = next;
    }
}
