/** Checks project files in the background, and keeps the Problems view and the drafts current. */
package org.shearline.ui.internal.problems;
