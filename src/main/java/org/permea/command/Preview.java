package org.permea.command;

import java.util.List;
import org.permea.image.Picture;

/**
 * What a dialog's options, as they stand, make of an image.
 *
 * @param pores 0 where they take it as pore
 */
public record Preview(List<String> lines, Picture pores) {}
