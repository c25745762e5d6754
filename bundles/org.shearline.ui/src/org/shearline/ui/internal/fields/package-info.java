/** The scrolling sheet of a page, and the fields that stand on it. */
package org.shearline.ui.internal.fields;
