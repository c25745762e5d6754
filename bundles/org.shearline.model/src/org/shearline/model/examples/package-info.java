/** The example projects and the starter library that ship inside this bundle. */
package org.shearline.model.examples;
