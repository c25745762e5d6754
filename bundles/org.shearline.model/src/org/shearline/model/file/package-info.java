/** Reads, writes and safely saves project files, and links them to their libraries. */
package org.shearline.model.file;
