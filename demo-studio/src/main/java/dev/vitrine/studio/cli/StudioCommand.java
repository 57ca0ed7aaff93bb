package dev.vitrine.studio.cli;

import dev.vitrine.asset.ModelLoader;
import dev.vitrine.gpu.Gpu;
import dev.vitrine.gpu.GpuException;
import dev.vitrine.studio.content.Bundled;
import dev.vitrine.studio.desktop.Desktop;
import dev.vitrine.studio.desktop.ViewWindow;
import dev.vitrine.view.SceneView;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line as a whole; with no command's name, the studio. */
@Command(
        name = "studio",
        scope = ScopeType.INHERIT,
        sortOptions = false,
        versionProvider = StudioCommand.Version.class,
        usageHelpWidth = 100,
        description = "Opens a model or a .vitrine scene in the studio, or with none the sample.",
        customSynopsis = {"studio [MODEL [ANIMATION]] [flags]", "       studio COMMAND [flags]"},
        footer =
                "%nExit status: 0 done; 1 a file or check failed, or -d saw a validation error; 2 wrong usage;%n3 no usable Vulkan device or display.")
public final class StudioCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(
            index = "0..1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A model or a scene, and an animation for it.")
    private List<String> files = new ArrayList<>();

    @Mixin
    private final WindowFlags window = new WindowFlags();

    @Mixin
    private final DeviceFlags device = new DeviceFlags();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows the version.")
    boolean version;

    private boolean bare;

    /** The version in the jar's manifest; classes in a folder have none. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "vitrine-studio "
                        + Objects.requireNonNullElse(
                                Version.class.getPackage().getImplementationVersion(), "(not packaged)")
            };
        }
    }

    private StudioCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs a command to its end, which for a window is when it closes, and returns the exit status. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        var terminal = new Terminal(out, err);
        var studio = new StudioCommand(terminal);
        CommandLine line = new CommandLine(studio)
                .addSubcommand(RenderCommand.commandLine(terminal, studio.device))
                .addSubcommand(new InfoCommand(terminal))
                .addSubcommand(new ConvertCommand(terminal))
                .addSubcommand(new DevicesCommand(terminal, studio.device))
                .addSubcommand(new DoctorCommand(terminal, studio.device))
                .addSubcommand(new DoctorCheckCommand(terminal, studio.device))
                .addSubcommand(new ExampleCommand(terminal, studio.device))
                .setExecutionStrategy(studio::execute)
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
        FormatsHelp.addTo(line);
        int status = 0;
        try {
            status = line.execute(arguments);
        } catch (VirtualMachineError | LinkageError e) {
            terminal.failed(e);
        }
        studio.device.endChecks(terminal);
        return Math.max(status, terminal.status());
    }

    private int execute(ParseResult parsed) {
        Optional<ArgSpec> own = parsed.matchedArgs().stream()
                .filter(argument -> argument.scopeType() == ScopeType.LOCAL)
                .findFirst();
        bare = own.isEmpty();
        if (own.isPresent() && parsed.hasSubcommand()) {
            throw new ParameterException(
                    parsed.commandSpec().commandLine(),
                    "Put '" + parsed.subcommand().commandSpec().name() + "' before its files and flags.");
        }
        return new CommandLine.RunLast().execute(parsed);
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
        List<Path> paths = files.stream().map(Path::of).toList();
        new ModelLoader().warmUp();
        Optional<Desktop> desktop = window.desktop();
        if (desktop.isEmpty() && !bare) {
            throw WindowFlags.noDisplay("use 'studio render'");
        }
        device.startChecks();
        if (desktop.isPresent()) {
            show(desktop.get(), paths);
        } else {
            renderSample();
        }
        return 0;
    }

    /** With no device the window opens all the same, and says what is missing. */
    private void show(Desktop desktop, List<Path> paths) {
        Gpu gpu = device.chosen();
        Desktop.Studio studio = desktop.studio(window.presentation, paths, StudioCommand::runExample);
        try (ViewWindow shown = studio.window()) {
            SceneView view = shown.view();
            window.configure(view, gpu);
            view.addErrorListener(failure -> {
                if (failure instanceof GpuException) {
                    terminal.failed(failure);
                }
            });
            shown.show(window.place(desktop.screen(), 0, 1, false));
            try {
                CompletableFuture.anyOf(studio.opened(), shown.closed()).join();
            } catch (CompletionException e) {
                if (!(e.getCause() instanceof CancellationException)) {
                    terminal.failed(e);
                }
            }
            if (window.dumpsGraph()) {
                CompletableFuture.anyOf(FrameTimes.forcing(view, 3).summary(), shown.closed())
                        .join();
                window.dumpGraph(view);
            }
            shown.closed().join();
        }
    }

    private static Optional<String> runExample(String name, @Nullable Gpu gpu) {
        var messages = new StringWriter();
        Stream<String> device = gpu == null ? Stream.empty() : Stream.of("--device", String.valueOf(gpu.index()));
        int status = run(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(messages),
                Stream.concat(Stream.of("example", name), device).toArray(String[]::new));
        return status == 0
                ? Optional.empty()
                : Optional.of(messages.toString().replace("studio: ", "").strip());
    }

    private void renderSample() throws IOException {
        Path picture = Path.of("vitrine-sample.png");
        try (var view = new SceneView()) {
            view.setGpu(device.gpu());
            view.setModel(new ModelLoader().load(Bundled.SAMPLE.file()));
            Outputs.savePicture(
                    view.snapshot(Values.Size.DEFAULT.width(), Values.Size.DEFAULT.height())
                            .join(),
                    picture);
        }
        terminal.message("There is no display, so the sample was rendered to " + picture + ".");
        terminal.result(picture.toString());
    }
}
