/** The detail page of each kind of element. Studies and test series have packages of their own. */
package org.shearline.ui.internal.pages;
