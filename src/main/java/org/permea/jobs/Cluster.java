package org.permea.jobs;

/** A way to run jobs on other machines. It is found as a service, so that the plugin needs none of its libraries. */
public interface Cluster {
    /** Its jobs read their images from files, by paths that all of the machines share. */
    Runner at(String master);
}
