package org.permea.command;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * A SciJava preprocessor that keeps blank what a script left out. SciJava would fill a number with its minimum or 0,
 * and an auxiliary image with whichever is open.
 */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class BlankNumbers extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof PermeaCommand command) {
            new Declaration(command.getClass()).blankParameters().forEach(module::resolveInput);
        }
    }
}
