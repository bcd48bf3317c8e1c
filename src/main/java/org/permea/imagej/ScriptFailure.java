package org.permea.imagej;

import ij.CommandListener;
import ij.Executer;
import ij.IJ;
import ij.macro.Interpreter;
import java.util.List;

/**
 * Carries a failure out of {@code IJ.run} to a script, when there is no ImageJ window. ImageJ throws for an aborted
 * command only if it has a window, and its {@code Executer} logs and drops whatever a plugin throws, so the script
 * would go on to read the row of the image before. The one thing that the Executer does with an exception outside its
 * try block is to ask for the message, so that is where this one throws its cause.
 */
final class ScriptFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private ScriptFailure(RuntimeException cause) {
        super(cause);
    }

    /** Returns if ImageJ has a window, or a macro is the caller: ImageJ itself stops those. */
    static void throwUnlessImageJWill(RuntimeException cause) {
        List<String> callers = StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .dropWhile(name -> !name.equals(Executer.class.getName()))
                        .toList());
        boolean macro = callers.stream()
                .filter(name -> !name.equals(Executer.class.getName()) && !name.equals(IJ.class.getName()))
                .limit(1)
                .anyMatch(name -> name.startsWith(Interpreter.class.getPackageName() + "."));
        if (IJ.getInstance() != null || macro) {
            return;
        }
        if (callers.isEmpty()) {
            throw cause;
        }
        endRun();
        throw new ScriptFailure(cause);
    }

    /** {@code IJ.run} clears its options and its macro flag only when it returns, so one that does nothing is run. */
    private static void endRun() {
        String nothing = ScriptFailure.class.getName();
        CommandListener skip = command -> command.equals(nothing) ? null : command;
        Executer.addCommandListener(skip);
        try {
            IJ.run(nothing, null);
        } finally {
            Executer.removeCommandListener(skip);
        }
    }

    @Override
    public String getMessage() {
        throw (RuntimeException) getCause();
    }
}
