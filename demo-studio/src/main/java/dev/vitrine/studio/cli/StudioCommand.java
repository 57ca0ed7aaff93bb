package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line as a whole; with no command's name, the studio. */
@Command(
        name = "studio",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        description = "Opens a model in the studio, or with none the sample.",
        customSynopsis = {"studio [MODEL [ANIMATION]] [flags]", "       studio COMMAND [flags]"},
        footer =
                "%nExit status: 0 done; 1 a file failed, or -d saw a validation error; 2 wrong usage;%n3 no usable Vulkan device or display.")
public final class StudioCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private final DeviceFlags device = new DeviceFlags();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    private StudioCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs a command to its end, which for a window is when it closes, and returns the exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        var terminal = new Terminal(out, err);
        var studio = new StudioCommand(terminal);
        CommandLine line = new CommandLine(studio)
                .addSubcommand(new RenderCommand(terminal, studio.device))
                .addSubcommand(new InfoCommand(terminal))
                .addSubcommand(new DevicesCommand(terminal, studio.device))
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOverwrittenOptionsAllowed(true)
                .setParameterExceptionHandler((refusal, all) -> refuse(refusal, terminal))
                .setExecutionExceptionHandler((thrown, command, parsed) -> {
                    terminal.failed(thrown);
                    return terminal.status();
                });
        Values.register(line);
        int status = 0;
        try {
            status = line.execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            terminal.failed(e);
        }
        studio.device.endChecks(terminal);
        return Math.max(status, terminal.status());
    }

    private static int refuse(ParameterException refusal, Terminal terminal) {
        terminal.message(String.valueOf(refusal.getMessage()));
        UnmatchedArgumentException.printSuggestions(
                refusal, refusal.getCommandLine().getErr());
        terminal.message("See '" + refusal.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return Failure.USAGE;
    }

    @Override
    public Integer call() throws IOException {
        device.startChecks();
        Path picture = Path.of("vitrine-sample.png");
        try (var view = new SceneView()) {
            view.setGpu(device.gpu());
            view.setModel(new ModelLoader().load(Bundled.SAMPLE.file()));
            Outputs.savePicture(view.snapshot(1280, 720).join(), picture);
        }
        terminal.message("There is no display, so the sample was rendered to " + picture + ".");
        terminal.result(picture.toString());
        return 0;
    }
}
