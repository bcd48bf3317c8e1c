package org.permea.sample;

import java.util.Optional;
import java.util.function.Predicate;
import org.permea.core.InputException;
import org.permea.image.Levels;
import org.permea.image.ResultMark;
import org.permea.image.Scan;
import org.permea.image.Segmentation;

/**
 * Rejects Permea's own results as samples. A run leaves one of its stacks as the active image, where the next run would
 * otherwise take it.
 */
final class OwnResults {
    private OwnResults() {}

    /**
     * A field that has been made binary is the user's own image, and so are labels whose pores the user names. Nobody
     * names the file of a reconstruction by accident.
     */
    static void rejectAsPores(Scan scan, SegmentationOptions options, Levels levels) {
        boolean named = Options.given(options.pore());
        reject(scan, kind -> switch (kind) {
            case FIELD, PERMEABILITY -> levels.count() > 2;
            case OUTLINES -> true;
            case LABELS -> !named || Segmentation.parse(options.pore()).isPore().test(0);
            case PORES -> !named && scan.origin().file().isEmpty();
        });
    }

    static void rejectAsMap(Scan scan) {
        reject(scan, kind -> kind != ResultMark.Kind.PERMEABILITY);
    }

    private static void reject(Scan scan, Predicate<ResultMark.Kind> unusable) {
        Optional<ResultMark> mark = scan.metadata().result().filter(found -> unusable.test(found.kind()));
        if (mark.isPresent()) {
            boolean labels =
                    mark.get().kind() == ResultMark.Kind.LABELS || mark.get().kind() == ResultMark.Kind.PORES;
            throw new InputException(scan.name() + " is a result of Permea's, and not a sample. It came from "
                    + mark.get().source() + ": select or open that image."
                    + (labels ? " To use the result itself, name its pore values." : ""));
        }
    }
}
