package dev.vitrine.asset.internal.print.parts;

import dev.vitrine.asset.internal.ImportException;
import dev.vitrine.asset.internal.Limits;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Supplier;

/** The objects that are being built around the one in hand. It refuses circles, and nesting beyond the limit. */
public final class Ancestors {
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Builds the object that {@code source} describes, and that an error calls {@code name}. */
    public PrintObject build(Object source, String name, Supplier<PrintObject> builder) {
        if (!open.add(source)) {
            throw ImportException.damaged(name + " is a part of itself");
        }
        Limits.require(open.size(), Limits.NESTING, "levels of components");
        PrintObject built = builder.get();
        open.remove(source);
        return built;
    }
}
