/** The content of a project file. All but {@code Comment} is generated from shearline.ecore. */
package org.shearline.model;
