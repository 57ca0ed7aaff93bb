package dev.vitrine.fx;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/** Keeps properties and the view in step, whichever of them is changed. A bound property follows its binding alone. */
final class ViewLinks {
    private final List<Runnable> followers = new ArrayList<>();

    /** The property that is being set from the view, and so is not passed back. */
    private @Nullable Property<?> following;

    <T extends @Nullable Object> void link(Property<T> property, Supplier<T> read, Consumer<T> write) {
        link(property, read, write, Objects::equals);
    }

    <T extends @Nullable Object> void link(
            Property<T> property, Supplier<T> read, Consumer<T> write, BiPredicate<T, T> same) {
        // The first listener for invalidation runs before all others, so they find the view changed.
        property.subscribe(() -> {
            T value = property.getValue();
            if (following == property) {
                following = null;
            } else {
                write.accept(value);
            }
        });
        followers.add(() -> {
            T value = read.get();
            if (!property.isBound() && !same.test(property.getValue(), value)) {
                following = property;
                property.setValue(value);
                following = null;
            }
        });
    }

    /** Sets a property. A change on the view may not have reached it yet, and this one must win. */
    synchronized <T extends @Nullable Object> void set(Property<T> property, @Nullable T value) {
        follow();
        property.setValue(value);
    }

    /** Takes over what has been changed on the view. A node that is not showing may be set up on another thread meanwhile. */
    synchronized void follow() {
        followers.forEach(Runnable::run);
    }
}
