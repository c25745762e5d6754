/** What tables and dynamometer records share: encodings, numbers, headings, limits and errors. */
package org.shearline.tables.input;
