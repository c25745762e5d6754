/** Reads tables of tests as people save them. Start at {@link org.shearline.tables.TableReader}. */
package org.shearline.tables;
