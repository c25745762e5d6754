/** Writes results as text, CSV, JSON and XLSX, case by case as they are computed. */
package org.shearline.tables.results;
