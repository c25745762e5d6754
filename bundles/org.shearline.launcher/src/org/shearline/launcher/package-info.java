/**
 * The main classes that the start scripts run. They take the place of the Eclipse launcher, which
 * keeps some arguments for itself, writes into the installation and fails on a {@code #} in a path.
 */
package org.shearline.launcher;
