package org.permea.command;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.permea.core.Progress;
import org.permea.image.Box;
import org.permea.image.Reading;
import org.permea.image.ScanSource;
import org.permea.io.Json;
import org.permea.io.SampleResult;
import org.permea.jobs.Job;
import org.permea.sample.RegionOptions;
import org.permea.sample.SamplePart;
import org.permea.sample.SegmentationOptions;
import org.permea.sample.SegmentedImage;
import org.permea.study.parts.Part;
import org.permea.voxel.Boundary;

/** The jobs that find a transport property. Each holds all that a worker is sent. */
final class PropertyJobs {
    private PropertyJobs() {}

    /** A whole file, for a batch. It gives the JSON of a {@link SampleResult}. */
    record OfFile(
            String file,
            Reading reading,
            RegionOptions where,
            SegmentationOptions pores,
            TransportProperty property,
            RunSettings.Packed settings)
            implements Job<String> {
        @Override
        public String run(Function<String, ScanSource> images, Progress progress) {
            Report report = Report.ofEachFrame(images.apply(file).scans(reading), progress, (scan, several, part) -> {
                RunSettings own = settings.unpack();
                if (several) {
                    own.json().addProperty("frame", scan.origin().reading().frame());
                }
                return property.run(
                        SegmentedImage.of(scan, where, pores, part).load(part), own, Optional.empty(), part);
            });
            return Json.text(SampleResult.of(Path.of(file).getFileName().toString(), report.json(), report.table())
                    .addTo(new JsonObject()));
        }
    }

    /**
     * One box of an image.
     *
     * @param sample the box with its margin
     */
    record OfBox(SamplePart sample, Box box, Boundary sides, TransportProperty property) implements Job<Part> {
        @Override
        public Part run(Function<String, ScanSource> images, Progress progress) {
            return property.solve(sample.load(progress), box, sides, progress);
        }
    }
}
