package org.permea.command;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.ModuleItem;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/** Keeps a number that a script left out blank. SciJava would fill in its least value, or 0. */
@Plugin(type = PreprocessorPlugin.class, priority = Priority.EXTREMELY_HIGH)
public final class BlankNumbers extends AbstractPreprocessorPlugin {
    @Override
    public void process(Module module) {
        if (module.getDelegateObject() instanceof PermeaCommand) {
            for (ModuleItem<?> input : module.getInfo().inputs()) {
                if (input.is(PermeaCommand.BLANK) && Number.class.isAssignableFrom(input.getType())) {
                    module.resolveInput(input.getName());
                }
            }
        }
    }
}
