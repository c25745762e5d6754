/** The editor of project files: a tree of elements beside the page of the selected one. */
package org.shearline.ui.internal.editor;
