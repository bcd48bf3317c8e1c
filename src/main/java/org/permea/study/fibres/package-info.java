/**
 * The permeability along and across parallel fibres, from their outlines. Start at {@link
 * org.permea.study.fibres.FibreStudy}.
 */
package org.permea.study.fibres;
