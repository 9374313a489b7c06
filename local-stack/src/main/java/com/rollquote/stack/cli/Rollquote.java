package com.rollquote.stack.cli;

import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ScopeType;

/** The launcher's entry point. */
@Command(
        name = "rollquote",
        description = "Quotes for goods sold off a roll.",
        subcommands = {UpCommand.class, QuoteCommand.class},
        mixinStandardHelpOptions = true,
        versionProvider = Rollquote.Version.class,
        scope = ScopeType.INHERIT)
public final class Rollquote {
    static final int NO_QUOTE = 1;
    static final int CANNOT_RUN = 3;

    private Rollquote() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Rollquote())
                .setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8))
                .setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8))
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, command))
                .execute(args));
    }

    private static int report(Exception failure, CommandLine command) throws Exception {
        if (failure instanceof StackException) {
            command.getErr().println("rollquote: " + failure.getMessage());
        } else if (failure instanceof IOException) {
            command.getErr().println("rollquote: " + failure);
        } else if (!(failure instanceof CancellationException)) {
            throw failure;
        }
        return CANNOT_RUN;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"Rollquote " + Rollquote.class.getPackage().getImplementationVersion()};
        }
    }
}
