package mcgrade.grader.cli;

import picocli.CommandLine.Command;

/** What a handout for an interpreted language runs. Unlike {@code grade}, it starts on a Java without a compiler. */
@Command(name = "check", hidden = true, description = "Runs a handout's public checks.")
public final class CheckCommand extends GradeCommand {
    @Override
    String name() {
        return "Public checks only";
    }

    @Override
    String replay() {
        return "java -jar mcgrade.jar check .";
    }
}
