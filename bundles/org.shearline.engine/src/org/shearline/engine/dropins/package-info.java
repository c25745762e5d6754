/**
 * Finds solvers among the OSGi services and loads the jars that the user has installed. Only the
 * drop-ins folders are searched: never a project or a workspace.
 */
package org.shearline.engine.dropins;
