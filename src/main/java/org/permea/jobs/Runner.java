package org.permea.jobs;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.permea.core.Progress;

/** Runs a list of jobs, here or on a cluster. */
public interface Runner {
    /** Hands over each job's result with its place in the list, on the calling thread, as soon as it is there. */
    <T extends Serializable> void run(List<? extends Job<T>> jobs, ObjIntConsumer<Attempt<T>> done, Progress progress);
}
