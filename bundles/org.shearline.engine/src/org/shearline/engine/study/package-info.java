/** Reads a project's studies into plans. Call it on the thread that edits the model. */
package org.shearline.engine.study;
