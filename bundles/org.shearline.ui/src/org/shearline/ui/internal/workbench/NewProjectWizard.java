package org.shearline.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.shearline.api.Quantities;
import org.shearline.model.Material;
import org.shearline.model.Project;
import org.shearline.model.Regime;
import org.shearline.model.Study;
import org.shearline.model.Tool;
import org.shearline.model.content.Values;
import org.shearline.model.examples.Examples;
import org.shearline.ui.internal.elements.Elements;
import org.shearline.ui.internal.elements.Kind;

/** File &gt; New &gt; Project. */
public final class NewProjectWizard extends NewFileWizard {
    private static final String SAMPLE = "Start with a sample study to change";

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        ask(
                "New Project",
                "A project file holds materials, tools, regimes, measured tests and studies.",
                new NewFilePage(Optional.empty(), Map.of(SAMPLE, true)));
    }

    /** The sample is the worked example of the contact method's paper. */
    @Override
    void fill(Project project, NewFilePage answers) {
        if (!answers.isChosen(SAMPLE)) {
            return;
        }
        Study study = (Study) Elements.create(project, Kind.STUDY);
        study.setName("Sample study");
        study.setSolver("contact");
        Values.set(study, Quantities.CHIP_COMPRESSION.key(), 1.98);
        Examples.starterLibrary().getMaterials().stream()
                .filter(material -> "08Kh18N10T".equals(material.getName()))
                .forEach(
                        steel ->
                                study.getMaterials()
                                        .add((Material) Elements.addCopy(project, steel)));
        Tool tool = (Tool) Elements.create(project, Kind.TOOL);
        tool.setName("Sample tool");
        tool.setEdge("straight");
        tool.setRake(0);
        tool.setInclination(0);
        tool.setClearance(10);
        study.getTools().add(tool);
        Regime regime = (Regime) Elements.create(project, Kind.REGIME);
        regime.setName("Sample regime");
        regime.setSpeed(55);
        regime.setUncutThickness(0.291);
        regime.setWidth(2.5);
        study.setRegime(regime);
    }

    @Override
    void created(Path file, NewFilePage answers) {
        // Nothing else knows of a new project.
    }
}
