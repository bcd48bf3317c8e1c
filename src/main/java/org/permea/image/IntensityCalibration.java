package org.permea.image;

import java.util.function.DoubleUnaryOperator;
import org.permea.core.Internal;

/**
 * The function by which ImageJ shows the stored integers of an 8-bit or 16-bit image as other numbers, such as
 * Hounsfield units.
 *
 * @param largest the largest value that the image can store: 255 or 65535
 */
@Internal
public record IntensityCalibration(DoubleUnaryOperator calibrated, String unit, int largest) {}
