/**
 * Finds the fibres in a cross-section of a unidirectional composite, as ellipses. Start at {@link
 * org.permea.image.fibres.FibreFinder}.
 */
package org.permea.image.fibres;
