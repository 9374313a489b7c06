package com.rollquote.stack.cli;

import com.rollquote.stack.launch.Stack;
import com.rollquote.stack.launch.StackSettings;
import com.rollquote.stack.quoting.Answer;
import com.rollquote.stack.quoting.Gateway;
import com.rollquote.stack.quoting.PlanFile;
import com.rollquote.stack.quoting.Printout;
import com.rollquote.stack.quoting.Progress;
import com.rollquote.stack.supervision.DataFolder;
import com.rollquote.stack.supervision.StackException;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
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

    @Option(
            names = "--out",
            paramLabel = "PLAN",
            description =
                    "Also save the plan: .pdf for the cut sheet, .svg for the drawing, .csv for the cut list. May be repeated.")
    private List<Path> outs = new ArrayList<>();

    @Override
    public Integer call() throws IOException, InterruptedException {
        CommandLine command = spec.commandLine();
        StackSettings settings = options.settings(command);
        List<PlanFile> plans = outs.stream().distinct().map(this::planFile).toList();
        plans.forEach(PlanFile::requireWritable);
        byte[] request = readRequest();
        Gateway gateway = new Gateway(settings.address(), Keys.own());
        // A gateway whose launcher was killed may lack the rest of its stack; starting anew replaces it.
        if (gateway.isListening() && !DataFolder.isAbandoned(settings.data(), settings.port())) {
            gateway.requireRollquote();
            return quote(gateway, request, plans);
        }
        try (Stack stack = Stack.claim(settings, command.getErr()::println)) {
            stack.start();
            return quote(gateway, request, plans);
        }
    }

    private PlanFile planFile(Path path) {
        return PlanFile.at(path)
                .orElseThrow(() -> new ParameterException(
                        spec.commandLine(), "--out is " + path + ", but must end in .pdf, .svg or .csv."));
    }

    private int quote(Gateway gateway, byte[] request, List<PlanFile> plans) throws InterruptedException {
        Answer answer = await(gateway, request);
        print(request, answer);
        boolean isWhole = answer.isDone();
        for (PlanFile plan : plans) {
            isWhole &= save(gateway, answer, plan);
        }
        return isWhole ? CommandLine.ExitCode.OK : Rollquote.NO_QUOTE;
    }

    private Answer await(Gateway gateway, byte[] request) throws InterruptedException {
        // A program that reads the JSON may have joined standard error to it.
        if (json && !Progress.isStandardErrorATerminal()) {
            return gateway.quote(request);
        }
        try (Progress progress = Progress.on(spec.commandLine().getErr())) {
            return gateway.quote(request, progress);
        }
    }

    private boolean save(Gateway gateway, Answer answer, PlanFile planFile) throws InterruptedException {
        Optional<byte[]> plan = answer.isQuote() ? gateway.plan(answer, planFile) : Optional.empty();
        plan.ifPresentOrElse(
                planFile::write,
                () -> spec.commandLine().getErr().println(planFile + " is not written: there is no plan."));
        return plan.isPresent();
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

    private void print(byte[] request, Answer answer) {
        CommandLine command = spec.commandLine();
        if (json) {
            command.getOut().println(answer.text());
        } else {
            (answer.isDone() ? command.getOut() : command.getErr()).println(Printout.of(request, answer));
        }
        if (answer.status() == HttpURLConnection.HTTP_UNAUTHORIZED) {
            command.getErr().println("Set " + Keys.OWN + " to the secret of one of the stack's keys.");
        }
    }
}
