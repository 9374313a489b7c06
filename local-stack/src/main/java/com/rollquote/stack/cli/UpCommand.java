package com.rollquote.stack.cli;

import com.rollquote.stack.launch.Installation;
import com.rollquote.stack.launch.Stack;
import com.rollquote.stack.launch.StackSettings;
import com.rollquote.stack.quoting.Gateway;
import com.rollquote.stack.quoting.Printout;
import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "up", description = "Runs Kafka, PostgreSQL and the services until Ctrl-C.")
final class UpCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private StackOptions options = new StackOptions();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        StackSettings settings = options.settings(command);
        try (Stack stack = Stack.claim(settings, command.getErr()::println)) {
            boolean firstStart = !stack.hasData();
            stack.start();
            Path example = Installation.current().example();
            PrintWriter out = command.getOut();
            out.println("Rollquote is ready at " + settings.address() + " (Ctrl-C stops it). Ask for a quote:\n");
            out.println("  curl -s " + settings.address() + "/v1/quotes -H 'Content-Type: application/json'"
                    + (Keys.stackHasAny() ? " -H \"Authorization: Bearer $" + Keys.OWN + "\"" : "")
                    + " -H 'Prefer: wait=10' -d " + shellWord("@" + shortest(example)) + "\n");
            out.println("Or open " + settings.address() + " in a browser, for the calculator and the staff console.\n");
            if (firstStart) {
                showExample(example, settings, command);
            }
            // A signal ends the JVM, and the stack with it.
            Thread.currentThread().join();
        }
        return CommandLine.ExitCode.OK;
    }

    private static void showExample(Path example, StackSettings settings, CommandLine command)
            throws InterruptedException {
        try {
            Optional<String> key = Keys.own();
            if (key.isEmpty() && Keys.stackHasAny()) {
                command.getOut()
                        .println("The example is skipped: the stack has keys, and " + Keys.OWN + " is not set.");
                return;
            }
            byte[] request = Files.readAllBytes(example);
            command.getOut().println(Printout.of(request, new Gateway(settings.address(), key).quote(request)));
        } catch (IOException | StackException e) {
            command.getErr().println("The stack is running, but the example was not quoted: " + e.getMessage());
        }
    }

    private static Path shortest(Path file) {
        Path here = Path.of("").toAbsolutePath();
        return file.startsWith(here) ? here.relativize(file) : file;
    }

    private static String shellWord(String word) {
        return word.matches("[\\w@./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
