package org.shearline.ui.internal.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.forms.widgets.Form;
import org.eclipse.ui.forms.widgets.FormToolkit;
import org.eclipse.ui.texteditor.ITextEditor;
import org.shearline.model.file.Problem;
import org.shearline.model.file.ProjectException;
import org.shearline.model.file.Projects;
import org.shearline.ui.internal.fields.Icon;
import org.shearline.ui.internal.fields.Sheet;
import org.shearline.ui.internal.fields.Tone;
import org.shearline.ui.internal.values.Sentences;

/** Says why a file cannot be read, quotes the line, and leads to it in the text editor. */
final class BrokenFilePane {
    private static final int MOST_PROBLEMS = 5;
    private static final int LONGEST_QUOTE = 160;

    private BrokenFilePane() {}

    static void create(Composite parent, ProjectEditor editor, ProjectException failure) {
        FormToolkit toolkit = new FormToolkit(parent.getDisplay());
        Form form = toolkit.createForm(parent);
        form.addDisposeListener(event -> toolkit.dispose());
        form.setText(editor.getEditorInput().getName().replace("&", "&&") + " cannot be read");
        form.setImage(Icon.ERROR.image());
        Composite body = form.getBody();
        GridLayoutFactory.fillDefaults().margins(14, 10).spacing(0, 8).applyTo(body);
        List<Problem> problems = failure.problems();
        if (!Files.isRegularFile(editor.path())) {
            paragraph(toolkit, body, editor.path() + ": " + problems.get(0).message() + ".");
            return;
        }
        for (Problem problem : problems.subList(0, Math.min(problems.size(), MOST_PROBLEMS))) {
            int line = problem.location().line();
            Tone.ERROR.apply(
                    paragraph(
                            toolkit,
                            body,
                            "Line " + line + ": " + Sentences.of(problem.message())));
            paragraph(toolkit, body, quote(editor.path(), line))
                    .setFont(JFaceResources.getTextFont());
        }
        paragraph(
                toolkit,
                body,
                "The file has not been touched. Correct it as text and save; the project then"
                        + " opens here by itself.");
        toolkit.createButton(body, "Edit as Text", SWT.PUSH)
                .addListener(
                        SWT.Selection,
                        event -> editAsText(editor, problems.get(0).location().line()));
    }

    private static Label paragraph(FormToolkit toolkit, Composite body, String text) {
        Label label = toolkit.createLabel(body, text.replace("&", "&&"), SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(Sheet.NARROW, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    private static String quote(Path file, int line) {
        try {
            String text =
                    new String(Projects.bytesOf(file), StandardCharsets.UTF_8)
                            .lines()
                            .skip(Math.max(0, line - 1))
                            .findFirst()
                            .orElse("")
                            .strip();
            return text.substring(0, Math.min(text.length(), LONGEST_QUOTE))
                    .replaceAll("\\p{Cc}", " ");
        } catch (ProjectException e) {
            return "";
        }
    }

    private static void editAsText(ProjectEditor editor, int line) {
        IEditorInput input = editor.getEditorInput();
        try {
            IEditorPart opened =
                    editor.getSite()
                            .getPage()
                            .openEditor(
                                    input,
                                    EditorsUI.DEFAULT_TEXT_EDITOR_ID,
                                    true,
                                    IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT);
            if (opened instanceof ITextEditor text) {
                IDocument document = text.getDocumentProvider().getDocument(input);
                IRegion region =
                        document.getLineInformation(
                                Math.max(1, Math.min(line, document.getNumberOfLines())) - 1);
                text.selectAndReveal(region.getOffset(), region.getLength());
            }
        } catch (PartInitException | BadLocationException e) {
            MessageDialog.openError(editor.getSite().getShell(), "Edit as Text", e.getMessage());
        }
    }
}
