package org.shearline.report.html;

/** A numbered part of a report. It holds nothing of the model, so any thread can write it. */
interface Chapter {

    String title();

    /** Computes what the chapter shows, and writes all that follows its heading. */
    void write(Page page);
}
