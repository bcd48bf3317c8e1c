/**
 * Runs jobs on Apache Spark. It is built into a jar of its own, which never goes into ImageJ. {@link
 * org.permea.cluster.SparkCluster} is all of it.
 */
package org.permea.cluster;
