package com.rollquote.stack.cli;

import com.rollquote.stack.launch.Stack;
import com.rollquote.stack.launch.StackSettings;
import com.rollquote.stack.quoting.Answer;
import com.rollquote.stack.quoting.Gateway;
import com.rollquote.stack.quoting.Printout;
import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "quote", description = "Quotes one request on the stack at --port, or on one started for it.")
final class QuoteCommand implements Callable<Integer> {
    private static final Path STANDARD_INPUT = Path.of("-");

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Mixin
    private StackOptions options = new StackOptions();

    @Parameters(paramLabel = "FILE", description = "The request, as JSON; - reads standard input.")
    private Path file = STANDARD_INPUT;

    @Option(names = "--json", description = "Print only the API's JSON on standard output.")
    private boolean json;

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        StackSettings settings = options.settings(command);
        byte[] request = readRequest();
        Gateway gateway = new Gateway(settings.address(), Keys.own());
        // A gateway whose launcher was killed may lack the rest of its stack; starting anew replaces it.
        if (gateway.isListening() && !DataFolder.isAbandoned(settings.data(), settings.port())) {
            gateway.requireRollquote();
            return print(request, gateway.quote(request));
        }
        try (Stack stack = Stack.claim(settings, command.getErr()::println)) {
            stack.start();
            return print(request, gateway.quote(request));
        }
    }

    private byte[] readRequest() {
        try {
            return file.equals(STANDARD_INPUT) ? System.in.readAllBytes() : Files.readAllBytes(file);
        } catch (NoSuchFileException e) {
            throw new StackException("cannot read " + file + ": there is no such file.", e);
        } catch (AccessDeniedException e) {
            throw new StackException("cannot read " + file + ": permission denied.", e);
        } catch (IOException e) {
            throw new StackException("cannot read " + file + ": " + e.getMessage() + ".", e);
        }
    }

    private int print(byte[] request, Answer answer) {
        CommandLine command = spec.commandLine();
        if (json) {
            command.getOut().println(answer.text());
        } else {
            (answer.isDone() ? command.getOut() : command.getErr()).println(Printout.of(request, answer));
        }
        if (answer.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            command.getErr().println("Set " + Keys.OWN + " to the secret of one of the stack's keys.");
        }
        return answer.isDone() ? CommandLine.ExitCode.OK : Rollquote.NO_QUOTE;
    }
}
