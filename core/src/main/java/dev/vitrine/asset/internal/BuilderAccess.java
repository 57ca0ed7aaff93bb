package dev.vitrine.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.vitrine.asset.ModelBuilder;
import dev.vitrine.asset.ModelInput;
import dev.vitrine.asset.internal.load.TextureLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the built-in readers need of a {@link ModelBuilder} to weigh a whole file before they decode any of it. */
public abstract class BuilderAccess {
    private static volatile @Nullable BuilderAccess instance;

    /** {@link ModelBuilder} calls this as it is initialised, so before there is one to ask about. */
    public static void install(BuilderAccess access) {
        instance = access;
    }

    public static BuilderAccess get() {
        return requireNonNull(instance);
    }

    public abstract MemoryBudget budget(ModelBuilder model);

    public abstract TextureLoader textures(ModelBuilder model);

    /** Opens a file as a zip, until the load ends, and returns its files. */
    public abstract List<Path> zipEntries(ModelInput input) throws IOException;
}
