/** What the parts of one editor share: the document, the selection and the problems found. */
package org.shearline.ui.internal.state;
