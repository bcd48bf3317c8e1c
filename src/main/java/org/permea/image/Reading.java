package org.permea.image;

/**
 * Which part of a file or a hyperstack is the image, and what a file with no header holds.
 *
 * @param size as the user typed it, or blank
 * @param type likewise
 * @param channel counted from 1; 0 if there is only one
 * @param frame counted from 1; 0 for each in turn
 */
public record Reading(String size, String type, int channel, int frame) {
    public static final Reading PLAIN = new Reading("", "", 0, 0);
}
