package org.shearline.cli.support;

/** The exit statuses. */
public final class Exit {
    /** Warnings are allowed. */
    public static final int DONE = 0;

    /** Some case or check failed; the others were still done. */
    public static final int FAILED = 1;

    /** The call or a file could not be read. */
    public static final int UNREADABLE = 2;

    /** The reader of standard output left; as a shell reports SIGPIPE. */
    public static final int PIPE_CLOSED = 141;

    private Exit() {}
}
