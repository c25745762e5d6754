package org.shearline.cli;

import java.util.function.ToIntFunction;
import org.osgi.service.component.annotations.Component;
import org.shearline.engine.dropins.Dropins;

/** The way in from the launcher: takes the arguments and gives the exit status. */
@Component(service = ToIntFunction.class, property = "shearline.application=command-line")
public final class CommandLineService implements ToIntFunction<String[]> {
    @Override
    public int applyAsInt(String[] arguments) {
        System.setOut(System.err); // what a drop-in prints as it starts is no result
        return CommandLineRunner.run(arguments, Dropins.running().catalog());
    }
}
