/** A project while it is being edited: its history, its file and its drafts. No widgets. */
package org.shearline.ui.internal.document;
