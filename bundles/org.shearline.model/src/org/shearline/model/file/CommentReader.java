package org.shearline.model.file;

import java.util.ArrayList;
import java.util.List;
import org.shearline.model.Comment;
import org.shearline.model.Node;

/** Ties each XML comment to the item that follows it, or that it shares a line with. */
final class CommentReader {
    private final List<String> waiting = new ArrayList<>();
    private Node lastNode;
    private String lastAnchor;
    private int lastLine;

    void comment(String text, int line) {
        if (line == lastLine) {
            lastNode.getComments().add(new Comment(lastAnchor, text));
        } else {
            waiting.add(text);
        }
    }

    /** Hands the waiting comments to the item that has been reached. */
    void reach(Node node, String anchor, int line) {
        waiting.forEach(text -> node.getComments().add(new Comment(anchor, text)));
        waiting.clear();
        lastNode = node;
        lastAnchor = anchor;
        lastLine = line;
    }
}
