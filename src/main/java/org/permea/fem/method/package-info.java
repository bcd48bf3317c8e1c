/**
 * The stabilised and the inf-sup stable finite element methods, one weak form to a file.
 *
 * <p>Start with {@code BrezziPitkaranta}, the shortest. A {@link org.permea.fem.method.Recipe} gives a method its name,
 * its scope and its default parameters, and {@link org.permea.fem.method.Methods} lists them all.
 */
package org.permea.fem.method;
