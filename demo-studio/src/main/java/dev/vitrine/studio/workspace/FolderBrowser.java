package dev.vitrine.studio.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Goes through the models and scenes in the folder of the one that is open, by name. */
public final class FolderBrowser {
    private final Workspace workspace;
    private final SceneFiles files;

    /** The file last asked for, and the one open then, so that a file that fails or is slow can be passed. */
    private @Nullable Path asked;

    private @Nullable Path askedFrom;

    public FolderBrowser(Workspace workspace, SceneFiles files) {
        this.workspace = workspace;
        this.files = files;
    }

    /** Opens the file that is this many places on. */
    public void step(int places) {
        Path open = files.mainFile().orElse(null);
        Path folder = files.folder().orElse(null);
        if (open == null || folder == null) {
            return;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> all = entries.filter(file -> FileNames.isScene(file) || FileNames.isModel(file))
                    .filter(Files::isRegularFile)
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
                    .toList();
            if (!all.isEmpty()) {
                Path from = asked != null && open.equals(askedFrom) ? asked : open;
                asked = all.get(Math.floorMod(all.indexOf(from) + places, all.size()));
                askedFrom = open;
                files.open(List.of(asked));
            }
        } catch (IOException e) {
            workspace.setFailure("Cannot list " + folder + ": " + StudioFiles.reason(e) + ".");
        }
    }
}
